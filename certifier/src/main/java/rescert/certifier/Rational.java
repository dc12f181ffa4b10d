package rescert.certifier;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
record Rational(BigInteger p, BigInteger q) {
  static final Rational ZERO = of(BigInteger.ZERO);
  static final Rational ONE = of(BigInteger.ONE);

  static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  static Rational of(BigInteger p, BigInteger q) {
    BigInteger common = Integers.gcd(p, q).multiply(BigInteger.valueOf(q.signum()));
    return new Rational(p.divide(common), q.divide(common));
  }

  Rational plus(Rational r) {
    return of(Integers.times(p, r.q).add(Integers.times(r.p, q)), Integers.times(q, r.q));
  }

  Rational times(Rational r) {
    return of(Integers.times(p, r.p), Integers.times(q, r.q));
  }

  Rational negate() {
    return new Rational(p.negate(), q);
  }

  boolean isZero() {
    return p.signum() == 0;
  }

  boolean isOne() {
    return p.equals(q);
  }

  @Override
  public String toString() {
    return q.equals(BigInteger.ONE) ? p.toString() : p + "/" + q;
  }
}
