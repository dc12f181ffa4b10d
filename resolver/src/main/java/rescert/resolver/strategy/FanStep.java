package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.CanonicalReduction;
import rescert.kernel.Conditions;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Proof;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.LatticeBasis;
import rescert.resolver.algebra.MonomialMap;
import rescert.resolver.elimination.Elimination;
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

  /**
   * Plane curves get unimodular fans, for the classical divisors, unless their exponents are huge.
   */
  private static final long CURVE_VOLUME = 4_000;

  private static final int LONG_FACE = 12;

  /** An orbit that needs a proof, and its chart. */
  record Subgoal(Node node, MonomialMap chart) {}

  private final Stratum stratum;
  private final Subdivision fan;
  private final Map<Face, Proof> proofs = new HashMap<>();
  private final Set<Face> open = new HashSet<>();

  FanStep(
      Stratum stratum, List<Integer> variables, NewtonPolyhedron polyhedron, boolean unimodular) {
    this.stratum = stratum;
    Goal goal = stratum.goal();
    SimplicialFan cones = Triangulation.of(polyhedron);
    long volume = cones.volume();
    boolean curve = goal.variables() - goal.equations().size() <= 2 && volume <= CURVE_VOLUME;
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
        if (!isDegenerate(face)
            && Crossings.close(new Stratum(stratum.factoring, node, stratum.chain))) {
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

  /**
   * Looks for a singular point of a long face polynomial in a slice across its torus action, where
   * elimination has fewer variables than in the face goal.
   */
  private boolean isDegenerate(Face face) {
    List<Polynomial> polynomials = face.polynomials();
    if (polynomials.size() != 1
        || polynomials.get(0).size() <= LONG_FACE
        || stratum.goal().factors().isEmpty()
        || stratum.goal().variables() > fan.variables().size()) {
      return false;
    }
    Node node = Node.root(face.goal());
    Polynomial p = node.goal().factors().get(0).polynomial();
    List<long[]> exponents = Charts.members(node.goal(), List.of(p), fan.variables()).get(0);
    List<Integer> rising = new ArrayList<>(fan.variables());
    rising.sort(Comparator.comparingInt(p::degree));
    // A variable stays if its exponents are no affine function of those that stay already.
    LatticeBasis basis = new LatticeBasis(exponents.size() - 1);
    long[][] columns =
        Matrix.transpose(LatticeBasis.differences(exponents).toArray(new long[0][]), rising.size());
    Polynomial slice = p;
    for (int v : rising) {
      if (basis.separate(List.of(columns[fan.variables().indexOf(v)])) == 0) {
        slice = slice.substitute(v, Polynomial.ONE, Polynomial.ONE);
      }
    }
    Conditions conditions = node.goal().conditions();
    List<Polynomial> zeros = new ArrayList<>(List.of(conditions.settle(slice)));
    for (int v : fan.variables()) {
      zeros.add(conditions.settle(slice.derivative(v)));
    }
    return !Elimination.hasty(stratum.factoring)
        .solve(conditions, stratum.chain, zeros)
        .isRefuted();
  }

  /** Takes the step, and returns the subgoals that still need a proof. */
  List<Subgoal> apply(@Nullable ApexForm form, Consumer<Divisor> found) {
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
    List<Subgoal> subgoals = new ArrayList<>();
    for (Fan.Orbit orbit : orbits) {
      Proof proof = proofs.get(fan.face(orbit.rays()));
      Matrix completion = orbit.completion();
      if (proof != null) {
        children.next().adopt(proof);
      } else if (completion != null) {
        List<long[]> columns = new ArrayList<>(Arrays.asList(completion.toArray()));
        columns.addAll(Arrays.asList(orbit.rays().vectors(fan.rays())));
        Matrix chart = Matrix.of(columns.toArray(new long[0][]));
        subgoals.add(new Subgoal(children.next(), new MonomialMap(fan.variables(), chart)));
      }
    }
    int ray = 0;
    for (int j = 1; j < fan.pairs().size(); j++) {
      ray = Divisor.isBelow(fan.pairs().get(j), fan.pairs().get(ray)) ? j : ray;
    }
    Pair least = fan.pairs().get(ray);
    if (least.n() > 0) {
      Divisor divisor =
          new Divisor(least, Divisor.Kind.RAY, ray, goal, rule, stratum.chain, stratum.node.link());
      stratum.node.note(divisor);
      found.accept(divisor);
    }
    return subgoals;
  }
}
