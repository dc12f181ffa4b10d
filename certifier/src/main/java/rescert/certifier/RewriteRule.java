package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Writes a factor, modulo the equations and up to a unit, as a monomial times powers of parts. */
final class RewriteRule {
  static List<Goal> apply(Json step, Goal goal) {
    step.keys("rule factor unit proof equations monomial parts");
    int i = step.get("factor").index(goal.factors.size());
    BigInteger m = goal.factors.get(i).multiplicity();
    Polynomial unit = goal.read().orOne(step, "unit");
    Polynomial multiple = goal.read().combination(step.optional("equations"), goal.equations);
    Refutation.unit(goal, unit, step.optional("proof"), "rewrite.unit");
    Json monomial = step.optional("monomial");
    long[] beta = Lists.longs(monomial.length(), v -> monomial.item(v).exponent());
    Goal next = goal.copy();
    for (int v = 0; v < beta.length; v++) {
      boolean allowed = beta[v] > 0 ? !goal.auxiliary.get(v) && !goal.units.get(v) : beta[v] == 0;
      require(allowed && v < goal.variables() && beta[beta.length - 1] != 0, "rewrite.monomial");
      Pair pair = goal.pairs.get(v);
      next.pairs.set(v, new Pair(pair.n().add(m.multiply(BigInteger.valueOf(beta[v]))), pair.nu()));
    }
    Polynomial r = unit.times(goal.factors.get(i).polynomial()).plus(multiple.negate());
    next.factors.remove(i);
    for (Factor part : step.has("parts") ? parts(step, r, beta, goal) : quotient(r, beta)) {
      Polynomial p = goal.strip(part.polynomial());
      if (!p.isOne()) {
        next.factors.add(i++, new Factor(p, Integers.times(m, part.multiplicity())));
      }
    }
    next.mergeFactors();
    return List.of(next);
  }

  private static List<Factor> quotient(Polynomial r, long[] beta) {
    require(!r.isZero(), "rewrite.identity");
    int[] variables = new int[beta.length];
    for (int v = 0; v < beta.length; v++) {
      require(r.leastExponent(v) >= beta[v], "rewrite.identity", "variable", v);
      variables[v] = v;
    }
    return List.of(new Factor(r.divide(variables, beta), BigInteger.ONE));
  }

  private static List<Factor> parts(Json step, Polynomial r, long[] beta, Goal goal) {
    List<Factor> parts = new ArrayList<>();
    Polynomial product = Polynomial.monomial(BigInteger.ONE, beta);
    for (Json part : step.get("parts").items()) {
      Polynomial p = goal.read().normal(part.pair().item(0));
      long power = part.item(1).exponent();
      require(power >= 1, "rewrite.power");
      parts.add(new Factor(p, BigInteger.valueOf(power)));
      product = Expansion.timesPower(product, p, power);
    }
    // The product is not 0, so neither is an R that equals it.
    require(goal.strip(r).equals(goal.strip(product)), "rewrite.identity");
    return parts;
  }
}
