package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.List;

/** Swaps the roles of a coordinate and an auxiliary variable. */
final class ExchangeRule {
  private ExchangeRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "coordinate", "auxiliary", "proof?");
    int v = step.get("coordinate").index(goal.variables());
    int u = step.get("auxiliary").index(goal.variables());
    require(!goal.auxiliary.get(v) && !goal.isBoundary(v) && goal.auxiliary.get(u), "exchange.roles", "it needs a coordinate off the boundary, and an auxiliary variable");
    Goal next = goal.copy();
    next.auxiliary.set(v);
    next.auxiliary.clear(u);
    Refutation.unit(next, next.chartDeterminant(), step.optional("proof"), "exchange.chart", "the new chart determinant");
    return List.of(next);
  }
}
