package rescert.partition.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hipparchus.Field;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;

/** The complex numbers, rounded to a number of decimal digits. */
public record Precision(MathContext context) implements Field<BigComplex> {
  static final double LOG_TEN = Math.log(10);

  public static Precision ofDigits(int digits) {
    return new Precision(new MathContext(digits));
  }

  @Override
  public BigComplex getZero() {
    return of(BigInteger.ZERO);
  }

  @Override
  public BigComplex getOne() {
    return of(BigInteger.ONE);
  }

  @Override
  public Class<BigComplex> getRuntimeClass() {
    return BigComplex.class;
  }

  public BigComplex of(BigInteger value) {
    return new BigComplex(new BigDecimal(value, context), BigDecimal.ZERO, this);
  }

  public BigComplex of(BigFraction real, BigFraction imaginary) {
    return new BigComplex(round(real), round(imaginary), this);
  }

  public BigComplex of(Complex value) {
    return new BigComplex(
        BigDecimal.valueOf(value.getReal()), BigDecimal.valueOf(value.getImaginary()), this);
  }

  /** e^log times a direction, to the accuracy of a double but beyond its range. */
  BigComplex exp(double log, Complex direction) {
    int power = Math.toIntExact((long) Math.floor(log / LOG_TEN));
    BigComplex scale =
        new BigComplex(BigDecimal.ONE.scaleByPowerOfTen(power), BigDecimal.ZERO, this);
    return of(direction.multiply(Math.exp(log - power * LOG_TEN))).multiply(scale);
  }

  /** The logarithm of the relative size below which a sum counts as 0: half of the digits. */
  public double logNoise() {
    return -0.5 * context.getPrecision() * LOG_TEN;
  }

  private BigDecimal round(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), context);
  }
}
