package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.ArrayList;
import java.util.List;

/** Closes a goal whose factors and boundary cross normally. */
final class CrossingRule {
  private CrossingRule() {}

  static List<Subgoal> apply(Json step, Goal goal, Tally tally) {
    step.keys("rule", "variables", "proof?", "generator?", "generator_proof?");
    int[] variables = step.get("variables").ascendingIndices(goal.variables());
    List<Polynomial> rows = new ArrayList<>(goal.equations);
    for (Factor factor : goal.factors) {
      rows.add(factor.polynomial());
      tally.divisor(factor.pair());
    }
    require(variables.length == rows.size(), "crossing.count", "it needs one variable for each equation and each factor");
    for (int v : variables) {
      require(!goal.isBoundary(v), "crossing.boundary", "one of the variables is a boundary coordinate");
    }
    Polynomial minor = Expansion.jacobian(rows, variables, goal.vanishing);
    Refutation.unit(goal, minor, step.optional("proof"), "crossing.minor", "the Jacobian minor");
    if (goal.ideal) {
      require(step.has("generator"), "crossing.generator", "an ideal needs a generator that is a unit");
      Polynomial generator = goal.generators.get(step.get("generator").index(goal.generators.size()));
      Refutation.unit(goal, generator, step.optional("generator_proof"), "crossing.generator", "the generator");
    } else {
      require(!step.has("generator") && !step.has("generator_proof"), "crossing.generator", "the input is not an ideal");
    }
    for (Pair pair : goal.pairs) {
      tally.divisor(pair);
    }
    return List.of();
  }
}
