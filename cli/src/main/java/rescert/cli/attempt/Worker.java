package rescert.cli.attempt;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs work on a thread with a deep stack while the caller watches the clock. So an answer comes on
 * time even from work that is slow to notice its interrupt.
 */
public final class Worker {
  /** When to stop waiting. It may move closer during the wait. */
  public interface Deadline {
    /** Returns the time left, which is not positive once it has passed. */
    long nanosLeft();

    /** Tells that the waiting thread was interrupted; the wait goes on until the deadline. */
    default void hurry() {}
  }

  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_NANOS = 50_000_000;
  private static final ExecutorService POOL = Executors.newCachedThreadPool(new DeepThreads());

  private Worker() {}

  /**
   * Returns the work's value, or throws what it throws.
   *
   * @throws TimeoutException at the deadline, after interrupting the work
   */
  public static <T> T call(Callable<T> work, Deadline deadline) throws TimeoutException {
    Future<T> future = POOL.submit(work);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return future.get(Math.min(POLL_NANOS, deadline.nanosLeft()), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
          if (deadline.nanosLeft() <= 0 && future.cancel(true)) {
            throw e;
          }
        } catch (InterruptedException e) {
          interrupted = true;
          deadline.hurry();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static final class DeepThreads implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
      Thread thread = new Thread(null, work, "rescert-worker", STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    }
  }
}
