package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The input of a trace, as it is shown to a reader and as the polynomials that are checked. */
record Problem(Verdict.Input shown, List<Polynomial> polynomials, Rational[] point, @Nullable Polynomial root) {
  static Problem read(Json input) {
    input.keys("variables", "polynomials", "point", "ideal", "root?");
    Json root = input.find("root");
    String rootName = root == null ? null : root.keys("name", "polynomial").get("name").text();
    List<String> names = new ArrayList<>();
    for (Json name : input.get("variables").items()) {
      names.add(name.text());
    }
    List<String> variables = List.copyOf(names);
    if (rootName != null) {
      names.add(rootName);
    }
    Budget.check(Limit.VARIABLES, names.size());
    require(!variables.isEmpty() && !names.contains("") && new HashSet<>(names).size() == names.size(), "input.variables", "it needs a variable, and names that are distinct and not empty");
    Rational[] point = input.get("point").rationals();
    require(point.length == variables.size(), "input.point", "the point needs one coordinate for each variable");
    List<String> coordinates = new ArrayList<>();
    for (Rational coordinate : point) {
      coordinates.add(coordinate.toString());
    }
    List<Polynomial> polynomials = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Json json : input.get("polynomials").items()) {
      Rational[] coefficients = coefficients(json);
      Polynomial p = Terms.withCoefficients(json, names.size(), clearDenominators(coefficients));
      require(!p.isZero(), "input.polynomials", "a polynomial is 0");
      polynomials.add(p);
      texts.add(Notation.polynomial(p, coefficients, names));
    }
    require(!polynomials.isEmpty(), "input.polynomials", "there is no polynomial");
    Polynomial m = null;
    String rootText = null;
    if (root != null) {
      m = Terms.normal(root.get("polynomial"), names.size());
      require(m.support().nextSetBit(0) == variables.size(), "input.root", "the root's polynomial must hold the root, and no other variable");
      rootText = Notation.polynomial(m, coefficients(root.get("polynomial")), names);
    }
    boolean ideal = input.get("ideal").truth();
    Verdict.Input shown = new Verdict.Input(variables, List.copyOf(texts), List.copyOf(coordinates), ideal, rootName, rootText);
    return new Problem(shown, polynomials, point, m);
  }

  private static Rational[] coefficients(Json polynomial) {
    Json[] terms = polynomial.items();
    Rational[] coefficients = new Rational[terms.length];
    for (int t = 0; t < terms.length; t++) {
      Json c = Terms.coefficient(terms[t]);
      coefficients[t] = c.is(Tape.STRING) ? c.rational() : Rational.of(c.integer(), BigInteger.ONE);
    }
    return coefficients;
  }

  private static BigInteger[] clearDenominators(Rational[] coefficients) {
    BigInteger common = BigInteger.ONE;
    for (Rational c : coefficients) {
      common = Integers.times(common, c.denominator().divide(Integers.gcd(common, c.denominator())));
    }
    BigInteger[] cleared = new BigInteger[coefficients.length];
    for (int t = 0; t < cleared.length; t++) {
      cleared[t] = Integers.times(coefficients[t].numerator(), common.divide(coefficients[t].denominator()));
    }
    return cleared;
  }

  Goal rootGoal(@Nullable Json separable) {
    Goal goal = new Goal(shown.ideal());
    goal.pairs.addAll(Collections.nCopies(point.length, Pair.PLAIN));
    goal.vanishing.set(0, point.length);
    for (Polynomial p : polynomials) {
      if (goal.ideal) {
        goal.generators.add(centre(p));
      } else {
        goal.factors.add(new Factor(centre(p), BigInteger.ONE));
      }
    }
    Polynomial m = root;
    if (m == null) {
      require(separable == null, "input.separable", "there is a proof of separability, but no root");
    } else {
      goal.pairs.add(Pair.PLAIN);
      goal.auxiliary.set(point.length);
      goal.equations.add(m);
      Refutation.unit(goal, m.derivative(point.length), separable, "input.separable", "the derivative of the root's polynomial");
    }
    return goal;
  }

  /** Returns normal(p(x + point)). */
  private Polynomial centre(Polynomial p) {
    for (int v = 0; v < point.length; v++) {
      if (!point[v].isZero()) {
        Polynomial a = Polynomial.monomial(point[v].numerator(), new long[0]);
        Polynomial b = Polynomial.monomial(point[v].denominator(), new long[0]);
        p = Expansion.substitute(p, v, b.times(Polynomial.variable(v)).plus(a), b);
      }
    }
    return p.normal();
  }
}
