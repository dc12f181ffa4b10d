package rescert.certifier;

import java.util.List;

/** Lists a fact that already holds on the stratum. */
final class DeriveRule {
  static List<Goal> apply(Json step, Goal goal) {
    Polynomial p = goal.read().normal(step.keys("rule polynomial list proof").get("polynomial"));
    boolean zero = step.get("list").oneOf("zero", "nonzero").equals("zero");
    if (zero) {
      Refutation.vanishes(goal, p, step.optional("proof"), "derive.proof");
    } else {
      Refutation.unit(goal, p, step.optional("proof"), "derive.proof");
    }
    return List.of(goal.copy().add(zero, p));
  }
}
