package rescert.resolver.strategy;

import java.util.function.IntConsumer;
import rescert.resolver.tree.Divisor;

/** What a search needs from its surroundings: threads, and someone to report to. */
public interface Crew {
  /** Runs independent tasks, perhaps at once, and returns when all have ended. */
  void each(int count, IntConsumer task);

  void found(Divisor divisor);

  void opened(int goals);

  void closed();
}
