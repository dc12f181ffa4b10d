package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Jacobian;
import rescert.kernel.algebra.Polynomial;

/** Closes a goal whose factors and boundary cross normally, and whose generators hold a unit. */
public record Crossing(
    List<Integer> variables,
    Refutation proof,
    @Nullable Integer generator,
    Refutation generatorProof)
    implements Rule {
  public Crossing {
    variables = List.copyOf(variables);
  }

  @Override
  public Inference apply(Goal goal) {
    Refusal.ascending(variables, goal.variables());
    List<Polynomial> rows = new ArrayList<>(goal.equations);
    Pair least = Pair.NONE;
    for (Factor factor : goal.factors) {
      rows.add(factor.polynomial());
      least = least.least(factor.pair());
    }
    for (Pair pair : goal.pairs) {
      least = least.least(pair);
    }
    require(variables.size() == rows.size(), "crossing.count", "the minor is not square");
    for (int v : variables) {
      require(!goal.pair(v).isBoundary(), "crossing.boundary", "a variable is on the boundary");
    }
    Polynomial minor = Jacobian.determinant(rows, variables, goal.conditions.zeroVariables);
    proof.provesUnit(goal, minor, "crossing.minor");
    require(
        goal.generators.isEmpty()
            ? generator == null && generatorProof.moves().isEmpty()
            : generator != null,
        "crossing.generator",
        "a generator is named just for an ideal");
    if (generator != null) {
      Polynomial unit = Refusal.pick(goal.generators, generator);
      generatorProof.provesUnit(goal, unit, "crossing.generator");
    }
    Certificate certificate = Certificate.of("crossing").put("variables", variables);
    certificate.proof("proof", proof).put("generator", generator);
    Inference inference = Inference.of(goal, certificate.proof("generator_proof", generatorProof));
    inference.bound = least;
    return inference;
  }
}
