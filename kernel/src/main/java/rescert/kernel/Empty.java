package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;

/** Closes a goal whose stratum has no point. */
public record Empty(Refutation proof) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    boolean refuted = proof.refutes(goal, goal.zeros(), new ArrayList<>(goal.conditions.nonzero()));
    require(refuted, "empty.proof", "the stratum is not shown to be empty");
    return Inference.of(goal, Certificate.of("empty").proof("proof", proof));
  }
}
