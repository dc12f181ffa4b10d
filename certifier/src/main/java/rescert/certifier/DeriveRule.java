package rescert.certifier;

import java.util.List;

/** Lists a fact that already holds on the stratum. */
final class DeriveRule {
  private DeriveRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "polynomial", "list", "proof?");
    Polynomial p = Terms.normal(step.get("polynomial"), goal.variables());
    if (step.get("list").oneOf("zero", "nonzero").equals("zero")) {
      Refutation.vanishes(goal, p, step.optional("proof"), "derive.proof", "the polynomial");
      return List.of(goal.copy().addZero(p));
    }
    Refutation.unit(goal, p, step.optional("proof"), "derive.proof", "the polynomial");
    return List.of(goal.copy().addNonzero(p));
  }
}
