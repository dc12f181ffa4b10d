package rescert.resolver.tree;

import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Rule;
import rescert.resolver.elimination.Chain;

/**
 * A ray, coordinate or factor whose ν/N bounds the threshold once a point of its goal is found. The
 * step is the one that the search took at that goal.
 */
public record Divisor(
    Pair pair, Kind kind, int index, Goal goal, Rule step, Chain chain, @Nullable Link link) {
  /** What the index counts. */
  public enum Kind {
    RAY,
    COORDINATE,
    FACTOR
  }

  /** Whether the first pair has the strictly smaller ratio. */
  public static boolean isBelow(Pair a, Pair b) {
    Pair least = b.least(a);
    return least.n() != b.n() || least.nu() != b.nu();
  }

  /** The one with the lower bound, then the one with the simpler point, then the first. */
  public static @Nullable Divisor better(@Nullable Divisor first, @Nullable Divisor second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    boolean lower = isBelow(second.pair, first.pair);
    boolean higher = isBelow(first.pair, second.pair);
    return lower || (!higher && second.chain.degree() < first.chain.degree()) ? second : first;
  }
}
