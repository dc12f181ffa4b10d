package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** The input of a trace, as it is shown to a reader and as the root goal. */
record Problem(Verdict.Input shown, Goal goal) {
  static Problem read(Json input) {
    input.keys("variables polynomials point ideal root");
    List<String> variables = List.copyOf(input.get("variables").map(Json::text));
    List<String> names = new ArrayList<>(variables);
    Json root = input.has("root") ? input.get("root").keys("name polynomial") : null;
    String rootName = root == null ? null : root.get("name").text();
    if (rootName != null) {
      names.add(rootName);
    }
    Budget.check(Limit.VARIABLES, names.size());
    require(!variables.isEmpty() && new HashSet<>(names).size() == names.size(), "input.variables");
    for (String name : names) {
      require(Notation.isName(name), "input.variables", "name", Notation.quote(name));
    }
    List<Rational> point = input.get("point").map(Json::rational);
    require(point.size() == variables.size(), "input.point");
    Goal goal = new Goal(input.get("ideal").truth());
    goal.pairs.addAll(Collections.nCopies(names.size(), Pair.PLAIN));
    goal.vanishing.set(0, variables.size());

    List<String> texts = new ArrayList<>();
    for (Json json : input.get("polynomials").items()) {
      Rational scale = Rational.of(denominator(json));
      Polynomial p = goal.read().polynomial(json, c -> coefficient(c).times(scale).p());
      require(!p.isZero(), "input.polynomials");
      texts.add(Notation.polynomial(p, scale.p(), names));
      if (goal.ideal) {
        goal.generators.add(centre(p, point));
      } else {
        goal.factors.add(new Factor(centre(p, point), BigInteger.ONE));
      }
    }
    require(!texts.isEmpty(), "input.polynomials");
    String rootText = null;
    if (root != null) {
      Polynomial m = goal.read().normal(root.get("polynomial"));
      boolean alone = m.isFreeOf(Lists.members(goal.vanishing));
      require(alone && !m.isFreeOf(variables.size()), "input.root");
      goal.auxiliary.set(variables.size());
      goal.equations.add(m);
      rootText = Notation.polynomial(m, BigInteger.ONE, names);
    }
    List<String> at = List.copyOf(Lists.map(point, Rational::toString));
    return new Problem(
        new Verdict.Input(variables, List.copyOf(texts), at, goal.ideal, rootName, rootText), goal);
  }

  private static Rational coefficient(Json json) {
    return json.value() instanceof String ? json.rational() : Rational.of(json.integer());
  }

  /** Returns the least common denominator of a polynomial's coefficients. */
  private static BigInteger denominator(Json polynomial) {
    BigInteger common = BigInteger.ONE;
    for (Json term : polynomial.items()) {
      BigInteger q = term.length() == 0 ? BigInteger.ONE : coefficient(term.item(0)).q();
      common = Integers.times(common, q.divide(Integers.gcd(common, q)));
    }
    return common;
  }

  /** Returns normal(p(x + point)). */
  private static Polynomial centre(Polynomial p, List<Rational> point) {
    for (int v = 0; v < point.size(); v++) {
      if (!point.get(v).isZero()) {
        Polynomial a = Polynomial.monomial(point.get(v).p());
        Polynomial b = Polynomial.monomial(point.get(v).q());
        p = Expansion.substitute(p, v, b.times(Polynomial.variable(v)).plus(a), b);
      }
    }
    return p.strip();
  }

  /** The root goal's invariant: the root's polynomial has only simple roots. */
  void checkSeparable(Json proof) {
    if (goal.equations.isEmpty()) {
      require(proof.length() == 0, "input.separable");
    } else {
      Refutation.unit(goal, goal.chartDeterminant(), proof, "input.separable");
    }
  }
}
