package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** Adds an auxiliary variable: the simple root of an equation that has a given value. */
public record Adjoin(
    Polynomial equation,
    Polynomial value,
    Polynomial denominator,
    Refutation denominatorProof,
    Refutation rootProof,
    Refutation simpleProof,
    List<Long> weights)
    implements Rule {
  public Adjoin {
    weights = List.copyOf(weights);
  }

  @Override
  public Inference apply(Goal goal) {
    int u = goal.outsideFace().variables();
    Goal next = goal.copy();
    next.setPair(u, Pair.NONE);
    next.auxiliary = (BitSet) goal.auxiliary.clone();
    next.auxiliary.set(u);
    next.equations = Goal.replace(goal.equations, goal.equations.size(), next.normal(equation));
    boolean free = next.own(value).degree(u) == 0 && next.own(denominator).degree(u) == 0;
    require(free, "adjoin.value", "the value holds the new variable");
    denominatorProof.provesUnit(goal, denominator, "adjoin.denominator");
    rootProof.provesZero(goal, equation.substitute(u, value, denominator), "adjoin.root");
    Polynomial slope = equation.derivative(u).substitute(u, value, denominator);
    simpleProof.provesUnit(goal, slope, "adjoin.simple");
    require(weights.size() == goal.stack.depth(), "adjoin.weights", "not one for each level");
    long[] weight = new long[weights.size()];
    Arrays.setAll(weight, weights::get);
    next.stack = goal.stack.raise(u, weight);
    require(next.stack.isHomogeneous(equation), "adjoin.weights", "the equation is inhomogeneous");
    Polynomial pin = denominator.multiply(Polynomial.variable(u)).subtract(value);
    next.conditions = goal.conditions.add(denominator, false).add(pin, true);
    Certificate certificate = Certificate.of("adjoin").put("equation", equation);
    certificate.put("value", value).unlessOne("denominator", denominator);
    certificate.proof("denominator_proof", denominatorProof).proof("root_proof", rootProof);
    certificate.proof("simple_proof", simpleProof).unlessEmpty("weights", weights);
    return Inference.of(goal, certificate, next);
  }
}
