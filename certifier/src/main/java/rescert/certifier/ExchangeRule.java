package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;

/** Swaps the roles of a coordinate and an auxiliary variable. */
final class ExchangeRule {
  static List<Goal> apply(Json step, Goal goal) {
    int v = step.keys("rule coordinate auxiliary proof").get("coordinate").index(goal.variables());
    int u = step.get("auxiliary").index(goal.variables());
    require(!goal.auxiliary.get(v) && !goal.isBoundary(v), "exchange.roles", "variable", v);
    require(goal.auxiliary.get(u), "exchange.roles", "variable", u);
    Goal next = goal.copy();
    next.auxiliary.set(v);
    next.auxiliary.clear(u);
    Refutation.unit(next, next.chartDeterminant(), step.optional("proof"), "exchange.chart");
    return List.of(next);
  }
}
