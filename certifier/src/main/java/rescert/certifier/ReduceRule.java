package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.List;

/** Changes one generator without changing the ideal. */
final class ReduceRule {
  private ReduceRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "generator", "unit?", "proof?", "equations?", "generators?");
    int j = step.get("generator").index(goal.generators.size());
    Json others = step.optional("generators");
    Polynomial unit = Terms.orOne(step, "unit", goal.variables());
    Polynomial multiple =
        Terms.combination(step.optional("equations"), goal.equations, goal.variables())
            .plus(Terms.combination(others, goal.generators, goal.variables()));
    Refutation.unit(goal, unit, step.optional("proof"), "reduce.unit", "the unit");
    for (Json item : others == null ? new Json[0] : others.items()) {
      require(item.pair()[0].count() != j, "reduce.self", "the generator is reduced by itself");
    }
    Goal next = goal.copy();
    next.generators.set(j, goal.strip(unit.times(goal.generators.get(j)).plus(multiple.negate())));
    return List.of(next);
  }
}
