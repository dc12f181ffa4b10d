package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Writes a factor, modulo the equations and up to a unit, as a monomial times powers of parts. */
final class RewriteRule {
  private RewriteRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "factor", "unit?", "proof?", "equations?", "monomial?", "parts?");
    int i = step.get("factor").index(goal.factors.size());
    Factor factor = goal.factors.get(i);
    Polynomial unit = Terms.orOne(step, "unit", goal.variables());
    Polynomial multiple = Terms.combination(step.optional("equations"), goal.equations, goal.variables());
    Refutation.unit(goal, unit, step.optional("proof"), "rewrite.unit", "the unit");
    long[] beta = monomial(step.optional("monomial"), goal);
    Polynomial r = unit.times(factor.polynomial());
    r = multiple.isZero() ? r : r.plus(multiple.negate());
    Json given = step.find("parts");
    List<Factor> parts = given == null ? quotient(r, beta) : parts(given, r, beta, goal);

    Goal next = goal.copy();
    for (int v = 0; v < beta.length; v++) {
      Pair pair = goal.pairs.get(v);
      BigInteger gain = factor.multiplicity().multiply(BigInteger.valueOf(beta[v]));
      next.pairs.set(v, new Pair(pair.n().add(gain), pair.nu()));
    }
    next.factors.remove(i);
    for (Factor part : parts) {
      Polynomial p = goal.strip(part.polynomial());
      if (!p.isOne()) {
        next.factors.add(i++, new Factor(p, Integers.times(factor.multiplicity(), part.multiplicity())));
      }
    }
    next.mergeFactors();
    return List.of(next);
  }

  private static long[] monomial(@Nullable Json json, Goal goal) {
    long[] beta = json == null ? new long[0] : json.counts();
    require(beta.length <= goal.variables(), "rewrite.monomial", "the monomial has a variable that the goal lacks");
    for (int v = 0; v < beta.length; v++) {
      require(beta[v] >= (v == beta.length - 1 ? 1 : 0), "rewrite.monomial", "an exponent is negative, or the last is 0");
      require(beta[v] == 0 || !(goal.auxiliary.get(v) || goal.units.get(v)), "rewrite.monomial", "the monomial holds an auxiliary variable or one of U");
    }
    Sum.checkExponents(beta);
    return beta;
  }

  private static List<Factor> quotient(Polynomial r, long[] beta) {
    require(!r.isZero(), "rewrite.identity", "the rewritten factor is 0");
    int[] variables = new int[beta.length];
    for (int v = 0; v < beta.length; v++) {
      require(r.leastExponent(v) >= beta[v], "rewrite.identity", "the monomial does not divide the factor");
      variables[v] = v;
    }
    return List.of(new Factor(r.divide(variables, beta), BigInteger.ONE));
  }

  private static List<Factor> parts(Json json, Polynomial r, long[] beta, Goal goal) {
    List<Factor> parts = new ArrayList<>();
    for (Json item : json.items()) {
      Json[] pair = item.pair();
      Polynomial p = Terms.normal(pair[0], goal.variables());
      require(pair[1].exponent() >= 1, "rewrite.power", "the power of a part is below 1");
      parts.add(new Factor(p, BigInteger.valueOf(pair[1].exponent())));
    }
    Polynomial product = Polynomial.monomial(BigInteger.ONE, beta);
    for (Factor part : parts) {
      product = Expansion.timesPower(product, part.polynomial(), part.multiplicity().longValueExact());
    }
    // The product is not 0, so neither is a factor that equals it.
    require(goal.strip(r).equals(goal.strip(product)), "rewrite.identity", "the factor is not the monomial times the parts");
    return parts;
  }
}
