package rescert.resolver.witness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Point;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/** Q[t] modulo an irreducible polynomial. Elements are lists of rationals, as in a witness. */
final class NumberField {
  private final Polynomial minimal;
  private final List<BigFraction> monic = new ArrayList<>();

  /** The polynomial has one variable, whichever it is. */
  NumberField(Polynomial polynomial) {
    int t = polynomial.width() - 1;
    minimal =
        t == 0 ? polynomial : polynomial.substitute(t, Polynomial.variable(0), Polynomial.ONE);
    monic.addAll(coefficients(minimal, minimal.coefficient(0)));
  }

  private static List<BigFraction> coefficients(Polynomial p, BigInteger denominator) {
    int length = p.isZero() ? 0 : p.degree(0) + 1;
    List<BigFraction> list = new ArrayList<>(Collections.nCopies(length, BigFraction.ZERO));
    for (int term = 0; term < p.size(); term++) {
      list.set(p.exponent(term, 0), new BigFraction(p.coefficient(term), denominator));
    }
    return list;
  }

  List<BigFraction> generator() {
    if (monic.size() > 2) {
      return List.of(BigFraction.ZERO, BigFraction.ONE);
    }
    return monic.get(0).isZero() ? List.of() : List.of(monic.get(0).negate());
  }

  Point point(List<List<BigFraction>> values, List<List<BigFraction>> inverses) {
    return new Point(monic.size() > 2 ? monic : null, values, inverses);
  }

  /** Euclid's algorithm on a + b·s, where s is a second variable that stands for −1/element. */
  List<BigFraction> inverse(List<BigFraction> element) {
    BigInteger denominator = BigInteger.ONE;
    for (BigFraction q : element) {
      denominator =
          denominator.multiply(q.getDenominator().divide(q.getDenominator().gcd(denominator)));
    }
    Polynomial current = Polynomial.term(denominator, new int[] {0, 1});
    for (int k = 0; k < element.size(); k++) {
      BigInteger value = element.get(k).multiply(denominator).getNumerator();
      current = current.add(Polynomial.term(value, new int[] {k}));
    }
    Polynomial previous = minimal;
    for (Polynomial rest = Polynomials.coefficient(current, 1, 0);
        !rest.isConstant();
        rest = Polynomials.coefficient(current, 1, 0)) {
      Division division = Division.pseudo(Polynomials.coefficient(previous, 1, 0), rest, 0);
      Polynomial next =
          previous.multiply(division.unit()).subtract(current.multiply(division.quotient()));
      previous = current;
      current = next.normal();
    }
    Polynomial constant = Polynomials.coefficient(current, 1, 0);
    if (constant.isZero()) {
      throw new ArithmeticException("the element has no inverse");
    }
    return coefficients(Polynomials.coefficient(current, 1, 1), constant.coefficient(0));
  }
}
