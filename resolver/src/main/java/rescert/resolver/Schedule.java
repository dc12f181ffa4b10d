package rescert.resolver;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.resolver.strategy.Tactic;

/** The order of attempts. Each round gives every tactic more work than the last. */
final class Schedule {
  /** A tactic and the work that it may use. */
  record Attempt(Tactic tactic, long allowance) {}

  private final List<Tactic> tactics;
  private int count;

  Schedule(Options options) {
    boolean unimodular = options.unimodular();
    tactics =
        options.strict()
            ? List.of(new Tactic(0, true, 4, false))
            : List.of(new Tactic(Integer.getInteger("shortcuts", 8), unimodular, Integer.getInteger("lazy", 4), !Boolean.getBoolean("dense")));
  }

  @Nullable Attempt next() {
    return count++ == 0 ? new Attempt(tactics.get(0), Long.MAX_VALUE / 2) : null;
  }
}
