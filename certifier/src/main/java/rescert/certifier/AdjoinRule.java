package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.List;

/** Adjoins a simple root of an equation as an auxiliary variable. */
final class AdjoinRule {
  static List<Goal> apply(Json step, Goal goal) {
    step.keys("rule equation value denominator denominator_proof root_proof simple_proof weights");
    int u = goal.variables();
    Budget.check(Limit.VARIABLES, u + 1);
    Goal next = goal.copy();
    next.pairs.add(Pair.PLAIN);
    Polynomial equation = next.read().normal(step.get("equation"));
    Polynomial value = next.read().polynomial(step.get("value"));
    Polynomial b = next.read().orOne(step, "denominator");
    List<BigInteger> weights = step.optional("weights").map(Json::integer);
    require(value.isFreeOf(u) && b.isFreeOf(u), "adjoin.value");
    Refutation.unit(goal, b, step.optional("denominator_proof"), "adjoin.denominator");
    Polynomial atValue = Expansion.substitute(equation, u, value, b);
    Refutation.vanishes(goal, atValue, step.optional("root_proof"), "adjoin.root");
    Polynomial slope = Expansion.substitute(equation.derivative(u), u, value, b);
    Refutation.unit(goal, slope, step.optional("simple_proof"), "adjoin.simple");
    require(weights.size() == goal.stack.size(), "adjoin.weights");
    for (int l = 0; l < weights.size(); l++) {
      next.stack.set(l, goal.stack.get(l).withWeight(u, weights.get(l)));
      require(next.stack.get(l).pieces(equation).size() == 1, "adjoin.weights", "level", l + 1);
    }
    next.auxiliary.set(u);
    next.equations.add(equation);
    Polynomial pin = b.times(Polynomial.variable(u)).plus(value.negate());
    return List.of(next.add(false, b).add(true, pin));
  }
}
