package rescert.kernel;

import rescert.kernel.algebra.Polynomial;

/** Lists a condition that the stratum already meets. */
public record Derive(Polynomial polynomial, boolean zero, Refutation proof) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    if (zero) {
      proof.provesZero(goal, goal.normal(polynomial), "derive.proof");
    } else {
      proof.provesUnit(goal, goal.normal(polynomial), "derive.proof");
    }
    Goal next = goal.copy();
    next.conditions = goal.conditions.add(polynomial, zero);
    Certificate certificate = Certificate.of("derive").put("polynomial", polynomial);
    certificate.put("list", zero ? "zero" : "nonzero").proof("proof", proof);
    return Inference.of(goal, certificate, next);
  }
}
