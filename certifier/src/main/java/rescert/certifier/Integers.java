package rescert.certifier;

import java.math.BigInteger;
import java.util.BitSet;

/** Integer arithmetic that pays for its size. */
final class Integers {
  private Integers() {}

  static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    // Where one divides the other, as contents mostly do, this division ends the matter.
    BigInteger rest = b.signum() == 0 ? a : a.remainder(b);
    Budget.spend(words(a) * words(b) / 4 + 4 * words(rest) * (16 + words(rest)));
    return b.gcd(rest);
  }

  static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return Math.abs(a);
  }

  static BigInteger times(BigInteger a, BigInteger b) {
    checkBits((double) a.bitLength() + b.bitLength());
    Budget.spend(2 + words(a) * words(b) / 8);
    return a.multiply(b);
  }

  static BigInteger power(BigInteger base, long exponent) {
    if (base.abs().equals(BigInteger.ONE)) {
      return exponent % 2 == 0 ? BigInteger.ONE : base;
    }
    double bits = (double) exponent * (base.abs().bitLength() - 1);
    checkBits(bits);
    Budget.spend(bits * bits / 4096);
    return base.pow(Math.toIntExact(exponent));
  }

  static void checkBits(double bits) {
    if (bits > 64) {
      Budget.check(Limit.DIGITS, bits * 0.301);
    }
  }

  static double words(BigInteger a) {
    return 1 + (a.bitLength() >> 5);
  }

  static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = Math.addExact(sum, Math.multiplyExact(a[i], b[i]));
    }
    return sum;
  }

  static BigInteger dot(long[] a, BigInteger[] b) {
    long small = 0;
    BigInteger large = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      // A product of two ints is at most 2^62 in size, so this sum cannot wrap.
      if (a[i] == (int) a[i] && b[i].bitLength() < 32 && Math.abs(small) < 1L << 62) {
        small += a[i] * b[i].longValue();
      } else if (a[i] != 0) {
        large = large.add(times(BigInteger.valueOf(a[i]), b[i]));
      }
    }
    return large.add(BigInteger.valueOf(small));
  }

  static BigInteger[] widen(long[] vector) {
    BigInteger[] wide = new BigInteger[vector.length];
    for (int i = 0; i < vector.length; i++) {
      wide[i] = BigInteger.valueOf(vector[i]);
    }
    return wide;
  }

  /** Unlike {@code clone}, this never writes to the set, which other threads may be reading. */
  static BitSet copy(BitSet set) {
    BitSet copy = new BitSet(set.length());
    copy.or(set);
    return copy;
  }

  static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      members[i++] = v;
    }
    return members;
  }
}
