package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.List;

/** Adjoins a simple root of an equation as an auxiliary variable. */
final class AdjoinRule {
  private AdjoinRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "equation", "value", "denominator?", "denominator_proof?", "root_proof?", "simple_proof?", "weights?");
    int u = goal.variables();
    Budget.check(Limit.VARIABLES, u + 1);
    Polynomial equation = Terms.normal(step.get("equation"), u + 1);
    Polynomial value = Terms.polynomial(step.get("value"), u + 1);
    Polynomial b = Terms.orOne(step, "denominator", u + 1);
    Json given = step.optional("weights");
    BigInteger[] weights = given == null ? new BigInteger[0] : given.integers();
    require(!value.support().get(u) && !b.support().get(u), "adjoin.value", "the value holds the new variable");
    Refutation.unit(goal, b, step.optional("denominator_proof"), "adjoin.denominator", "the denominator");
    Polynomial atValue = Expansion.substitute(equation, u, value, b);
    Refutation.vanishes(goal, atValue, step.optional("root_proof"), "adjoin.root", "the equation at the value");
    Polynomial slope = Expansion.substitute(equation.derivative(u), u, value, b);
    Refutation.unit(goal, slope, step.optional("simple_proof"), "adjoin.simple", "the derivative at the value");
    require(weights.length == goal.stack.size(), "adjoin.weights", "it needs one weight for each level");

    Goal next = goal.copy();
    for (int l = 0; l < weights.length; l++) {
      Level level = goal.stack.get(l).withWeight(u, weights[l]);
      require(level.pieces(equation).size() == 1, "adjoin.weights", "the equation is not homogeneous");
      next.stack.set(l, level);
    }
    next.pairs.add(Pair.PLAIN);
    next.auxiliary.set(u);
    next.equations.add(equation);
    return List.of(next.addNonzero(b).addZero(b.times(Polynomial.variable(u)).plus(value.negate())));
  }
}
