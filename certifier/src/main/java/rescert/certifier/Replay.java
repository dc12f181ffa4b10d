package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** One check of a trace, from its header to its claim. It knows where it is when something fails. */
final class Replay {
  private static final int VERSION = 1;

  /** Below this many JSON values, starting a thread costs more than it saves. */
  private static final int PARALLEL_VALUES = 10_000;

  /** The last entry of a path, and the path before it. */
  private record Turn(@Nullable Turn before, int index) {}

  private record Pending(Subgoal subgoal, @Nullable Turn path) {}

  private final Limits limits;
  private Verdict.@Nullable Input input;
  private int step = -1;
  private @Nullable Turn path;
  private String rule = "";

  Replay(Limits limits) {
    this.limits = limits;
  }

  Verdict run(Tape tape, int threads) {
    new Budget(limits, tape.values).enter();
    Json trace = new Json(tape, 0, "trace");
    checkHeader(trace);
    Problem problem = Problem.read(trace.get("input"));
    input = problem.shown();
    Goal root = problem.rootGoal(trace.optional("separable"));
    Json claim = trace.get("claim").keys("verdict", "threshold?", "at_least?", "at_most?");
    Json witness = trace.find("witness");
    Proof proof = new Proof(trace.get("proof").items(), witness == null ? null : new Witness(witness));
    Tally tally = new Tally();
    if (threads == 1 || tape.values < PARALLEL_VALUES || proof.steps().length < 3) {
      walk(proof, root, tally);
    } else if (!ParallelWalk.accepts(proof, root, tally, threads)) {
      // Which failure the threads met first is chance. One thread finds the first in the trace.
      return run(tape, 1);
    }
    Budget.current().report();
    require(witness == null || tally.atMost() != null, "witness.step", "the witness names a step that does not exist");
    return Claim.check(claim, problem.shown(), tally);
  }

  private static void checkHeader(Json trace) {
    Json format = trace.is(Tape.OBJECT) ? trace.find("format") : null;
    require(format != null && format.is(Tape.STRING) && format.text().equals("rescert-trace"), "format.name", "not a trace: its \"format\" is not \"rescert-trace\"");
    long version = trace.get("version").count();
    if (version != VERSION) {
      throw new Violation("format.version", "the trace has version " + version + ", and this certifier reads version " + VERSION);
    }
    trace.keys("format", "version", "input", "claim", "separable?", "witness?", "proof");
  }

  private void walk(Proof proof, Goal root, Tally tally) {
    Deque<Pending> goals = new ArrayDeque<>();
    goals.push(new Pending(root, null));
    for (step = 0; !goals.isEmpty(); step++) {
      Pending next = goals.pop();
      path = next.path;
      require(step < proof.steps().length, "proof.missing", "the steps end before this goal is proved");
      rule = proof.rule(step);
      List<Subgoal> subgoals = proof.apply(step, next.subgoal.make(), tally);
      boolean branches = rule.equals("split") || rule.equals("fan") || rule.equals("weighted");
      for (int i = subgoals.size() - 1; i >= 0; i--) {
        goals.push(new Pending(subgoals.get(i), branches ? new Turn(path, i) : path));
      }
      rule = "";
    }
    path = null;
    require(step == proof.steps().length, "proof.extra", "no goal is left for this step");
    step = -1;
  }

  Verdict invalid(Violation violation) {
    Verdict.Rejection rejection = new Verdict.Rejection(step, step < 0 ? "" : pathText(), rule, violation.condition, violation.reason);
    String message = place() + violation.condition + ": " + violation.reason;
    return new Verdict(Verdict.Status.INVALID, message, input, null, null, null, new Tally().counts(), rejection);
  }

  Verdict error(String reason) {
    return new Verdict(Verdict.Status.ERROR, place() + reason, input, null, null, null, new Tally().counts(), null);
  }

  private String place() {
    return step < 0 ? "" : "step " + step + " at " + pathText() + (rule.isEmpty() ? "" : ", rule " + rule) + ": ";
  }

  private String pathText() {
    Deque<String> entries = new ArrayDeque<>();
    for (Turn turn = path; turn != null; turn = turn.before) {
      entries.push(Integer.toString(turn.index));
    }
    return "/" + String.join("/", entries);
  }
}
