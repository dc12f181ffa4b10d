package rescert.resolver.tree;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Proof;
import rescert.kernel.Rule;

/** A goal of the proof under construction. One thread at a time works on a node. */
public final class Node {
  private final @Nullable Link link;
  private @Nullable Goal goal;
  private @Nullable Inference inference;
  private List<Node> children = List.of();
  private @Nullable Proof proof;
  private @Nullable Divisor divisor;

  private Node(@Nullable Link link, @Nullable Goal goal) {
    this.link = link;
    this.goal = goal;
  }

  public static Node root(Goal goal) {
    return new Node(null, goal);
  }

  public @Nullable Link link() {
    return link;
  }

  /** The goal, which is made when it is first needed. */
  public Goal goal() {
    Goal made = goal;
    if (made == null) {
      if (link == null) {
        throw new IllegalStateException("the root is finished");
      }
      made = link.inference().subgoal(link.index());
      goal = made;
    }
    return made;
  }

  /** Has the kernel check a step, in place of any earlier one, and returns its subgoals. */
  public List<Node> apply(Rule rule) {
    Inference checked = rule.apply(goal());
    List<Node> subgoals = new ArrayList<>();
    for (int i = 0; i < checked.size(); i++) {
      subgoals.add(new Node(new Link(link, checked, i), null));
    }
    inference = checked;
    children = subgoals;
    divisor = null;
    return subgoals;
  }

  /** Applies a rule with one subgoal. */
  public Node then(Rule rule) {
    return apply(rule).get(0);
  }

  /** Takes a finished proof of this goal. */
  public void adopt(Proof finished) {
    proof = finished;
  }

  /** Notes a divisor of this goal, after its step is applied. */
  public void note(Divisor found) {
    divisor = Divisor.better(divisor, found);
  }

  /** The best divisor at this goal or, once it is finished, below it. */
  public @Nullable Divisor divisor() {
    return divisor;
  }

  /** Turns the subtree into a proof and lets go of its goals. Every goal in it has a step. */
  public Proof finish() {
    Proof finished = proof;
    if (finished == null) {
      Inference step = inference;
      if (step == null) {
        throw new IllegalStateException("a goal was forgotten");
      }
      List<Proof> proofs = new ArrayList<>();
      for (Node child : children) {
        proofs.add(child.finish());
        divisor = Divisor.better(divisor, child.divisor);
      }
      finished = step.close(proofs);
      proof = finished;
      goal = null;
      inference = null;
      children = List.of();
    }
    return finished;
  }
}
