package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class IntegersTest {
  @Test
  void aSumOfProductsNeverWraps() {
    Budget.open(Limits.DEFAULT, 0);
    long[] edges = {3, Integer.MAX_VALUE, Integer.MIN_VALUE, -(1L << 32), Long.MIN_VALUE};
    for (long a : edges) {
      assertEquals(
          BigInteger.valueOf(a).abs(), Integers.gcd(BigInteger.ZERO, BigInteger.valueOf(a)));
      for (long b : edges) {
        BigInteger factor = BigInteger.valueOf(b);
        assertEquals(
            factor.multiply(BigInteger.valueOf(a)).shiftLeft(2),
            Integers.dot(new long[] {a, a, a, a}, Collections.nCopies(4, factor)));
        assertEquals(
            factor.gcd(BigInteger.valueOf(a)), Integers.gcd(BigInteger.valueOf(a), factor));
      }
    }
  }

  @Test
  void vectorsAsKeysDifferByTheirEntries() {
    assertEquals(new Tuple(new long[] {1, 2}), new Tuple(new long[] {1, 2}));
    assertNotEquals(new Tuple(new long[] {1, 2}), new Tuple(new long[] {1, 3}));
  }

  @Test
  void aProductPastTheLimitOnDigitsIsRefused() {
    Budget.open(Limits.DEFAULT.with(Limit.DIGITS, 30), 0);
    BigInteger factor = BigInteger.TEN.pow(20);
    assertThrows(Refusal.class, () -> Integers.times(factor, factor));
  }
}
