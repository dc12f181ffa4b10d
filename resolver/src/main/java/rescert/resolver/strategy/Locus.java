package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.LinearEquations;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.algebra.RingsAdapter;
import rescert.resolver.algebra.SupportLattice;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Chain;
import rescert.resolver.elimination.Elimination;

/**
 * A component of a factor's singular locus: the closure of the points where its equations vanish
 * and their initials do not. It is found while the factor is small, and carried down the path.
 */
record Locus(List<Polynomial> equations, List<Polynomial> initials) {
  /** Beyond this many variables the elimination costs more than it is likely to save. */
  private static final int MOST_VARIABLES = 3;

  private static final int MOST_BULK = 1000;

  private Locus shortened(int s) {
    Polynomial curve = equations.get(0);
    Polynomial equation =
        equations.get(1).degree(s) == 1 && curve.degree(s) == 0
            ? LinearEquations.shortest(curve, equations.get(1), s, g -> g.degree(s) == 1)
            : null;
    return equation == null
        ? this
        : new Locus(List.of(curve, equation), List.of(Polynomials.initial(equation, s)));
  }

  Locus map(UnaryOperator<Polynomial> map) {
    return new Locus(equations.stream().map(map).toList(), initials.stream().map(map).toList());
  }

  /** The singular loci of codimension 2 of a goal's factors, or null if they are out of reach. */
  static @Nullable List<Locus> of(Goal goal, Factoring factoring) {
    if (!goal.equations().isEmpty()) {
      return null;
    }
    List<Locus> loci = new ArrayList<>();
    for (Factor factor : goal.factors()) {
      SupportLattice lattice = SupportLattice.of(factor.polynomial());
      Polynomial small = lattice.compress().apply(factor.polynomial());
      BitSet used = Polynomials.variables(List.of(small));
      if (used.cardinality() > MOST_VARIABLES) {
        return null;
      }
      if (used.cardinality() == MOST_VARIABLES) {
        for (Locus locus : curves(goal, factoring, small)) {
          loci.add(locus.map(lattice.restore()::apply));
        }
      }
    }
    return loci;
  }

  /** A singular curve of a surface lies over a multiple factor of the surface's discriminant. */
  private static List<Locus> curves(Goal goal, Factoring factoring, Polynomial surface) {
    List<Integer> order = Polynomials.list(Polynomials.variables(List.of(surface)));
    order.sort(
        Comparator.comparingInt(
            v -> surface.degree(v) == 1 ? Integer.MIN_VALUE : -surface.degree(v)));
    int top = order.get(order.size() - 1);
    List<Locus> loci = new ArrayList<>();
    if (surface.degree(top) < 2 || surface.size() * surface.degree(top) > MOST_BULK) {
      return loci;
    }
    Polynomial discriminant = RingsAdapter.resultant(surface, surface.derivative(top), top);
    for (Factor factor : discriminant.isZero() ? List.<Factor>of() : factoring.of(discriminant)) {
      if (factor.multiplicity() > 1 && factor.polynomial().size() > 1) {
        List<Polynomial> system = List.of(factor.polynomial(), surface, surface.derivative(top));
        for (Locus locus : components(goal, factoring, system, List.of(), order)) {
          loci.add(locus.shortened(top));
        }
      }
    }
    return loci;
  }

  /**
   * Solves a system in a whole neighbourhood, not only on the stratum: the local coordinates are
   * renamed, so that settling does not set them to 0. Each locus lists its equations from the
   * bottom up, and has none of the excluded polynomials among its consequences.
   */
  static List<Locus> components(
      Goal goal,
      Factoring factoring,
      List<Polynomial> system,
      List<Polynomial> excluded,
      List<Integer> lowest) {
    BitSet local = goal.conditions().zeroVariables();
    int offset = goal.variables();
    List<Polynomial> zeros = new ArrayList<>();
    for (Polynomial p : system) {
      zeros.add(goal.conditions().settle(rename(p, local, 0, offset)));
    }
    List<Integer> order = lowest.stream().map(v -> local.get(v) ? v + offset : v).toList();
    List<Locus> loci = new ArrayList<>();
    Cases cases =
        Elimination.large(factoring, 2).solve(goal.conditions(), Chain.EMPTY, zeros, order);
    for (Chain chain : cases.components()) {

      if (chain.size() == 2
          && excluded.stream()
              .noneMatch(p -> chain.remainder(rename(p, local, 0, offset)).isZero())) {
        List<Polynomial> initials = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
          initials.add(Polynomials.initial(chain.polynomial(i), chain.variable(i)));
        }
        loci.add(new Locus(chain.polynomials(), initials).map(p -> rename(p, local, offset, 0)));
      }
    }
    return loci;
  }

  private static Polynomial rename(Polynomial p, BitSet variables, int from, int to) {
    Polynomial renamed = p;
    for (int v : Polynomials.list(variables)) {
      renamed = renamed.substitute(v + from, Polynomial.variable(v + to), Polynomial.ONE);
    }
    return renamed;
  }
}
