package rescert.resolver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import rescert.kernel.algebra.Meter;

/**
 * The work and the time that an attempt may use. Only the work decides between attempts: its total
 * is the same on every machine and for any number of threads.
 */
final class Budget {
  /** The attempt is over. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the whole search is over too. */
    final boolean last;

    Exhausted(String reason, boolean last) {
      super(reason, null, false, false);
      this.last = last;
    }
  }

  /** One thread's count, which joins the total in batches. */
  final class Tally implements LongConsumer {
    private long unreported;

    @Override
    public void accept(long work) {
      unreported += work;
      if (unreported > 2048 || work == 0) {
        report();
      }
    }

    void report() {
      long total = used.addAndGet(unreported);
      unreported = 0;
      if (control.isCancelled() || Thread.currentThread().isInterrupted()) {
        throw new Exhausted("the search was interrupted", true);
      }
      if (System.nanoTime() - deadline > 0) {
        throw new Exhausted("the time ran out", true);
      }
      if (total > allowance || abandoned) {
        throw new Exhausted("the work ran out", false);
      }
    }
  }

  private final AtomicLong used = new AtomicLong();
  private final long allowance;
  private final long deadline;
  private final Control control;
  private volatile boolean abandoned;

  /** The deadline is a value of {@link System#nanoTime}. */
  Budget(long allowance, long deadline, Control control) {
    this.allowance = allowance;
    this.deadline = deadline;
    this.control = control;
  }

  long used() {
    return used.get();
  }

  /** Stops every thread of the attempt at its next report. */
  void abandon() {
    abandoned = true;
  }

  /** Runs a task on this thread, with its arithmetic charged to the budget. */
  void spend(Runnable task) {
    Tally tally = new Tally();
    LongConsumer outer = Meter.listen(tally);
    try {
      task.run();
      tally.report();
    } finally {
      Meter.listen(outer);
    }
  }
}
