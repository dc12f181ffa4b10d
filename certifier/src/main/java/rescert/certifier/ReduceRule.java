package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;

/** Changes one generator without changing the ideal. */
final class ReduceRule {
  static List<Goal> apply(Json step, Goal goal) {
    step.keys("rule generator unit proof equations generators");
    int j = step.get("generator").index(goal.generators.size());
    Polynomial unit = goal.read().orOne(step, "unit");
    Polynomial multiple = goal.read().combination(step.optional("equations"), goal.equations);
    Polynomial others = goal.read().combination(step.optional("generators"), goal.generators);
    Refutation.unit(goal, unit, step.optional("proof"), "reduce.unit");
    for (Json pair : step.optional("generators").items()) {
      require(pair.item(0).count() != j, "reduce.self");
    }
    Polynomial reduced = unit.times(goal.generators.get(j)).plus(others.plus(multiple).negate());
    Goal next = goal.copy();
    next.generators.set(j, goal.strip(reduced));
    return List.of(next);
  }
}
