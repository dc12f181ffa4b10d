package rescert.resolver;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.strategy.Tactic;

/**
 * The order of attempts. The first nearly always succeeds. One that swells or stalls gives way to
 * the next tactic, and each round allows more than the last.
 */
final class Schedule {
  /** A tactic and the work that it may use. */
  record Attempt(Tactic tactic, long allowance) {}

  private static final int ROUNDS = 5;

  /** A few seconds of work. */
  private static final long FIRST_ALLOWANCE = 60_000_000;

  private Schedule() {}

  static List<Attempt> of(Options options, Goal root) {
    long size = 0;
    for (Polynomial p : root.polynomials()) {
      size += p.size();
    }
    List<Attempt> attempts = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      long terms = (3_000 + 4 * size) << (3 * round);
      int fans = 14 << round;
      long work = round == ROUNDS - 1 ? Long.MAX_VALUE / 2 : FIRST_ALLOWANCE << (3 * round);
      boolean unimodular = options.unimodular();
      if (options.strict()) {
        attempts.add(new Attempt(new Tactic(true, 0, true, 4, false, false, terms, fans), work));
        attempts.add(
            new Attempt(new Tactic(true, 0, true, 0, false, false, terms, fans), work / 4));
      } else {
        attempts.add(
            new Attempt(new Tactic(false, 8, unimodular, 4, true, false, terms, fans), work));
        attempts.add(
            new Attempt(
                new Tactic(false, 8, unimodular, 4, true, true, 4 * terms, fans), 2 * work));
        attempts.add(
            new Attempt(new Tactic(false, 0, unimodular, 4, true, false, terms, fans), work / 4));
        attempts.add(
            new Attempt(new Tactic(false, 1, unimodular, 1, false, false, terms, fans), work / 4));
      }
    }
    return attempts;
  }
}
