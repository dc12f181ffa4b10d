package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.LinearEquations;
import rescert.resolver.algebra.Polynomials;

/**
 * Straightens a smooth singular curve that passes through a point. No finite number of fans
 * separates a bent curve from the coordinate axes, so it has to become an axis itself. Only its
 * equations are needed; nothing here is proved.
 */
final class Centres {
  private static final int SHORT_SURFACE = 6;

  /** A curve as a plane curve in t and e, and the graph of a rational function s over it. */
  private record Graph(int s, Polynomial surface, int t, Polynomial plane) {}

  private final Stratum stratum;
  private final List<Integer> movable;

  private Centres(Stratum stratum, List<Integer> movable) {
    this.stratum = stratum;
    this.movable = movable;
  }

  /**
   * Makes the curve's equations coordinates, before anything else is localised. The point's last
   * equation, along the curve, is then seldom needed. Returns false if the stratum fell apart.
   */
  static boolean straighten(Stratum stratum, List<Locus> loci, long mostTerms) {
    // Any coordinate off the boundary may move here: a curve is straightened only once.
    List<Integer> movable = Polynomials.list(Polynomials.variables(stratum.goal().polynomials()));
    movable.removeIf(v -> stratum.goal().pair(v).isBoundary());
    boolean fresh = stratum.goal().equations().isEmpty() && stratum.substitutions.isEmpty();
    Graph graph = fresh ? new Centres(stratum, movable).find(loci) : null;
    if (graph == null) {
      return true;
    }
    if (!stratum.assume(graph.surface.derivative(graph.s))
        || !stratum.assume(graph.plane.derivative(graph.t))) {
      return false;
    }
    Stratum before = stratum.mark();
    try {
      Levels.restart(stratum);
      for (int x : List.of(graph.s, graph.t)) {
        Polynomial g = stratum.carry(x == graph.s ? graph.surface : graph.plane);
        if (!stratum.goal().isLocal(x)) {
          if (!Localisation.by(stratum, g, x)) {
            return false;
          }
        } else if (g.size() > 1) {
          Completion.straighten(stratum, g, x);
        }
      }
      return Expansion.run(stratum, mostTerms);
    } catch (Stuck tooEarly) {
      // The curve is tried again below the next fan, where the point is simpler.
      stratum.rewind(before);
      return true;
    }
  }

  /** The simplest form of the one curve through the point. Several must be separated first. */
  private @Nullable Graph find(List<Locus> loci) {
    List<Locus> through = new ArrayList<>();
    for (Locus locus : loci) {
      if (passes(locus)) {
        through.add(locus);
      }
    }
    if (through.size() > 1 && isBeyondDouble()) {
      return null;
    }
    BitSet used = Polynomials.variables(stratum.original.polynomials());
    Graph best = null;
    for (int s : through.isEmpty() ? List.<Integer>of() : movable) {
      for (int t : movable) {
        BitSet rest = (BitSet) used.clone();
        rest.clear(s);
        rest.clear(t);
        Graph graph =
            rest.cardinality() == used.cardinality() - 2
                ? graph(through, s, t, Polynomials.list(rest))
                : null;
        best = graph != null && (best == null || size(graph) < size(best)) ? graph : best;
        if (best != null && best.surface.size() <= SHORT_SURFACE) {
          return best;
        }
      }
    }
    return best;
  }

  /** Where loci meet the order is higher than along either. A fan comes first there. */
  private boolean isBeyondDouble() {
    for (Polynomial p : stratum.goal().polynomials()) {
      for (int v = 0; v < p.width(); v++) {
        for (int w = 0; w <= v; w++) {
          if (!stratum.vanishes(p.derivative(v).derivative(w))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Grows like the number of terms after the substitution. */
  private double size(Graph graph) {
    double size = graph.plane.size();
    for (Polynomial p : stratum.goal().polynomials()) {
      size +=
          graph.surface.size() * StrictMath.pow(p.degree(graph.s), 2) * graph.plane.degree(graph.t);
    }
    return size;
  }

  private boolean passes(Locus locus) {
    return locus.equations().stream().allMatch(stratum::vanishes);
  }

  private @Nullable Graph graph(List<Locus> loci, int s, int t, List<Integer> along) {
    List<Integer> order = new ArrayList<>(along);
    order.addAll(List.of(t, s));
    List<Locus> branches = new ArrayList<>();
    for (Locus locus : loci) {
      List<Polynomial> excluded = new ArrayList<>(locus.initials());
      for (int e : along) {
        excluded.add(Polynomial.variable(e));
      }
      branches.addAll(
          Locus.components(
              stratum.original, stratum.factoring, locus.equations(), excluded, order));
    }
    branches.removeIf(branch -> !passes(branch));
    if (branches.size() != 1) {
      return null;
    }
    Polynomial plane = branches.get(0).equations().get(0);
    Polynomial surface = branches.get(0).equations().get(1);
    if (plane.degree(s) > 0 || surface.degree(s) != 1 || !isCoordinate(plane, t)) {
      return null;
    }
    Polynomial shortest =
        isCoordinate(surface, s) && surface.size() <= SHORT_SURFACE
            ? surface
            : LinearEquations.shortest(plane, surface, s, g -> isCoordinate(g, s));
    return shortest == null ? null : new Graph(s, shortest, t, plane);
  }

  private boolean isCoordinate(Polynomial g, int x) {
    Polynomial slope = g.derivative(x);
    boolean centred = !stratum.goal().isLocal(x) || g.restrict(stratum.local()).isZero();
    return centred && !stratum.vanishes(slope);
  }
}
