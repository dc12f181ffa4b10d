package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Checks the steps on several threads. It only answers whether all of them hold.
 *
 * <p>To hand out a subgoal it must know where the proofs of the earlier ones end. That is guessed
 * from the steps' shapes, and each guess is confirmed when its step is checked.
 */
final class ParallelWalk implements Runnable {
  private record Task(int step, Subgoal subgoal) {}

  private final Proof proof;
  private final Tally tally;
  private final Budget shared = Budget.current();
  private final int[] ends;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private int unfinished = 1;
  private boolean failed;

  private ParallelWalk(Proof proof, Goal root, Tally tally) {
    this.proof = proof;
    this.tally = tally;
    ends = new int[proof.steps().length];
    for (int step = ends.length - 1; step >= 0; step--) {
      ends[step] = step + 1;
      for (int i = subgoals(proof, step); i > 0 && ends[step] < ends.length; i--) {
        ends[step] = ends[ends[step]];
      }
    }
    tasks.push(new Task(0, root));
  }

  static boolean accepts(Proof proof, Goal root, Tally tally, int threads) {
    ParallelWalk walk;
    try {
      walk = new ParallelWalk(proof, root, tally);
    } catch (Violation malformed) {
      return false;
    }
    List<Thread> workers = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, Math.min(walk.ends.length, 64)); i++) {
        workers.add(new Thread(walk, "rescert-certifier"));
        workers.get(i - 1).start();
      }
      walk.run();
    } finally {
      walk.shared.enter();
      stop(workers);
    }
    Budget.checkInterrupt();
    return !walk.failed && walk.ends[0] == walk.ends.length;
  }

  private static int subgoals(Proof proof, int step) {
    String rule = proof.rule(step);
    if (!rule.equals("fan") && !rule.equals("weighted")) {
      return rule.equals("split") ? 2 : List.of("empty", "crossing", "open").contains(rule) ? 0 : 1;
    }
    int count = 0;
    for (Json orbit : proof.steps()[step].get("orbits").items()) {
      count += orbit.get("by").text().equals("independent") ? 0 : 1;
    }
    return count;
  }

  private static void stop(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      worker.interrupt();
    }
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      new Budget(shared).enter();
      for (Task task = take(); task != null; task = take()) {
        List<Subgoal> subgoals = proof.apply(task.step, task.subgoal.make(), tally);
        Budget.current().report();
        finish(task.step, subgoals);
      }
    } catch (InterruptedException e) {
      fail();
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      // The replay on one thread that follows meets the cause again, and reports it.
      fail();
    }
  }

  private synchronized @Nullable Task take() throws InterruptedException {
    while (tasks.isEmpty() && unfinished > 0 && !failed) {
      wait();
    }
    return failed ? null : tasks.poll();
  }

  private synchronized void finish(int step, List<Subgoal> subgoals) {
    int next = step + 1;
    for (Subgoal subgoal : subgoals) {
      require(next < ends[step], "proof.missing", "a subgoal has no step");
      tasks.push(new Task(next, subgoal));
      next = ends[next];
    }
    require(next == ends[step], "proof.extra", "a step has no goal");
    unfinished += subgoals.size() - 1;
    if (subgoals.size() > 1 || unfinished == 0) {
      notifyAll();
    }
  }

  private synchronized void fail() {
    failed |= unfinished > 0;
    notifyAll();
  }
}
