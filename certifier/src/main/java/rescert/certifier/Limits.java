package rescert.certifier;

import java.util.Arrays;

/** An immutable value for each {@link Limit}. */
public final class Limits {
  /** Every limit at its default. */
  public static final Limits DEFAULT = standard();

  private final long[] values;

  private Limits(long[] values) {
    this.values = values;
  }

  private static Limits standard() {
    long[] values = new long[Limit.values().length];
    for (Limit limit : Limit.values()) {
      values[limit.ordinal()] = limit.standard();
    }
    return new Limits(values);
  }

  /** Returns the value of a limit. */
  public long get(Limit limit) {
    return values[limit.ordinal()];
  }

  void check(Limit limit, double value) {
    // The second bound keeps clear of the value that stands for any integer beyond 64 bits.
    if (value > get(limit) || value > 0x1p62) {
      throw new Refusal(limit, Math.min(get(limit), 1L << 62));
    }
  }

  /**
   * Returns these limits with one changed.
   *
   * @throws IllegalArgumentException if the value is not positive
   */
  public Limits with(Limit limit, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(limit.flag() + " needs a positive whole number");
    }
    long[] changed = Arrays.copyOf(values, values.length);
    changed[limit.ordinal()] = value;
    return new Limits(changed);
  }
}
