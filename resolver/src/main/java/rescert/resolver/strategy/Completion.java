package rescert.resolver.strategy;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Face;
import rescert.kernel.Factor;
import rescert.kernel.Refutation;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/**
 * Completes the perfect power: moves the primary variable until the apex's piece has no term one
 * degree below the height on a compact face. This is all of Weierstrass preparation that a fan
 * sees.
 */
final class Completion {
  private Completion() {}

  /** The linear function c·x + a that removes those terms once it is the coordinate, or null. */
  static @Nullable Polynomial lazy(
      Stratum stratum, ApexForm form, NewtonPolyhedron polyhedron, boolean powersOnly) {
    int x = form.primary();
    List<Integer> local = Polynomials.list(stratum.local());
    int position = local.indexOf(x);
    // The terms of the product of the pieces, summed as fractions over the leading coefficients.
    Polynomial leading = Polynomial.ONE;
    Polynomial next = Polynomial.ZERO;
    for (ApexForm.Part part : form.parts()) {
      BitSet terms = new BitSet();
      for (int term = 0; term < part.piece().size(); term++) {
        if (part.piece().exponent(term, x) == part.degree() - 1) {
          long[] exponent = Face.exponent(part.piece(), term, local);
          exponent[position] = form.height() - 1L;
          terms.set(term, !polyhedron.hides(exponent));
        }
      }
      if (!terms.isEmpty()) {
        Polynomial own = Polynomials.lower(part.piece().select(terms), x, part.degree() - 1);
        next = next.multiply(part.leading()).add(own.multiply(leading));
        leading = leading.multiply(part.leading());
      }
    }
    Polynomial slope = leading.scale(BigInteger.valueOf(form.height()));
    Polynomial kept = Polynomial.ZERO;

    for (BitSet group : Coefficients.groups(next, local).values()) {
      Polynomial terms = next.select(group);
      if (!stratum.vanishes(Coefficients.of(terms, local))
          && (!powersOnly || isPower(stratum, form, terms, slope))) {
        kept = kept.add(terms);
      }
    }
    if (kept.isZero()) {
      return null;
    }
    return simplify(stratum, slope.multiply(Polynomial.variable(x)).add(kept), x);
  }

  /**
   * Whether, on the edge from the apex through these terms, each piece is a power of one binomial.
   */
  private static boolean isPower(
      Stratum stratum, ApexForm form, Polynomial terms, Polynomial slope) {
    List<Integer> local = Polynomials.list(stratum.local());
    int position = local.indexOf(form.primary());
    Polynomial shift = Coefficients.of(terms, local);
    for (ApexForm.Part part : form.parts()) {
      int d = part.degree();
      BigInteger binomial = BigInteger.ONE;
      for (int k = 1; k <= d; k++) {
        long[] exponent = Face.exponent(terms, 0, local);
        for (int j = 0; j < exponent.length; j++) {
          exponent[j] = j == position ? d - k : exponent[j] * k;
        }
        binomial = binomial.multiply(BigInteger.valueOf(d - k + 1L)).divide(BigInteger.valueOf(k));
        Polynomial actual = Coefficients.at(part.piece(), local, exponent);
        Polynomial expected = part.leading().multiply(shift.pow(k)).scale(binomial);
        if (!stratum.vanishes(actual.multiply(slope.pow(k)).subtract(expected))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A simpler linear function that is the same on the stratum, up to a unit. */
  private static Polynomial simplify(Stratum stratum, Polynomial linear, int x) {
    Polynomial best = linear.restrict(stratum.series());
    // Equations that are not localised hold on the stratum only, and not along a centre through it.
    Polynomial reduced = Localisation.excess(stratum) > 0 ? best : stratum.chain.remainder(best);
    best = reduced.size() <= best.size() ? reduced : best;
    best = stratum.chain.rationalise(best, x, stratum.numberVariables());
    Polynomial slope = Polynomials.initial(best, x);
    for (Factor factor : slope.size() > 1 ? stratum.factoring.of(slope) : List.<Factor>of()) {
      for (Polynomial q = best; q != null; q = Division.exact(q, factor.polynomial())) {
        best = q;
      }
    }
    best = stratum.conditions().strip(best);
    boolean usable =
        stratum.goal().stack().isHomogeneous(best)
            && stratum.tryUnit(Polynomials.initial(best, x)) != null;
    return usable ? best : linear;
  }

  /** Makes a function of order one in x the coordinate, and returns that coordinate's number. */
  static int straighten(Stratum stratum, Polynomial function, int x) {
    if (function.degree(x) > 1) {
      return Localisation.exchange(stratum, function, x);
    }
    Polynomial slope = Polynomials.initial(function, x);
    Polynomial shift = Polynomials.coefficient(function, x, 0).negate();
    stratum.apply(new Substitute(x, shift, slope, stratum.unitProof(slope), Refutation.PLAIN));
    return x;
  }
}
