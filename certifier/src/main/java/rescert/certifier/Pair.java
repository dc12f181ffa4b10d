package rescert.certifier;

import java.math.BigInteger;

/** The orders along a divisor: N of the function, and ν − 1 of the Jacobian. */
record Pair(BigInteger n, BigInteger nu) {
  static final Pair PLAIN = new Pair(BigInteger.ZERO, BigInteger.ONE);

  static Pair read(Json json) {
    Json[] pair = json.pair();
    return new Pair(pair[0].integer(), pair[1].integer());
  }

  boolean same(Pair other) {
    return n.equals(other.n) && nu.equals(other.nu);
  }

  /** Compares ν/N, which is infinite for N = 0. */
  boolean below(Pair other) {
    return nu.multiply(other.n).compareTo(other.nu.multiply(n)) < 0;
  }

  String ratio() {
    return n.signum() == 0 ? "infinity" : Rational.of(nu, n).toString();
  }
}
