package rescert.certifier;

import java.math.BigInteger;

/** A factor of the transform, with its multiplicity. */
record Factor(Polynomial polynomial, BigInteger multiplicity) {
  /** Returns the pair of its zero set, where that is smooth and not exceptional. */
  Pair pair() {
    return new Pair(multiplicity, BigInteger.ONE);
  }

  Factor with(Polynomial other) {
    return new Factor(other, multiplicity);
  }
}
