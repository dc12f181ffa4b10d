package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Replaces a variable s by (s + ψ)/b. */
final class SubstituteRule {
  static List<Goal> apply(Json step, Goal goal) {
    step.keys("rule variable shift denominator denominator_proof chart_proof");
    int s = step.get("variable").index(goal.variables());
    Polynomial shift = goal.read().polynomial(step.get("shift"));
    Polynomial b = goal.read().orOne(step, "denominator");
    require(!goal.isBoundary(s), "substitute.boundary");
    require(shift.isFreeOf(s) && b.isFreeOf(s), "substitute.free");
    Refutation.unit(goal, b, step.optional("denominator_proof"), "substitute.denominator");
    Goal next = goal.copy();
    next.stack.replaceAll(level -> regrade(level, s, shift, b));
    transform(next, s, Polynomial.variable(s).plus(shift), b);

    int[] auxiliary = Lists.members(goal.auxiliary);
    if (goal.auxiliary.get(s)
        || (shift.isFreeOf(auxiliary) && b.isFreeOf(auxiliary))
        || (goal.local().get(s) && shift.restrict(Lists.members(goal.local())).isZero())) {
      require(!step.has("chart_proof"), "substitute.chart");
    } else {
      Polynomial determinant = next.chartDeterminant();
      Refutation.unit(next, determinant, step.optional("chart_proof"), "substitute.chart");
    }
    return List.of(next);
  }

  private static Level regrade(Level level, int s, Polynomial shift, Polynomial b) {
    NavigableMap<BigInteger, Polynomial> pieces = level.pieces(b);
    require(pieces.size() == 1, "substitute.weights");
    BigInteger weight = level.grading().get(s).add(pieces.firstKey());
    require(Set.of(weight).containsAll(level.pieces(shift).keySet()), "substitute.weights");
    return level.withWeight(s, weight);
  }

  private static void transform(Goal next, int s, Polynomial a, Polynomial b) {
    if (next.vanishing.get(s) || next.units.get(s)) {
      (next.vanishing.get(s) ? next.zero : next.nonzero).add(Polynomial.variable(s));
      next.vanishing.clear(s);
      next.units.clear(s);
    }
    UnaryOperator<Polynomial> image = p -> Expansion.substitute(p, s, a, b);
    next.zero.replaceAll(image);
    next.nonzero.replaceAll(image);
    next.nonzero.add(b);
    next.tidy();
    next.equations.replaceAll(p -> next.strip(image.apply(p)));
    next.factors.replaceAll(f -> f.with(next.strip(image.apply(f.polynomial()))));
    next.generators.replaceAll(p -> next.strip(image.apply(p)));
  }
}
