package rescert.resolver.strategy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Face;
import rescert.kernel.Factor;
import rescert.kernel.Stack;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.algebra.RingsAdapter;
import rescert.resolver.elimination.Chain;

/**
 * Functions that take the primary variable's place when polynomial shifts run away. Their zero is
 * the series of Weierstrass preparation, or as much of it as the fan needs.
 */
final class Roots {
  private static final int MOST_TERMS = 600;

  private Roots() {}

  /** A small function that does at once what a run of shifts is heading for, or null. */
  static @Nullable Polynomial guess(
      Stratum stratum, ApexForm form, List<Polynomial> run, boolean first) {
    Polynomial factor = first ? multipleFactor(stratum, form, Polynomials.variables(run)) : null;
    return factor != null ? factor : alongFace(stratum, form, run);
  }

  /**
   * Shifts by m, m·e, m·e², … follow a face that is unbounded along e, and on which the piece is a
   * power of a·x + b·m, with a and b functions of e. Its first two coefficients give that form.
   */
  private static @Nullable Polynomial alongFace(
      Stratum stratum, ApexForm form, List<Polynomial> run) {
    int x = form.primary();
    Polynomial last = Polynomials.coefficient(run.get(run.size() - 1), x, 0);
    Polynomial before = Polynomials.coefficient(run.get(Math.max(0, run.size() - 2)), x, 0);
    List<Integer> across = new ArrayList<>();
    int degree = 0;
    for (int v : Polynomials.list(stratum.local())) {
      if (v != x && last.order(v) == before.order(v)) {
        across.add(v);
        degree += last.order(v);
      }
    }
    if (degree == 0
        || across.size() == stratum.local().cardinality() - 1
        || form.parts().size() > 1) {
      return null;
    }
    ApexForm.Part part = form.parts().get(0);
    long[] monomial = Face.exponent(Polynomials.commonTerm(List.of(last)), 0, across);
    Polynomial top = Polynomials.coefficient(part.piece(), x, part.degree());
    Polynomial next = Polynomials.coefficient(part.piece(), x, part.degree() - 1);
    Polynomial shift = Coefficients.terms(next, across, monomial);
    Polynomial slope =
        Coefficients.terms(top, across, new long[across.size()])
            .scale(BigInteger.valueOf(part.degree()));
    if (shift.isZero()) {
      return null;
    }
    Polynomial common = RingsAdapter.gcd(slope, shift);
    return Division.quotient(slope.multiply(Polynomial.variable(x)).add(shift), common).normal();
  }

  /** The function whose zero is the exact shift: a derivative of the most promising piece. */
  static Polynomial exact(Stratum stratum, ApexForm form) {
    ApexForm.Part chosen = form.parts().get(0);
    for (ApexForm.Part part : form.parts()) {
      boolean simpler = part.piece().size() < chosen.piece().size();
      chosen = part.degree() > 0 && (chosen.degree() == 0 || simpler) ? part : chosen;
    }
    Polynomial derivative = chosen.piece();
    for (int k = 1; k < chosen.degree(); k++) {
      derivative = derivative.derivative(form.primary());
    }
    Polynomial factor = smoothFactor(stratum, derivative, form.primary(), 1);
    return factor == null ? stratum.conditions().strip(derivative) : factor;
  }

  /**
   * Where shifts run away along some coordinates, the piece restricted to them is often a power of
   * a smooth function, which is far smaller than the derivative. Null if it is not.
   */
  private static @Nullable Polynomial multipleFactor(Stratum stratum, ApexForm form, BitSet along) {
    BitSet others = stratum.local();
    others.andNot(along);
    others.clear(form.primary());
    for (ApexForm.Part part : form.parts()) {
      if (part.degree() > 0) {
        Polynomial restriction = part.piece().restrict(others);
        Polynomial factor = smoothFactor(stratum, restriction, form.primary(), part.degree());
        factor =
            factor == null
                ? overNumbers(stratum, restriction, form.primary(), part.degree())
                : factor;
        if (factor != null && factor.size() > 1) {
          return factor;
        }
      }
    }
    // Reducing modulo the equations hides factors that were plain before the localisation.
    for (Substitute step : stratum.substitutions) {
      others.clear(step.variable());
    }
    Stack stack = stratum.goal().stack();
    for (Polynomial original :
        stratum.goal().equations().isEmpty()
            ? List.<Polynomial>of()
            : stratum.original.polynomials()) {
      Polynomial restriction = original.restrict(others);
      for (Factor factor :
          restriction.isZero() ? List.<Factor>of() : stratum.factoring.of(restriction)) {
        Polynomial g = stratum.carry(factor.polynomial());
        if (g.size() > 1
            && stack.isHomogeneous(g)
            && factor.multiplicity() > 1
            && stratum.vanishes(g)) {
          Polynomial small = stratum.chain.below(stratum.numberVariables()).remainder(g);
          if (small.restrict(stratum.local()).isZero()
              && stratum.tryUnit(small.derivative(form.primary())) != null) {
            return small;
          }
        }
      }
    }
    return null;
  }

  /** The multiple factor of a polynomial whose coefficients hold one algebraic number. */
  private static @Nullable Polynomial overNumbers(
      Stratum stratum, Polynomial p, int x, int multiplicity) {
    BitSet used = Polynomials.variables(List.of(p));
    used.and(stratum.numberVariables());
    Chain field = stratum.chain.below(used);
    if (multiplicity < 2
        || used.cardinality() != 1
        || field.size() != 1
        || p.size() > MOST_TERMS
        || Polynomials.variables(field.polynomials()).cardinality() > 1) {
      return null;
    }
    Polynomial common = p;
    for (int k = 1; k < multiplicity && common.degree(x) > 0; k++) {
      common =
          RingsAdapter.gcd(common, common.derivative(x), field.polynomial(0), field.variable(0));
    }
    boolean smooth =
        common.restrict(stratum.local()).isZero()
            && stratum.goal().stack().isHomogeneous(common)
            && stratum.tryUnit(common.derivative(x)) != null;
    return smooth ? common : null;
  }

  private static @Nullable Polynomial smoothFactor(
      Stratum stratum, Polynomial p, int x, int multiplicity) {
    BitSet local = stratum.local();
    for (Factor factor : stratum.factoring.of(stratum.conditions().strip(p))) {
      Polynomial g = factor.polynomial();
      if (factor.multiplicity() == multiplicity
          && g.restrict(local).isZero()
          && stratum.tryUnit(g.derivative(x)) != null) {
        return g;
      }
    }
    return null;
  }
}
