package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;

/** Closes a goal whose stratum has no point. */
final class EmptyRule {
  static List<Goal> apply(Json step, Goal goal) {
    require(new Refutation(goal).isRefutedBy(step.keys("rule proof").get("proof")), "empty.proof");
    return List.of();
  }
}
