package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;

/** Forgets a factor or a boundary coordinate that is a unit. */
final class DropRule {
  static List<Goal> apply(Json step, Goal goal) {
    Goal next = goal.copy();
    if (step.has("factor")) {
      int i = step.keys("rule factor proof").get("factor").index(goal.factors.size());
      Refutation.unit(goal, goal.factors.get(i).polynomial(), step.optional("proof"), "drop.unit");
      next.factors.remove(i);
    } else {
      int v = step.keys("rule coordinate proof").get("coordinate").index(goal.variables());
      require(goal.isBoundary(v), "drop.boundary");
      Refutation.unit(goal, Polynomial.variable(v), step.optional("proof"), "drop.unit");
      next.pairs.set(v, Pair.PLAIN);
    }
    return List.of(next);
  }
}
