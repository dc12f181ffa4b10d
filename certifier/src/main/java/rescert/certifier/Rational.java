package rescert.certifier;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
record Rational(BigInteger numerator, BigInteger denominator) {
  static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
  static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  static Rational of(BigInteger p, BigInteger positive) {
    if (positive.equals(BigInteger.ONE)) {
      return new Rational(p, positive);
    }
    BigInteger common = Integers.gcd(p, positive);
    return new Rational(p.divide(common), positive.divide(common));
  }

  Rational plus(Rational r) {
    return of(
        Integers.times(numerator, r.denominator).add(Integers.times(r.numerator, denominator)),
        Integers.times(denominator, r.denominator));
  }

  Rational times(Rational r) {
    return of(Integers.times(numerator, r.numerator), Integers.times(denominator, r.denominator));
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  boolean isZero() {
    return numerator.signum() == 0;
  }

  boolean isOne() {
    return numerator.equals(denominator);
  }

  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
  }
}
