package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** Forgets a factor, or else a boundary coordinate, that is a unit on the stratum. */
public record Drop(boolean factor, int index, Refutation proof) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    Goal next = goal.copy();
    if (factor) {
      proof.provesUnit(goal, Refusal.pick(goal.factors, index).polynomial(), "drop.unit");
      List<Factor> factors = new ArrayList<>(goal.factors);
      factors.remove(index);
      next.factors = List.copyOf(factors);
    } else {
      boolean boundary = Refusal.pick(goal.pairs, index).isBoundary();
      require(boundary, "drop.boundary", "the variable is not a boundary coordinate");
      proof.provesUnit(goal, Polynomial.variable(index), "drop.unit");
      next.setPair(index, Pair.NONE);
    }
    Certificate certificate = Certificate.of("drop").put(factor ? "factor" : "coordinate", index);
    return Inference.of(goal, certificate.proof("proof", proof), next);
  }
}
