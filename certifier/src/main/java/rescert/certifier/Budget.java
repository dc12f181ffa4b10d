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

  private final Limits limits;
  private final double allowance;
  private final AtomicLong total;
  private long unreported;

  private Budget(Limits limits, double allowance, AtomicLong total) {
    this.limits = limits;
    this.allowance = allowance;
    this.total = total;
  }

  /** Gives this thread the budget of a trace with so many JSON values. */
  static void open(Limits limits, long values) {
    double allowance = Math.min(limits.get(Limit.WORK) * (1 + values / 20_000.0), 0x1p52);
    CURRENT.set(new Budget(limits, allowance, new AtomicLong()));
  }

  /** Lets this thread draw on the allowance of another. */
  static void share(Budget other) {
    CURRENT.set(new Budget(other.limits, other.allowance, other.total));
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
    budget.unreported += (long) Math.min(operations, 0x1p53) + 1;
    if (budget.unreported > 1 << 16) {
      budget.report();
    }
  }

  /** Refuses at once a computation that is predicted to need more than the whole allowance. */
  static void expect(double operations) {
    if (operations > current().allowance) {
      throw new Refusal(Limit.WORK, current().limits.get(Limit.WORK));
    }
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
    expect((double) total.addAndGet(unreported));
    unreported = 0;
  }
}
