package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.List;

/** Forgets a factor or a boundary coordinate that is a unit. */
final class DropRule {
  private DropRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "factor?", "coordinate?", "proof?");
    require(step.has("factor") != step.has("coordinate"), "format.key", "it needs just one of \"factor\" and \"coordinate\"");
    Goal next = goal.copy();
    if (step.has("factor")) {
      Factor factor = next.factors.remove(step.get("factor").index(goal.factors.size()));
      Refutation.unit(goal, factor.polynomial(), step.optional("proof"), "drop.unit", "the factor");
    } else {
      int v = step.get("coordinate").index(goal.variables());
      require(goal.isBoundary(v), "drop.boundary", "the variable is not a boundary coordinate");
      Refutation.unit(goal, Polynomial.variable(v), step.optional("proof"), "drop.unit", "the coordinate");
      next.pairs.set(v, Pair.PLAIN);
    }
    return List.of(next);
  }
}
