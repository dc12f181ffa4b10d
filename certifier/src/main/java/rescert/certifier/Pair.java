package rescert.certifier;

import java.math.BigInteger;

/** The orders along a divisor: N of the function, and ν − 1 of the Jacobian. */
record Pair(BigInteger n, BigInteger nu) {
  static final Pair PLAIN = new Pair(BigInteger.ZERO, BigInteger.ONE);

  static Pair read(Json json) {
    return new Pair(json.pair().item(0).integer(), json.item(1).integer());
  }

  boolean same(Pair other) {
    return n.equals(other.n) && nu.equals(other.nu);
  }

  String ratio() {
    return n.signum() == 0 ? "infinity" : Rational.of(nu, n).toString();
  }
}
