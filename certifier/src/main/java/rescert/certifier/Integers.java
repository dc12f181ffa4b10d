package rescert.certifier;

import java.math.BigInteger;
import java.util.List;

/** Integer arithmetic that pays for its size. */
final class Integers {
  static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    // Where b divides a, as a content mostly does, this division ends the matter.
    BigInteger rest = a.remainder(b);
    Budget.spend(words(a) * words(b) / 4 + 4 * words(rest) * (16 + words(rest)));
    return b.gcd(rest);
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  static BigInteger times(BigInteger a, BigInteger b) {
    checkBits((double) a.bitLength() + b.bitLength());
    Budget.spend(2 + words(a) * words(b) / 8);
    return a.multiply(b);
  }

  static BigInteger power(BigInteger base, long exponent) {
    BigInteger root = exponent < 2 ? BigInteger.ONE : power(base, exponent / 2);
    return exponent % 2 == 0 ? times(root, root) : times(times(root, root), base);
  }

  static void checkBits(double bits) {
    Budget.check(Limit.DIGITS, bits * 0.301);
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

  static BigInteger dot(long[] a, List<BigInteger> b) {
    long small = 0;
    BigInteger large = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      // A product of two ints is at most 2^62 in size, so this sum cannot wrap.
      if (a[i] == (int) a[i] && b.get(i).bitLength() < 32 && Math.abs(small) < 1L << 62) {
        small += a[i] * b.get(i).longValue();
      } else {
        large = large.add(times(BigInteger.valueOf(a[i]), b.get(i)));
      }
    }
    return large.add(BigInteger.valueOf(small));
  }
}
