package rescert.kernel.algebra;

import java.math.BigInteger;

/** A polynomial with rational coefficients, over a common positive denominator. */
public record RationalPolynomial(Polynomial numerator, BigInteger denominator) {
  public RationalPolynomial {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator must be positive");
    }
  }
}
