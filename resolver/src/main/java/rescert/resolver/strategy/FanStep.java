package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.CanonicalReduction;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Proof;
import rescert.kernel.Subdivision;
import rescert.resolver.fan.Charts;
import rescert.resolver.fan.Refinement;
import rescert.resolver.fan.SimplicialFan;
import rescert.resolver.fan.Triangulation;
import rescert.resolver.polyhedron.NewtonPolyhedron;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Node;

/** A fan on local coordinates, with as many of its faces closed as can be. */
final class FanStep {
  /** Up to this volume the first fan is made unimodular, as in the paper. */
  private static final long SMALL_VOLUME = 40;

  private final Stratum stratum;
  private final Subdivision fan;
  private final Map<Face, Proof> proofs = new HashMap<>();
  private final Set<Face> open = new HashSet<>();

  /** Plane curves always get unimodular fans, which are small and give the classical divisors. */
  FanStep(
      Stratum stratum, List<Integer> variables, NewtonPolyhedron polyhedron, boolean unimodular) {
    this.stratum = stratum;
    Goal goal = stratum.goal();
    SimplicialFan cones = Triangulation.of(polyhedron);
    long volume = cones.volume();
    boolean curve = goal.variables() - goal.equations().size() <= 2;
    boolean small = volume <= SMALL_VOLUME && stratum.node.link() == null;
    boolean weighted = volume > cones.cones().size();
    if (weighted && (unimodular || curve || small)) {
      cones = Refinement.unimodular(cones);
      weighted = false;
    }
    fan = Subdivision.check(goal, variables, cones.rays(), cones.cones(), weighted);
  }

  /**
   * Proves the faces that are nondegenerate, and tells if all are. A hasty call ends the step if
   * not.
   */
  boolean closeFaces(boolean hasty) {
    for (Face face : fan.faces()) {
      if (!face.isIndependent()) {
        Node node = Node.root(face.goal());
        if (Crossings.close(new Stratum(stratum.factoring, node, stratum.chain))) {
          proofs.put(face, node.finish());
        } else if (hasty) {
          return false;
        } else {
          open.add(face);
        }
      }
    }
    return open.isEmpty();
  }

  /** Takes the step, and returns the subgoals that still need a proof. */
  List<Node> apply(@Nullable ApexForm form, Consumer<Divisor> found) {
    Goal goal = stratum.goal();
    Charts charts = new Charts(goal, fan);
    int primary = form == null ? -1 : fan.variables().indexOf(form.primary());
    List<Fan.Orbit> orbits = new ArrayList<>();
    for (Face face : fan.faces()) {
      if (open.contains(face)) {
        for (Cone orbit : face.orbits()) {
          CanonicalReduction reduction = charts.reduction(orbit, primary);
          orbits.add(new Fan.Orbit(orbit, Fan.By.SUBGOAL, charts.completion(orbit), reduction));
        }
      } else if (!face.isTrivial()) {
        Cone orbit = face.orbits().get(0);
        Fan.By by = proofs.containsKey(face) ? Fan.By.PROOF : Fan.By.INDEPENDENT;
        orbits.add(new Fan.Orbit(orbit, by, null, charts.reduction(orbit, primary)));
      }
    }
    orbits.sort((a, b) -> a.rays().compareTo(b.rays()));
    Fan rule = new Fan(fan, form == null ? null : form.record(stratum), orbits);
    Iterator<Node> children = stratum.node.apply(rule).iterator();
    List<Node> subgoals = new ArrayList<>();
    for (Fan.Orbit orbit : orbits) {
      Proof proof = proofs.get(fan.face(orbit.rays()));
      if (proof != null) {
        children.next().adopt(proof);
      } else if (orbit.by() == Fan.By.SUBGOAL) {
        subgoals.add(children.next());
      }
    }
    Pair least = Pair.NONE;
    for (Pair pair : fan.pairs()) {
      least = least.least(pair);
    }
    if (least.n() > 0) {
      int ray = fan.pairs().indexOf(least);
      Divisor divisor =
          new Divisor(least, Divisor.Kind.RAY, ray, goal, rule, stratum.chain, stratum.node.link());
      stratum.node.note(divisor);
      found.accept(divisor);
    }
    return subgoals;
  }
}
