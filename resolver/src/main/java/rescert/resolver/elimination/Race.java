package rescert.resolver.elimination;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Meter;

/**
 * The cost of an elimination depends wildly on the order of its steps. A race gives each order the
 * same counted work, and more in each round, so the winner is the same on every machine.
 */
final class Race {
  private static final long FIRST_ALLOWANCE = 1_000_000;

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Passes work on, and ends one run when its allowance is spent. */
  private static final class Lap implements LongConsumer {
    private final @Nullable LongConsumer outer;
    private long left;

    Lap(@Nullable LongConsumer outer, long allowance) {

      this.outer = outer;
      this.left = allowance;
    }

    @Override
    public void accept(long work) {
      if (outer != null) {
        outer.accept(work);
      }
      left -= work;
      if (left < 0) {
        throw new Spent();
      }
    }
  }

  private Race() {}

  static Cases run(List<Supplier<Cases>> runners) {
    LongConsumer outer = Meter.listen(null);
    try {
      for (long allowance = FIRST_ALLOWANCE; ; allowance *= 6) {
        for (Supplier<Cases> runner : runners) {
          Meter.listen(new Lap(outer, allowance));
          try {
            return runner.get();
          } catch (Spent spent) {
            Meter.listen(outer);
          }
        }
      }
    } finally {
      Meter.listen(outer);
    }
  }
}
