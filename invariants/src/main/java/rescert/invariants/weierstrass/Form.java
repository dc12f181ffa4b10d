package rescert.invariants.weierstrass;

import java.math.BigInteger;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/** A polynomial over the rationals in lowest terms, mostly one degree of a {@link Series}. */
record Form(Polynomial numerator, BigInteger denominator) {
  static final Form ZERO = new Form(Polynomial.ZERO, BigInteger.ONE);

  static Form of(Polynomial numerator, BigInteger denominator) {
    if (numerator.isZero()) {
      return ZERO;
    }
    if (denominator.equals(BigInteger.ONE)) {
      return new Form(numerator, denominator);
    }
    Polynomial primitive = numerator.normal();
    BigInteger content = numerator.coefficient(0).divide(primitive.coefficient(0));
    long words = content.bitLength() / 64;
    Meter.charge(1 + words * words);
    BigInteger common = content.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new Form(primitive.scale(content.divide(common)), denominator.divide(common));
  }

  boolean isZero() {
    return numerator.isZero();
  }

  Form add(Form other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger common = denominator.gcd(other.denominator);
    BigInteger mine = other.denominator.divide(common);
    Polynomial sum = numerator.scale(mine).add(other.numerator.scale(denominator.divide(common)));
    return of(sum, denominator.multiply(mine));
  }

  Form subtract(Form other) {
    return add(new Form(other.numerator.negate(), other.denominator));
  }

  Form multiply(Form other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** The inverse of a constant that is not 0. */
  Form inverse() {
    return of(Polynomial.constant(denominator), numerator.coefficient(0));
  }

  int degree(int variable) {
    return numerator.degree(variable);
  }

  /** The coefficient of one power of a variable. */
  Form coefficient(int variable, int power) {
    return of(numerator.coefficients(variable).getOrDefault(power, Polynomial.ZERO), denominator);
  }

  /** The quotient of the division by a form that is monic in the variable. */
  Form quotient(Form divisor, int variable) {
    int height = divisor.degree(variable);
    Form quotient = ZERO;
    Form rest = this;
    while (!rest.isZero() && rest.degree(variable) >= height) {
      int top = rest.degree(variable);
      Form power = of(Polynomial.power(variable, top - height), BigInteger.ONE);
      Form part = rest.coefficient(variable, top).multiply(power);
      quotient = quotient.add(part);
      rest = rest.subtract(part.multiply(divisor));
    }
    return quotient;
  }
}
