package rescert.soundness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Refusal;
import rescert.replay.Replay;
import rescert.replay.Steps;

/** A trace that is written step by step, right or wrong. The kernel follows as far as it agrees. */
final class Draft {
  private static final JsonNode OPEN = Notation.json("{rule:'open', reason:''}");

  private final ObjectNode json;
  private final Deque<Goal> goals;

  private Draft(ObjectNode json, Deque<Goal> goals) {
    this.json = json;
    this.goals = goals;
  }

  /** Starts an open trace from top-level keys, of which {@code input} is needed. */
  static Draft of(JsonNode head) {
    ObjectNode json =
        (ObjectNode) Notation.json("{format:'rescert-trace', version:1, claim:{verdict:'open'}}");
    json.setAll((ObjectNode) head);
    json.putArray("proof").add(OPEN);
    Deque<Goal> goals = new ArrayDeque<>();
    try {
      goals.push(Replay.of(Outcome.bytes(json)).root().goal());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    json.putArray("proof");
    return new Draft(json, goals);
  }

  Draft copy() {
    return new Draft(json.deepCopy(), new ArrayDeque<>(goals));
  }

  /** The goal of the next step; null once all are closed, or a step was refused. */
  Goal goal() {
    return goals.peek();
  }

  int size() {
    return json.get("proof").size();
  }

  void set(String key, JsonNode value) {
    json.set(key, value);
  }

  /** Appends a step, with a fan's certificates filled in, and tells whether the kernel took it. */
  boolean add(ObjectNode step) {
    Goal goal = goals.poll();
    boolean fan = step.has("rays");
    ObjectNode written = fan ? FanDraft.complete(step, goal) : step;
    json.withArray("proof").add(written);
    if (goal == null) {
      return false;
    }
    try {
      Inference inference = Steps.read(written, goal).apply(goal);
      if (fan) {
        written.setAll((ObjectNode) Notation.json(inference.certificate()));
      }
      for (int i = inference.size() - 1; i >= 0; i--) {
        goals.push(inference.subgoal(i));
      }
      return true;
    } catch (Refusal refusal) {
      goals.clear();
      return false;
    }
  }

  /** Whether the kernel takes a step for a goal. */
  static boolean fits(ObjectNode step, Goal goal) {
    return new Draft(Notation.JSON.createObjectNode(), new ArrayDeque<>(List.of(goal))).add(step);
  }

  /** The trace so far, with the remaining goals left open. */
  ObjectNode finish() {
    ObjectNode trace = json.deepCopy();
    ArrayNode proof = trace.withArray("proof");
    goals.forEach(goal -> proof.add(OPEN.deepCopy()));
    return trace;
  }
}
