package rescert.resolver.algebra;

import java.math.BigInteger;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/** A pseudo-division: unit·dividend = quotient·divisor + remainder. */
public record Division(Polynomial unit, Polynomial quotient, Polynomial remainder) {
  /** Divides in one variable. The unit divides a power of the divisor's initial. */
  public static Division pseudo(Polynomial dividend, Polynomial divisor, int variable) {
    int degree = divisor.degree(variable);
    Polynomial initial = Polynomials.coefficient(divisor, variable, degree);
    Polynomial unit = Polynomial.ONE;
    Polynomial quotient = Polynomial.ZERO;
    Polynomial rest = dividend;
    for (int top = rest.degree(variable);
        top >= degree && !rest.isZero();
        top = rest.degree(variable)) {
      Polynomial leading = Polynomials.coefficient(rest, variable, top);
      Polynomial step = exact(leading, initial);
      if (step == null) {
        Polynomial common = Polynomials.commonTerm(List.of(leading, initial));
        Polynomial scale = quotient(initial, common);
        step = quotient(leading, common);
        unit = unit.multiply(scale);
        quotient = quotient.multiply(scale);
        rest = rest.multiply(scale);
      }
      step = Polynomials.lower(step, variable, degree - top);
      quotient = quotient.add(step);
      rest = rest.add(step.negate().multiply(divisor));
    }
    return new Division(unit, quotient, rest);
  }

  /** The quotient of a division that is known to be exact. */
  public static Polynomial quotient(Polynomial dividend, Polynomial divisor) {
    Polynomial quotient = exact(dividend, divisor);
    if (quotient == null) {
      throw new ArithmeticException("the division is not exact");
    }
    return quotient;
  }

  /** The quotient over the integers, or null if there is none. The divisor is not 0. */
  public static @Nullable Polynomial exact(Polynomial dividend, Polynomial divisor) {
    if (dividend.isZero() || divisor.equals(Polynomial.ONE)) {
      return dividend;
    }
    int width = dividend.width();
    if (divisor.width() > width
        || !divides(divisor, divisor.size() - 1, dividend, dividend.size() - 1)) {
      return null;
    }
    int[] room = new int[width];
    for (int v = 0; v < width; v++) {
      room[v] = dividend.degree(v) - divisor.degree(v);
      if (room[v] < 0) {
        return null;
      }
    }
    Terms quotient = new Terms(width, dividend.size());
    Polynomial rest = dividend;
    // A single term divides each term in turn; otherwise the remainder's first term is next.
    for (int next = 0; next < rest.size(); ) {
      if (!divides(divisor, 0, rest, next)) {
        return null;
      }
      int[] exponent = rest.exponents(next, width);
      for (int v = 0; v < width; v++) {
        exponent[v] -= divisor.exponent(0, v);
        if (exponent[v] > room[v]) {
          return null;
        }
      }
      BigInteger coefficient = rest.coefficient(next).divide(divisor.coefficient(0));
      quotient.add(coefficient, exponent);
      if (divisor.size() == 1) {
        next++;
      } else {
        rest = rest.add(divisor.shift(exponent).scale(coefficient.negate()));
      }
    }
    return quotient.sum();
  }

  private static boolean divides(Polynomial a, int i, Polynomial b, int j) {
    for (int v = 0; v < a.width(); v++) {
      if (a.exponent(i, v) > b.exponent(j, v)) {
        return false;
      }
    }
    return b.coefficient(j).remainder(a.coefficient(i)).signum() == 0;
  }
}
