package rescert.certifier;

import java.util.List;

/** Leaves a goal unproved, which makes the verdict open. */
final class OpenRule {
  private OpenRule() {}

  static List<Subgoal> apply(Json step, Tally tally) {
    step.keys("rule", "reason").get("reason").text();
    tally.openLeaf();
    return List.of();
  }
}
