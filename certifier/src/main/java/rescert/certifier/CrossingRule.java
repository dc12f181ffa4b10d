package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.ArrayList;
import java.util.List;

/** Closes a goal whose factors and boundary cross normally. */
final class CrossingRule {
  static List<Goal> apply(Json step, Goal goal, Tally tally) {
    step.keys("rule variables proof generator generator_proof");
    int[] variables = step.get("variables").ascendingIndices(goal.variables());
    List<Polynomial> rows = new ArrayList<>(goal.equations);
    rows.addAll(Lists.map(goal.factors, Factor::polynomial));
    require(variables.length == rows.size(), "crossing.count");
    for (int v : variables) {
      require(!goal.isBoundary(v), "crossing.boundary", "variable", v);
    }
    Polynomial minor = Expansion.jacobian(rows, variables, Lists.members(goal.vanishing));
    Refutation.unit(goal, minor, step.optional("proof"), "crossing.minor");
    require(step.has("generator") == goal.ideal, "crossing.generator");
    require(goal.ideal || !step.has("generator_proof"), "crossing.generator");
    if (goal.ideal) {
      Polynomial generator = step.get("generator").in(goal.generators);
      Refutation.unit(goal, generator, step.optional("generator_proof"), "crossing.generator");
    }
    goal.pairs.forEach(tally::divisor);
    goal.factors.forEach(factor -> tally.divisor(factor.pair()));
    return List.of();
  }
}
