package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.BitSet;
import rescert.kernel.algebra.Polynomial;

/** Replaces a variable s by (s + shift)/denominator. */
public record Substitute(
    int variable,
    Polynomial shift,
    Polynomial denominator,
    Refutation denominatorProof,
    Refutation chartProof)
    implements Rule {
  @Override
  public Inference apply(Goal goal) {
    boolean boundary = Refusal.pick(goal.outsideFace().pairs, variable).isBoundary();
    require(!boundary, "substitute.boundary", "a boundary coordinate may not move");
    boolean free = goal.own(shift).degree(variable) + goal.own(denominator).degree(variable) == 0;
    require(free, "substitute.free", "the shift or the denominator holds the variable");
    denominatorProof.provesUnit(goal, denominator, "substitute.denominator");
    Stack stack = goal.stack;
    Polynomial numerator = Polynomial.variable(variable).add(shift);
    Goal next = goal.copy();
    if (!denominator.isZero()) {
      next.stack = stack.raise(variable, stack.weights(denominator, 0, stack.depth()));
    }
    boolean homogeneous = stack.isHomogeneous(denominator) && next.stack.isHomogeneous(numerator);
    require(homogeneous, "substitute.weights", "the substitution does not respect the gradings");
    next.conditions = goal.conditions.substitute(variable, numerator, denominator);
    next.transform(p -> p.substitute(variable, numerator, denominator));
    if (keepsChart(goal)) {
      require(chartProof.moves().isEmpty(), "substitute.chart", "the chart needs no proof");
    } else {
      chartProof.provesUnit(next, next.chartDeterminant(), "substitute.chart");
    }
    Certificate certificate = Certificate.of("substitute").put("variable", variable);
    certificate.put("shift", shift).unlessOne("denominator", denominator);
    certificate.proof("denominator_proof", denominatorProof).proof("chart_proof", chartProof);
    return Inference.of(goal, certificate, next);
  }

  /** Whether the new coordinates are a chart for a reason that needs no proof. */
  public boolean keepsChart(Goal goal) {
    boolean algebraic = false;
    for (int u : goal.auxiliaries()) {
      algebraic |= shift.degree(u) > 0 || denominator.degree(u) > 0;
    }
    BitSet local = goal.conditions.zeroVariables();
    local.andNot(goal.auxiliary);
    return !algebraic
        || goal.isAuxiliary(variable)
        || (local.get(variable) && shift.restrict(local).isZero());
  }
}
