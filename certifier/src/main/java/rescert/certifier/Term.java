package rescert.certifier;

import java.math.BigInteger;
import java.util.Arrays;

/** A coefficient times a monomial. The exponents do not end in 0, and are never written to. */
record Term(BigInteger coefficient, long[] exponents) {
  Term {
    int length = exponents.length;
    while (length > 0 && exponents[length - 1] == 0) {
      length--;
    }
    exponents = length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
  }

  long exponent(int v) {
    return v < exponents.length ? exponents[v] : 0;
  }

  long[] exponentsOf(int[] variables) {
    return Lists.longs(variables.length, i -> exponent(variables[i]));
  }

  boolean isFreeOf(int[] variables) {
    for (int v : variables) {
      if (exponent(v) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Subtracts these powers from the exponents of these variables, which ascend. */
  Term divide(int[] variables, long[] powers) {
    int length = variables.length == 0 ? 0 : variables[variables.length - 1] + 1;
    long[] lowered = Arrays.copyOf(exponents, Math.max(exponents.length, length));
    for (int i = 0; i < variables.length; i++) {
      lowered[variables[i]] = Math.subtractExact(lowered[variables[i]], powers[i]);
    }
    return new Term(coefficient, lowered);
  }
}
