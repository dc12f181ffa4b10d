package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rescert.kernel.Combination;
import rescert.kernel.Drop;
import rescert.kernel.Extract;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Refutation;
import rescert.kernel.Rewrite;
import rescert.kernel.Split;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Chain;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.tree.Node;

/** The steps at the root that need no fan: factoring, and the common divisor of an ideal. */
final class Preparation {
  private Preparation() {}

  /** The root's stratum. An algebraic coefficient is put into Z or U like every other variable. */
  static List<Stratum> start(Factoring factoring, Node root) {
    Goal goal = root.goal();
    if (goal.equations().isEmpty()) {
      return List.of(new Stratum(factoring, root, Chain.EMPTY));
    }
    List<Stratum> strata = new ArrayList<>();
    for (Node side : root.apply(new Split(Polynomial.variable(goal.variables() - 1)))) {
      Goal part = side.goal();
      Cases cases =
          Elimination.whole(factoring).solve(part.conditions(), Chain.EMPTY, part.zeros());
      strata.addAll(Stratum.realise(factoring, side, cases));
    }
    return strata;
  }

  static void factor(Stratum stratum) {
    extract(stratum);
    for (int i = stratum.goal().factors().size() - 1; i >= 0; i--) {
      Polynomial p = stratum.goal().factors().get(i).polynomial();
      if (stratum.vanishes(p)) {
        List<Factor> parts = stratum.factoring.of(p);
        if (parts.size() > 1 || parts.get(0).multiplicity() > 1) {
          stratum.apply(
              new Rewrite(i, Polynomial.ONE, Refutation.PLAIN, Combination.NONE, List.of(), parts));
        }
      }
    }
    dropUnits(stratum);
  }

  private static void extract(Stratum stratum) {
    List<Polynomial> generators = new ArrayList<>(stratum.goal().generators());
    generators.removeIf(Polynomial::isZero);
    if (generators.isEmpty()) {
      return;
    }
    Polynomial common = Polynomial.ONE;
    for (Factor factor : stratum.factoring.of(Collections.min(generators, Polynomials.SIMPLEST))) {
      for (int k = 0; k < factor.multiplicity(); k++) {
        Polynomial more = common.multiply(factor.polynomial());
        common = generators.stream().allMatch(g -> Division.exact(g, more) != null) ? more : common;
      }
    }
    if (!common.isConstant()) {
      List<Polynomial> quotients = new ArrayList<>();
      for (Polynomial generator : stratum.goal().generators()) {
        quotients.add(Division.quotient(generator, common));
      }
      stratum.apply(new Extract(common, quotients));
    }
  }

  /** Drops the factors that have no zero on the stratum. */
  static void dropUnits(Stratum stratum) {
    for (int i = stratum.goal().factors().size() - 1; i >= 0; i--) {
      Polynomial p = stratum.goal().factors().get(i).polynomial();
      Refutation proof = stratum.vanishes(p) ? null : stratum.tryUnit(p);
      if (proof != null) {
        stratum.apply(new Drop(true, i, proof));
      }
    }
  }

  /** Moves monomials in local coordinates from the factors to the boundary. True if any did. */
  static boolean moveMonomials(Stratum stratum) {
    boolean moved = false;
    for (int i = stratum.goal().factors().size() - 1; i >= 0; i--) {
      Polynomial p = stratum.goal().factors().get(i).polynomial();
      List<Integer> monomial = new ArrayList<>();
      for (int v = 0; v < p.width(); v++) {
        if (stratum.goal().isLocal(v) && p.order(v) > 0) {
          monomial.addAll(Collections.nCopies(v - monomial.size(), 0));
          monomial.add(p.order(v));
        }
      }
      if (!monomial.isEmpty()) {
        stratum.apply(
            new Rewrite(i, Polynomial.ONE, Refutation.PLAIN, Combination.NONE, monomial, null));
        moved = true;
      }
    }
    return moved;
  }
}
