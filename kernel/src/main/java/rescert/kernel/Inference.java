package rescert.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A checked step: if its subgoals are resolved, so is its goal. */
public final class Inference {
  private final Object conclusion;
  private final Certificate certificate;
  private final List<Object> premises;
  private final IntFunction<Goal> subgoals;

  /** The least ν/N that the step brings into the lower bound. */
  Pair bound = Pair.NONE;

  boolean open;

  /** A step whose subgoals are made on demand, and bear these tokens. */
  Inference(Goal goal, Certificate certificate, List<Object> tokens, IntFunction<Goal> subgoals) {
    this.conclusion = goal.token;
    this.certificate = certificate;
    this.premises = tokens;
    this.subgoals = subgoals;
  }

  static Inference of(Goal goal, Certificate certificate, Goal... subgoals) {
    List<Object> tokens = new ArrayList<>();
    for (Goal subgoal : subgoals) {
      tokens.add(subgoal.token);
    }
    return new Inference(goal, certificate, tokens, index -> subgoals[index]);
  }

  public Certificate certificate() {
    return certificate;
  }

  /** The number of subgoals. */
  public int size() {
    return premises.size();
  }

  public Goal subgoal(int index) {
    return subgoals.apply(index);
  }

  /** Leaves a subgoal open without making it. */
  public Proof leaveOpen(int index, String reason) {
    return new Proof(premises.get(index), Open.certificate(reason), List.of(), Pair.NONE, false);
  }

  /** Proves the goal from one proof for each subgoal, in order. */
  public Proof close(List<Proof> proofs) {
    List<Proof> children = List.copyOf(proofs);
    Refusal.require(children.size() >= size(), "proof.missing", "a subgoal has no proof");
    Refusal.require(children.size() <= size(), "proof.extra", "a proof has no subgoal");
    Pair least = bound;
    boolean complete = !open;
    for (int i = 0; i < size(); i++) {
      Proof child = children.get(i);
      Refusal.require(child.goal.equals(premises.get(i)), "proof.missing", "another goal's proof");
      least = least.least(child.bound());
      complete &= child.isComplete();
    }
    return new Proof(conclusion, certificate, children, least, complete);
  }
}
