package rescert.certifier;

import java.util.List;

/** Leaves a goal unproved. The tally counts these steps, and one makes the verdict open. */
final class OpenRule {
  static List<Goal> apply(Json step) {
    step.keys("rule reason").get("reason").text();
    return List.of();
  }
}
