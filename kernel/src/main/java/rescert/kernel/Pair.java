package rescert.kernel;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;

/** Along a divisor, f vanishes to order {@code n} and the Jacobian to order {@code nu} − 1. */
public record Pair(long n, long nu) {
  /** The pair of a coordinate that is not a boundary coordinate. */
  public static final Pair NONE = new Pair(0, 1);

  public boolean isBoundary() {
    return n != 0 || nu != 1;
  }

  /** ν/N, or null for infinity. */
  public @Nullable BigFraction ratio() {
    return n == 0 ? null : new BigFraction(nu, n);
  }

  /** The pair with the smaller ratio, and this one if they are equal. */
  public Pair least(Pair other) {
    long high = Math.multiplyHigh(other.nu, n) - Math.multiplyHigh(nu, other.n);
    boolean smaller = high == 0 ? Long.compareUnsigned(other.nu * n, nu * other.n) < 0 : high < 0;
    return smaller ? other : this;
  }
}
