package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.BitSet;

/** Swaps the roles of a coordinate and an auxiliary variable. */
public record Exchange(int coordinate, int auxiliary, Refutation proof) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    boolean boundary = Refusal.pick(goal.outsideFace().pairs, coordinate).isBoundary();
    boolean solved = goal.isAuxiliary(Refusal.index(auxiliary, goal.variables()));
    require(
        solved && !boundary && !goal.isAuxiliary(coordinate),
        "exchange.roles",
        "it takes a coordinate off the boundary and an auxiliary variable");
    Goal next = goal.copy();
    next.auxiliary = (BitSet) goal.auxiliary.clone();
    next.auxiliary.set(coordinate);
    next.auxiliary.clear(auxiliary);
    proof.provesUnit(next, next.chartDeterminant(), "exchange.chart");
    Certificate certificate = Certificate.of("exchange").put("coordinate", coordinate);
    certificate.put("auxiliary", auxiliary).proof("proof", proof);
    return Inference.of(goal, certificate, next);
  }
}
