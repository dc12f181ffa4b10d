package rescert.invariants.weierstrass;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/**
 * The Weierstrass form of a polynomial f at the origin: after the change, f is the Weierstrass
 * polynomial times the unit, up to terms of total degree above the order. Every term given is one
 * of the exact power series.
 *
 * @param height the order d of f at the origin
 * @param order the total degree K up to which the identity holds
 * @param modification the linear change that sets up the apex, with the primary variable x
 * @param apexForm f after that change, up to degree K
 * @param shift the series, free of x and up to degree K − d + 1, whose sum with x completes the
 *     power
 * @param change each old variable in the new ones: the modification, then x ← x + shift
 * @param weierstrass monic of degree d in x, without x^(d−1), up to degree K
 * @param unit not 0 at the origin, up to degree K − d
 */
public record WeierstrassForm(
    int height,
    int order,
    LinearModification modification,
    RationalPolynomial apexForm,
    RationalPolynomial shift,
    List<RationalPolynomial> change,
    RationalPolynomial weierstrass,
    RationalPolynomial unit) {

  /** An order that shows all of f if it can, from 4 to 10 above the height. */
  public static int standardOrder(RationalPolynomial f) {
    NavigableMap<Integer, Form> parts = Series.of(f).parts();
    return parts.firstKey() + Math.max(4, Math.min(10, parts.lastKey() - parts.firstKey()));
  }

  /**
   * Prepares a polynomial that is not 0, and checks the result by multiplying back. An order below
   * the height is raised to it, since the apex must be there.
   */
  public static WeierstrassForm of(RationalPolynomial f, int variables, int order) {
    int height = Series.of(f).parts().firstKey();
    int reach = Math.max(order, height);
    Series given = Series.of(f).truncate(reach);
    LinearModification modification =
        LinearModification.of(given.part(height).numerator(), variables);
    int primary = modification.primary();
    RationalPolynomial kept = given.polynomial();
    RationalPolynomial apexForm =
        new RationalPolynomial(modification.apply(kept.numerator()), kept.denominator());

    Series polynomial = Series.zero();
    Series unit = Series.zero();
    divide(Series.of(apexForm), primary, reach, polynomial, unit);

    Series shift = completion(polynomial, primary, height);
    Series moved = shift.truncate(reach + 1);
    moved.include(1, Form.of(Polynomial.variable(primary), BigInteger.ONE));
    List<RationalPolynomial> change = new ArrayList<>();
    for (int v = 0; v < variables; v++) {
      Series linear = Series.of(new RationalPolynomial(modification.image(v), BigInteger.ONE));
      change.add(linear.substitute(primary, moved, reach + 1).polynomial());
    }
    polynomial = polynomial.substitute(primary, moved, reach);
    unit = unit.substitute(primary, moved, reach - height);

    if (!Series.of(apexForm)
        .substitute(primary, moved, reach)
        .equals(polynomial.multiply(unit, reach))) {
      throw new IllegalStateException("the Weierstrass form does not multiply back");
    }
    return new WeierstrassForm(
        height,
        reach,
        modification,
        apexForm,
        shift.polynomial(),
        List.copyOf(change),
        polynomial.polynomial(),
        unit.polynomial());
  }

  /**
   * Fills in f = w·u degree by degree. In degree d + k the unknowns occur as w_d·u_k + u_0·w_(d+k),
   * and w_(d+k) has degree below d in the primary variable, so one division by w_d gives both.
   */
  private static void divide(Series f, int primary, int order, Series w, Series u) {
    int height = f.parts().firstKey();
    Form apex = f.part(height).coefficient(primary, height);
    Form leading = f.part(height).multiply(apex.inverse());
    w.include(height, leading);
    u.include(0, apex);
    for (int k = 1; k <= order - height; k++) {
      Form rest = f.part(height + k);
      for (var known : u.parts().tailMap(0, false).entrySet()) {
        rest = rest.subtract(known.getValue().multiply(w.part(height + k - known.getKey())));
      }
      Form quotient = rest.quotient(leading, primary);
      u.include(k, quotient);
      w.include(height + k, rest.subtract(quotient.multiply(leading)).multiply(apex.inverse()));
    }
  }

  /** −c/d, where c is the coefficient of x^(d−1) in the Weierstrass polynomial. */
  private static Series completion(Series w, int primary, int height) {
    Series shift = Series.zero();
    if (height > 0) {
      Form share = Form.of(Polynomial.ONE, BigInteger.valueOf(-height));
      for (var part : w.parts().entrySet()) {
        Form coefficient = part.getValue().coefficient(primary, height - 1);
        shift.include(part.getKey() - height + 1, coefficient.multiply(share));
      }
    }
    return shift;
  }
}
