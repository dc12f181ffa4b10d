package rescert.kernel;

import rescert.kernel.algebra.Polynomial;

/** Divides the stratum into where a polynomial vanishes and where it does not. */
public record Split(Polynomial polynomial) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    Goal zero = goal.copy();
    Goal nonzero = goal.copy();
    zero.conditions = goal.conditions.add(goal.normal(polynomial), true);
    nonzero.conditions = goal.conditions.add(polynomial, false);
    return Inference.of(goal, Certificate.of("split").put("polynomial", polynomial), zero, nonzero);
  }
}
