package rescert.certifier;

import java.util.EnumMap;
import java.util.Map;

/** An immutable value for each {@link Limit}. */
public final class Limits {
  /** Every limit at its default. */
  public static final Limits DEFAULT = new Limits(Map.of());

  private final Map<Limit, Long> changed = new EnumMap<>(Limit.class);

  private Limits(Map<Limit, Long> changed) {
    this.changed.putAll(changed);
  }

  /** Returns the value of a limit. */
  public long get(Limit limit) {
    Long value = changed.get(limit);
    return value == null ? limit.standard() : value;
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
    Limits limits = new Limits(changed);
    limits.changed.put(limit, value);
    return limits;
  }

  void check(Limit limit, double value) {
    // The second bound keeps clear of the value that stands for any integer beyond 64 bits.
    if (value > get(limit) || value > 0x1p62) {
      throw new Refusal(limit, Math.min(get(limit), 1L << 62));
    }
  }
}
