package rescert.certifier;

import java.util.List;

/** Cuts the stratum in two, by whether a polynomial vanishes. */
final class SplitRule {
  private SplitRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "polynomial");
    Polynomial g = Terms.normal(step.get("polynomial"), goal.variables());
    return List.of(goal.copy().addZero(g), goal.copy().addNonzero(g));
  }
}
