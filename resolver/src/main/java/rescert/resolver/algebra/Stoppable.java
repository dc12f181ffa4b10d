package rescert.resolver.algebra;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import rescert.kernel.algebra.Meter;

/** Runs library calls that never look at a clock, so that a budget can still end them. */
final class Stoppable {
  private Stoppable() {}

  /** Runs a short call here, and counts none of its work, as {@link #call} does not. */
  static <T> T quietly(Supplier<T> call) {
    LongConsumer listener = Meter.listen(null);
    try {
      return call.get();
    } finally {
      Meter.listen(listener);
    }
  }

  /** Runs the call on a thread of its own, which is stopped if the meter's listener throws. */
  static <T> T call(Supplier<T> call) {
    FutureTask<T> task = new FutureTask<>(call::get);
    Thread thread = new Thread(task, "rescert-library");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        try {
          return task.get(20, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          Meter.charge(0);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (!task.isDone()) {
        stop(thread);
      }
    }
  }

  /** The call works on private copies, so stopping it at any point leaves nothing broken. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void stop(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException fromJava20) {
      // The daemon thread ends with its call, whose size the callers bound.
      thread.interrupt();
    }
  }
}
