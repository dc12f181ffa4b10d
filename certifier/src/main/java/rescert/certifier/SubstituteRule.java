package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;

/** Replaces a variable s by (s + ψ)/b. */
final class SubstituteRule {
  private SubstituteRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "variable", "shift", "denominator?", "denominator_proof?", "chart_proof?");
    int s = step.get("variable").index(goal.variables());
    Polynomial shift = Terms.polynomial(step.get("shift"), goal.variables());
    Polynomial b = Terms.orOne(step, "denominator", goal.variables());
    BitSet held = shift.support();
    held.or(b.support());
    require(!goal.isBoundary(s), "substitute.boundary", "a boundary coordinate may not be moved");
    require(!held.get(s), "substitute.free", "the shift or the denominator holds the variable");
    Refutation.unit(goal, b, step.optional("denominator_proof"), "substitute.denominator", "the denominator");
    Goal next = goal.copy();
    for (int l = 0; l < goal.stack.size(); l++) {
      next.stack.set(l, regrade(goal.stack.get(l), s, shift, b));
    }
    transform(next, s, Polynomial.variable(s).plus(shift), b);

    BitSet local = Integers.copy(goal.vanishing);
    local.andNot(goal.auxiliary);
    if (goal.auxiliary.get(s) || !held.intersects(goal.auxiliary) || (local.get(s) && shift.restrict(local).isZero())) {
      require(!step.has("chart_proof"), "substitute.chart", "the chart needs no proof here, but has one");
    } else {
      Refutation.unit(next, next.chartDeterminant(), step.optional("chart_proof"), "substitute.chart", "the new chart determinant");
    }
    return List.of(next);
  }

  private static Level regrade(Level level, int s, Polynomial shift, Polynomial b) {
    NavigableMap<BigInteger, Polynomial> pieces = level.pieces(b);
    require(pieces.size() == 1, "substitute.weights", "the denominator is not homogeneous");
    BigInteger weight = level.grading()[s].add(pieces.firstKey());
    for (BigInteger other : level.pieces(shift).keySet()) {
      require(other.equals(weight), "substitute.weights", "the shift does not have the variable's weight");
    }
    return level.withWeight(s, weight);
  }

  private static void transform(Goal next, int s, Polynomial a, Polynomial b) {
    if (next.vanishing.get(s) || next.units.get(s)) {
      (next.vanishing.get(s) ? next.zero : next.nonzero).add(Polynomial.variable(s));
      next.vanishing.clear(s);
      next.units.clear(s);
    }
    for (List<Polynomial> list : List.of(next.zero, next.nonzero)) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, Expansion.substitute(list.get(i), s, a, b));
      }
    }
    next.addNonzero(b);
    for (List<Polynomial> list : List.of(next.equations, next.generators)) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, next.strip(Expansion.substitute(list.get(i), s, a, b)));
      }
    }
    for (int i = 0; i < next.factors.size(); i++) {
      Factor factor = next.factors.get(i);
      next.factors.set(i, factor.with(next.strip(Expansion.substitute(factor.polynomial(), s, a, b))));
    }
  }
}
