package rescert.certifier;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Counts the work of the current thread against the limits, and notices an interrupt. One operation
 * is about one product of two terms with small coefficients.
 */
final class Budget {
  private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();
  private static final int VALUES_PER_ALLOWANCE = 20_000;
  private static final int BATCH = 1 << 16;

  private final Limits limits;
  private final long allowance;
  private final AtomicLong total;
  private long unreported;

  /** Makes the budget of a trace with so many JSON values. */
  Budget(Limits limits, long values) {
    double scale = 1 + (double) values / VALUES_PER_ALLOWANCE;
    this.limits = limits;
    this.allowance = (long) Math.min(limits.get(Limit.WORK) * scale, 0x1p56);
    this.total = new AtomicLong();
  }

  /** Makes a budget for another thread, which draws on the same allowance. */
  Budget(Budget shared) {
    this.limits = shared.limits;
    this.allowance = shared.allowance;
    this.total = shared.total;
  }

  void enter() {
    CURRENT.set(this);
  }

  static void leave() {
    CURRENT.remove();
  }

  static Budget current() {
    Budget budget = CURRENT.get();
    if (budget == null) {
      throw new IllegalStateException("no budget on this thread");
    }
    return budget;
  }

  /** Pays for work before it is done. Costs are doubles, so that their products cannot wrap. */
  static void spend(double operations) {
    Budget budget = current();
    budget.afford(operations);
    budget.unreported += (long) operations + 1;
    if (budget.unreported > BATCH) {
      budget.report();
    }
  }

  /** Refuses at once a computation that is predicted to need more than the whole allowance. */
  static void expect(double operations) {
    current().afford(operations);
  }

  static void check(Limit limit, double value) {
    current().limits.check(limit, value);
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the replay was interrupted");
    }
  }

  /** Adds this thread's work to the total. */
  void report() {
    checkInterrupt();
    afford((double) total.addAndGet(unreported));
    unreported = 0;
  }

  private void afford(double operations) {
    if (operations > allowance) {
      throw new Refusal(Limit.WORK, limits.get(Limit.WORK));
    }
  }
}
