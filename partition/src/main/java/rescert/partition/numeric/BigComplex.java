package rescert.partition.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hipparchus.FieldElement;
import org.hipparchus.complex.Complex;

/**
 * A complex number with many digits and a very wide range. Doubles will not do: each branch point
 * cancels leading digits, and monomials leave their range. Hipparchus's own wide type, Dfp, first
 * computes π and e at three times the precision, which takes longer than locating a point.
 */
public record BigComplex(BigDecimal real, BigDecimal imaginary, Precision precision)
    implements FieldElement<BigComplex> {
  private static final MathContext SHOWN = new MathContext(17);

  /** The last digits, which hold only rounding errors. */
  private static final int GUARD = 10;

  public BigComplex {
    // A zero's scale would otherwise grow with each product.
    real = real.signum() == 0 ? BigDecimal.ZERO : real;
    imaginary = imaginary.signum() == 0 ? BigDecimal.ZERO : imaginary;
  }

  @Override
  public Precision getField() {
    return precision;
  }

  @Override
  public double getReal() {
    return real.doubleValue();
  }

  @Override
  public boolean isZero() {
    return real.signum() == 0 && imaginary.signum() == 0;
  }

  @Override
  public BigComplex add(BigComplex other) {
    return new BigComplex(sum(real, other.real), sum(imaginary, other.imaginary), precision);
  }

  /** Gives 0 for a mere rounding error, so that elimination never takes one as a pivot. */
  private BigDecimal sum(BigDecimal a, BigDecimal b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() == 0 ? b : a;
    }
    BigDecimal sum = a.add(b, precision.context());
    boolean lost = decade(sum) < decade(a) - precision.context().getPrecision() + GUARD;
    return lost ? BigDecimal.ZERO : sum;
  }

  private static long decade(BigDecimal value) {
    return (long) value.precision() - value.scale();
  }

  @Override
  public BigComplex subtract(BigComplex other) {
    return add(other.negate());
  }

  @Override
  public BigComplex negate() {
    return new BigComplex(real.negate(), imaginary.negate(), precision);
  }

  public BigComplex conjugate() {
    return new BigComplex(real, imaginary.negate(), precision);
  }

  @Override
  public BigComplex multiply(int factor) {
    return multiply(precision.of(BigInteger.valueOf(factor)));
  }

  @Override
  public BigComplex multiply(BigComplex other) {
    MathContext context = precision.context();
    return new BigComplex(
        sum(
            real.multiply(other.real, context),
            imaginary.multiply(other.imaginary, context).negate()),
        sum(real.multiply(other.imaginary, context), imaginary.multiply(other.real, context)),
        precision);
  }

  @Override
  public BigComplex divide(BigComplex other) {
    return multiply(other.reciprocal());
  }

  @Override
  public BigComplex reciprocal() {
    MathContext context = precision.context();
    BigDecimal norm = multiply(conjugate()).real;
    return new BigComplex(
        real.divide(norm, context), imaginary.negate().divide(norm, context), precision);
  }

  /** Any power, with 0^0 = 1. */
  public BigComplex pow(long power) {
    BigComplex result = precision.getOne();
    for (int bit = 63 - Long.numberOfLeadingZeros(Math.abs(power)); bit >= 0; bit--) {
      result = result.multiply(result);
      result = (Math.abs(power) >> bit & 1) == 1 ? result.multiply(this) : result;
    }
    return power < 0 ? result.reciprocal() : result;
  }

  /** The principal root, whose argument is this number's, taken in (−π, π], over the degree. */
  public BigComplex root(long degree) {
    if (degree == 1 || isZero()) {
      return this;
    }
    double angle = mantissa().getArgument() / degree;
    BigComplex root = precision.exp(log() / degree, new Complex(Math.cos(angle), Math.sin(angle)));
    BigComplex share = precision.of(BigInteger.valueOf(degree)).reciprocal();
    // Each of Newton's steps doubles the digits that are right.
    for (int digits = 2; digits < precision.context().getPrecision(); digits *= 2) {
      BigComplex error = divide(root.pow(degree)).subtract(precision.getOne());
      root = root.add(root.multiply(error).multiply(share));
    }
    return root;
  }

  /** The natural logarithm of the modulus, which is −∞ for 0. */
  public double log() {
    return isZero()
        ? Double.NEGATIVE_INFINITY
        : Math.log(mantissa().norm()) + decade() * Precision.LOG_TEN;
  }

  private int decade() {
    return Math.toIntExact(decade(real.abs().max(imaginary.abs())));
  }

  private Complex mantissa() {
    int shift = -decade();
    return new Complex(
        real.round(SHOWN).scaleByPowerOfTen(shift).doubleValue(),
        imaginary.round(SHOWN).scaleByPowerOfTen(shift).doubleValue());
  }

  /** |this/other − 1|. It is 0 if both are 0, and infinite if only the other is. */
  public double deviation(BigComplex other) {
    BigComplex difference = subtract(other);
    return difference.isZero() ? 0 : Math.exp(difference.log() - other.log());
  }

  public BigComplex modulus() {
    BigDecimal norm = multiply(conjugate()).real;
    return new BigComplex(norm.sqrt(SHOWN), BigDecimal.ZERO, precision);
  }

  /** Rounded to so many digits, without a part that is only noise beside the other. */
  public BigComplex rounded(int digits) {
    MathContext context = new MathContext(digits);
    long least = (long) decade() - precision.context().getPrecision() / 2;
    return new BigComplex(
        decade(real) < least ? BigDecimal.ZERO : real.round(context).stripTrailingZeros(),
        decade(imaginary) < least ? BigDecimal.ZERO : imaginary.round(context).stripTrailingZeros(),
        precision);
  }
}
