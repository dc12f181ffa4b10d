package rescert.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Rule;
import rescert.kernel.Split;

/** One checked step, with the goal to which it applies. */
public final class Node {
  final Inference inference;
  final List<Node> children = new ArrayList<>();

  /** For a fan, the entries that have a child, in order. */
  private final List<Fan.Orbit> branches = new ArrayList<>();

  private final int number;
  private final @Nullable Node parent;
  private final int position;
  private final Goal goal;
  private final Rule rule;
  private final JsonNode json;

  Node(
      int number, @Nullable Node parent, Goal goal, Rule rule, JsonNode json, Inference inference) {
    this.number = number;
    this.parent = parent;
    this.position = parent == null ? 0 : parent.children.size();
    this.goal = goal;
    this.rule = rule;
    this.json = json;
    this.inference = inference;
    if (rule instanceof Fan fan) {
      for (Fan.Orbit orbit : fan.orbits()) {
        if (orbit.by() != Fan.By.INDEPENDENT) {
          branches.add(orbit);
        }
      }
    }
  }

  /** The step's index in the trace's {@code proof}. */
  public int number() {
    return number;
  }

  /** The subgoals taken at each split and fan above, such as {@code /2/0}. The root has "/". */
  public String path() {
    return path(parent, position);
  }

  static String path(@Nullable Node parent, int position) {
    Deque<String> taken = new ArrayDeque<>();
    int index = position;
    for (Node above = parent; above != null; above = above.parent) {
      if (above.rule instanceof Split || above.rule instanceof Fan) {
        taken.push(Integer.toString(index));
      }
      index = above.position;
    }
    return "/" + String.join("/", taken);
  }

  /** The goal before the step. */
  public Goal goal() {
    return goal;
  }

  public Rule rule() {
    return rule;
  }

  /** The step as the trace has it, with its certificates. */
  public JsonNode json() {
    return json;
  }

  /** Null at the root. */
  public @Nullable Node parent() {
    return parent;
  }

  /** The index of this node among its parent's children. */
  public int position() {
    return position;
  }

  /** One node for each subgoal, in order. */
  public List<Node> children() {
    return Collections.unmodifiableList(children);
  }

  /** For a child of a fan, the entry whose subgoal or face goal it proves; otherwise null. */
  public Fan.@Nullable Orbit orbit() {
    return parent != null && parent.rule instanceof Fan ? parent.branches.get(position) : null;
  }
}
