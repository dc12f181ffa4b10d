package rescert.resolver.algebra;

import java.math.BigInteger;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/** Finds a root of a polynomial. Degenerate faces are most often perfect powers. */
final class PerfectPower {
  private PerfectPower() {}

  /** The normal argument as a prime power of a polynomial, or null. */
  static @Nullable Factor of(Polynomial p) {
    long common = 0;
    for (int v = 0; v < p.width(); v++) {
      common = Matrix.gcd(common, p.degree(v));
      common = Matrix.gcd(common, Matrix.gcd(p.exponent(0, v), p.exponent(p.size() - 1, v)));
    }
    for (int power = 2; power <= common && power < p.size(); power++) {
      if (common % power == 0) {
        Polynomial root = root(p, power);
        if (root != null) {
          return new Factor(root, power);
        }
        while (common % power == 0) {
          common /= power;
        }
      }
    }
    return null;
  }

  /** Each further term of the root is the first term of the error over the derivative's. */
  private static @Nullable Polynomial root(Polynomial p, int power) {
    int[] exponent = p.exponents(0, p.width());
    for (int v = 0; v < exponent.length; v++) {
      exponent[v] /= power;
    }
    long estimate = Math.round(StrictMath.pow(p.coefficient(0).doubleValue(), 1.0 / power));
    Polynomial root = Polynomial.term(BigInteger.valueOf(estimate), exponent);
    if (!root.coefficient(0).pow(power).equals(p.coefficient(0))) {
      return null;
    }
    Polynomial slope = root.pow(power - 1).scale(BigInteger.valueOf(power));
    while (root.size() <= 12) {
      Polynomial error = p.subtract(root.pow(power));
      if (error.isZero()) {
        return root;
      }
      Polynomial next = Division.exact(Polynomials.term(error, 0), slope);
      if (next == null || error.size() > 2 * p.size()) {
        return null;
      }
      root = root.add(next);
    }
    return null;
  }
}
