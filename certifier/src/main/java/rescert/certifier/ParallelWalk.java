package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Checks the steps on several threads. It only answers whether all of them hold.
 *
 * <p>To hand out a subgoal it must know where the proofs of the earlier ones end. That is guessed
 * from the steps' shapes, and each guess is confirmed when its step is checked.
 */
final class ParallelWalk {
  private final Proof proof;
  private final int[] ends;
  private final ForkJoinPool pool;
  private final Budget budget = Budget.current();
  private final AtomicInteger checked = new AtomicInteger();
  private final CountDownLatch over = new CountDownLatch(1);

  ParallelWalk(Proof proof, int threads) {
    this.proof = proof;
    this.ends = new int[proof.steps().length()];
    this.pool = new ForkJoinPool(Math.min(threads, 256));
  }

  boolean accepts(Goal root) {
    try {
      for (int step = ends.length - 1; step >= 0; step--) {
        ends[step] = step + 1;
        for (int i = guessSubgoals(step); i > 0 && ends[step] < ends.length; i--) {
          ends[step] = ends[ends[step]];
        }
      }
      require(ends[0] == ends.length, "proof.extra");
      pool.execute(() -> check(0, root));
      over.await();
    } catch (Violation malformed) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop();
    }
    Budget.checkInterrupt();
    return checked.get() == ends.length;
  }

  private int guessSubgoals(int step) {
    return switch (proof.rule(step)) {
      case "empty", "crossing", "open" -> 0;
      case "split" -> 2;
      case "fan", "weighted" -> {
        List<String> by = proof.steps().item(step).get("orbits").map(e -> e.get("by").text());
        yield by.size() - Collections.frequency(by, "independent");
      }
      default -> 1;
    };
  }

  private void check(int step, Supplier<Goal> goal) {
    try {
      Budget.share(budget);
      int next = step + 1;
      for (Supplier<Goal> subgoal : proof.apply(step, goal.get())) {
        require(next < ends[step], "proof.missing");
        int first = next;
        pool.execute(() -> check(first, subgoal));
        next = ends[next];
      }
      require(next == ends[step], "proof.extra");
      Budget.current().report();
      if (checked.incrementAndGet() == ends.length) {
        over.countDown();
      }
    } catch (RuntimeException | Error e) {
      // The replay on one thread that follows meets the cause again, and reports it.
      over.countDown();
    }
  }

  /** Interrupts the workers, and waits for them even if this thread is interrupted. */
  private void stop() {
    pool.shutdownNow();
    boolean interrupted = false;
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
