package rescert.resolver;

import java.util.concurrent.atomic.AtomicLong;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.resolver.tree.Divisor;

/** Lets another thread watch a search and cancel it. */
public final class Control {
  final AtomicLong closed = new AtomicLong();
  final AtomicLong open = new AtomicLong();
  private volatile boolean cancelled;
  private @Nullable Divisor best;

  /** Ends the search soon, with an open trace. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** The subgoals of fans that the current attempt has proved. */
  public long goalsClosed() {
    return closed.get();
  }

  /** Those that it has not proved yet. */
  public long goalsOpen() {
    return open.get();
  }

  /** The least ν/N met so far, which is not certified yet; null if there is none. */
  public @Nullable BigFraction bestBound() {
    Divisor divisor = best();
    return divisor == null ? null : divisor.pair().ratio();
  }

  synchronized @Nullable Divisor best() {
    return best;
  }

  synchronized void offer(Divisor divisor) {
    best = Divisor.better(best, divisor);
  }
}
