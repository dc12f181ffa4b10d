package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One check of a trace, from its header to its claim. It knows where it is when something fails.
 */
final class Replay {
  /** Below this many JSON values, starting a thread costs more than it saves. */
  private static final int PARALLEL_VALUES = 20_000;

  /** The last entry of a path, and the path before it. */
  private record Turn(@Nullable Turn before, int index) {}

  private record Pending(Supplier<Goal> subgoal, @Nullable Turn path) {}

  private Verdict.@Nullable Input input;
  private int step = -1;
  private @Nullable Turn path;
  private String rule = "";

  Verdict run(Json trace, long values, Limits limits, int threads) {
    Budget.open(limits, values);
    boolean named = trace.value() instanceof Json.Fields && trace.has("format");
    require(named && trace.get("format").value().equals("rescert-trace"), "format.name");
    Object version = trace.has("version") ? trace.get("version").value() : "none";
    require(version instanceof Number, "format.version");
    require(version.equals(1), "format.version", "the trace has version", version);
    trace.keys("format version input claim separable witness proof");
    Problem problem = Problem.read(trace.get("input"));
    input = problem.shown();
    problem.checkSeparable(trace.optional("separable"));
    Json claim = trace.get("claim").keys("verdict threshold at_least at_most");
    long witnessStep = trace.has("witness") ? Witness.step(trace.get("witness")) : -1;
    Proof proof = new Proof(trace, trace.get("proof"), witnessStep, new Tally());
    if (threads <= 1 || values < PARALLEL_VALUES || proof.steps().length() < 3) {
      walk(proof, problem.goal());
    } else if (!new ParallelWalk(proof, threads).accepts(problem.goal())) {
      // Which failure the threads met first is chance. One thread finds the first in the trace.
      return run(trace, values, limits, 1);
    }
    Budget.current().report();
    require(!trace.has("witness") || proof.tally().atMost != null, "witness.step");
    return Claim.check(claim, problem.shown(), proof.tally());
  }

  private void walk(Proof proof, Goal root) {
    Deque<Pending> goals = new ArrayDeque<>(List.of(new Pending(root, null)));
    for (step = 0; !goals.isEmpty(); step++) {
      Pending next = goals.pop();
      path = next.path;
      require(step < proof.steps().length(), "proof.missing");
      rule = proof.rule(step);
      List<? extends Supplier<Goal>> subgoals = proof.apply(step, next.subgoal.get());
      boolean branches = rule.equals("split") || rule.equals("fan") || rule.equals("weighted");
      for (int i = subgoals.size() - 1; i >= 0; i--) {
        goals.push(new Pending(subgoals.get(i), branches ? new Turn(path, i) : path));
      }
      rule = "";
    }
    path = null;
    require(step == proof.steps().length(), "proof.extra");
    step = -1;
  }

  Verdict invalid(Violation v) {
    Verdict.Rejection rejection =
        new Verdict.Rejection(step, pathText(), rule, v.condition, v.reason());
    return failure(Verdict.Status.INVALID, v.condition + ": " + rejection.reason(), rejection);
  }

  Verdict error(String reason) {
    return failure(Verdict.Status.ERROR, reason, null);
  }

  private Verdict failure(Verdict.Status status, String reason, Verdict.@Nullable Rejection why) {
    String place = "step " + step + " at " + pathText() + (rule.isEmpty() ? "" : ", rule " + rule);
    String message = step < 0 ? reason : place + ": " + reason;
    return new Verdict(status, message, input, null, null, null, new Tally().counts(), why);
  }

  private String pathText() {
    Deque<String> entries = new ArrayDeque<>();
    for (Turn turn = path; turn != null; turn = turn.before) {
      entries.push(Integer.toString(turn.index));
    }
    return step < 0 ? "" : "/" + String.join("/", entries);
  }
}
