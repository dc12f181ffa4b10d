package rescert.resolver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Germ;
import rescert.kernel.Problem;
import rescert.kernel.Proof;
import rescert.kernel.Witness;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.strategy.Search;
import rescert.resolver.strategy.Stuck;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Node;
import rescert.resolver.witness.PointSearch;

/** Searches for a proof. A mistake here can cost time or an answer, but never gives a wrong one. */
public final class Resolver {
  /** What finding a witness may add to the time-out. */
  private static final long GRACE_NANOS = 400_000_000;

  private final Problem problem;
  private final Options options;
  private final Control control;
  private final Factoring factoring = new Factoring();
  private final long deadline;

  private Resolver(Problem problem, Options options, Control control) {
    this.problem = problem;
    this.options = options;
    this.control = control;
    Duration timeout = options.timeout();
    long nanos = timeout == null || timeout.toDays() > 10_000 ? 1L << 60 : timeout.toNanos();
    deadline = System.nanoTime() + nanos;
  }

  /**
   * Resolves a germ on the calling thread, which may start others and outlives them.
   *
   * @throws rescert.kernel.Refusal if the germ is not a valid input
   */
  public static Resolution resolve(Germ germ, Options options, Control control) {
    return new Resolver(Problems.open(germ), options, control).run();
  }

  private Resolution run() {
    String reason = "";
    for (Schedule.Attempt attempt : Schedule.of(options, problem.goal())) {
      Node root = Node.root(problem.goal());
      Budget budget = new Budget(attempt.allowance(), deadline, control);
      Team team = new Team(budget, control, Math.max(1, options.threads()));
      Search search = new Search(attempt.tactic(), factoring, team);
      control.closed.set(0);
      control.open.set(0);
      try {
        budget.spend(() -> search.run(root));
        Proof proof = root.finish();
        Divisor best = root.divisor();
        Witness witness = witness(best, deadline + GRACE_NANOS, control);
        return new Resolution(problem, proof, best, witness, "");
      } catch (Budget.Exhausted e) {
        reason = String.valueOf(e.getMessage());
        if (e.last) {
          break;
        }
      } catch (Stuck e) {
        reason = String.valueOf(e.getMessage());
      } catch (ArithmeticException e) {
        reason = "a number grew too large (" + e.getMessage() + ")";
      } catch (RuntimeException e) {
        // The kernel refused a step, or a library failed. Another tactic may not meet the fault.
        reason = "the search failed (" + e + ")";
      } catch (OutOfMemoryError | StackOverflowError e) {
        reason = "the memory ran out";
        break;
      }
    }
    return giveUp(reason);
  }

  private Resolution giveUp(String reason) {
    Divisor best = control.best();
    Witness witness = null;
    try {
      witness = witness(best, System.nanoTime() + GRACE_NANOS, new Control());
    } catch (Budget.Exhausted | OutOfMemoryError e) {
      best = null;
    }
    return new Resolution(problem, null, best, witness, reason);
  }

  private @Nullable Witness witness(@Nullable Divisor divisor, long until, Control watcher) {
    List<@Nullable Witness> found = new ArrayList<>();
    new Budget(Long.MAX_VALUE, until, watcher)
        .spend(() -> found.add(divisor == null ? null : PointSearch.witness(divisor, factoring)));
    return found.get(0);
  }
}
