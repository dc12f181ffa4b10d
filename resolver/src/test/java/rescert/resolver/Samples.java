package rescert.resolver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Small inputs for the resolver's tests. */
public final class Samples {
  private Samples() {}

  /** Each row is a coefficient and then its exponents. */
  public static Polynomial of(int[]... terms) {
    Polynomial sum = Polynomial.ZERO;
    for (int[] term : terms) {
      int[] exponent = java.util.Arrays.copyOfRange(term, 1, term.length);
      sum = sum.add(Polynomial.term(BigInteger.valueOf(term[0]), exponent));
    }
    return sum;
  }

  /** A polynomial that is not constant, with small coefficients. */
  public static Polynomial random(Random random, int variables, int terms, int degree) {
    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; i < terms || sum.isConstant(); i++) {
      int[] exponent = random.ints(variables, 0, degree + 1).toArray();
      sum = sum.add(Polynomial.term(BigInteger.valueOf(random.nextInt(5) - 2L), exponent));
    }
    return sum;
  }

  public static Germ germ(int variables, Polynomial f) {
    List<String> names = new ArrayList<>();
    for (int v = 0; v < variables; v++) {
      names.add("x" + v);
    }
    List<RationalPolynomial> polynomials = List.of(new RationalPolynomial(f, BigInteger.ONE));
    return new Germ(
        names, polynomials, Collections.nCopies(variables, BigFraction.ZERO), false, null);
  }

  public static BigInteger value(Polynomial p, int[] point) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < p.size(); i++) {
      BigInteger term = p.coefficient(i);
      for (int v = 0; v < point.length; v++) {
        term = term.multiply(BigInteger.valueOf(point[v]).pow(p.exponent(i, v)));
      }
      sum = sum.add(term);
    }
    return sum;
  }
}
