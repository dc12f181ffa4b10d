package rescert.resolver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.resolver.strategy.Crew;
import rescert.resolver.tree.Divisor;

/** Shares the independent tasks of one attempt among threads, and reports its progress. */
final class Team implements Crew {
  /** Below this much work a second thread costs more than it saves. */
  private static final long WARM_UP = 100_000;

  private static final long STACK_BYTES = 64L << 20;

  private final Budget budget;
  private final Control control;
  private final Semaphore idle;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Team(Budget budget, Control control, int threads) {
    this.budget = budget;
    this.control = control;
    this.idle = new Semaphore(threads - 1);
  }

  @Override
  public void each(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    List<Thread> workers = new ArrayList<>();
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        for (int left = count - next.get();
            left > workers.size() && budget.used() > WARM_UP && idle.tryAcquire(); ) {
          workers.add(worker(next, count, task));
        }
        task.accept(i);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    if (!workers.isEmpty()) {
      join(workers);
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    budget.abandon();
  }

  private Thread worker(AtomicInteger next, int count, IntConsumer task) {
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            task.accept(i);
          }
        };
    Runnable guarded =
        () -> {
          try {
            budget.spend(work);
          } catch (RuntimeException | Error e) {
            fail(e);
          } finally {
            idle.release();
          }
        };
    Thread thread = new Thread(null, guarded, "rescert-search", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** While this thread waits, another may take its place. */
  private void join(List<Thread> workers) {
    idle.release();
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          control.cancel();
        }
      }
    }
    idle.acquireUninterruptibly();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void found(Divisor divisor) {
    control.offer(divisor);
  }

  @Override
  public void opened(int goals) {
    control.open.addAndGet(goals);
  }

  @Override
  public void closed() {
    control.open.decrementAndGet();
    control.closed.incrementAndGet();
  }
}
