package rescert.invariants;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.NonNull;
import rescert.kernel.algebra.Meter;

/** Ends a computation at a time, or when its thread is interrupted. */
final class Deadline implements LongConsumer {
  private static final Duration LONGEST = Duration.ofDays(10_000);

  private final long end;
  private long unchecked;

  Deadline(Duration timeout) {
    end = System.nanoTime() + (timeout.compareTo(LONGEST) < 0 ? timeout : LONGEST).toNanos();
  }

  Duration left() {
    return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
  }

  /**
   * Runs a task whose arithmetic reports to this deadline.
   *
   * @throws CancellationException with the reason, if the task is ended
   */
  <T extends @NonNull Object> T run(Supplier<T> task) {
    check();
    LongConsumer outer = Meter.listen(this);
    try {
      return task.get();
    } finally {
      Meter.listen(outer);
    }
  }

  /** A library call that is still running reports no work at all. */
  @Override
  public void accept(long work) {
    unchecked += work;
    if (unchecked > 1024 || work == 0) {
      unchecked = 0;
      check();
    }
  }

  void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    if (System.nanoTime() - end >= 0) {
      throw new CancellationException("the time ran out");
    }
  }
}
