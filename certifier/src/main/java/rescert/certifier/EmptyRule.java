package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.List;

/** Closes a goal whose stratum has no point. */
final class EmptyRule {
  private EmptyRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "proof");
    require(Refutation.provesEmpty(goal, step.get("proof")), "empty.proof", "the stratum is not shown to be empty");
    return List.of();
  }
}
