package rescert.certifier;

import java.util.List;

/** Cuts the stratum in two, by whether a polynomial vanishes. */
final class SplitRule {
  static List<Goal> apply(Json step, Goal goal) {
    Polynomial g = goal.read().normal(step.keys("rule polynomial").get("polynomial"));
    return List.of(goal.copy().add(true, g), goal.copy().add(false, g));
  }
}
