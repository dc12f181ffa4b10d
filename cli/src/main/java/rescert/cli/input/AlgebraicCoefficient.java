package rescert.cli.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rescert.kernel.Factor;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Factoring;

/**
 * A coefficient that is named by its minimal polynomial.
 *
 * @param name its name
 * @param polynomial its minimal polynomial, normal and in variable 0
 */
record AlgebraicCoefficient(String name, Polynomial polynomial) {
  /** Factoring has no bound on its time, so the degree has one. */
  private static final int MAX_DEGREE = 100;

  /** Reads a polynomial in one variable, and refuses it unless it is irreducible over Q. */
  static AlgebraicCoefficient parse(List<Token> tokens) {
    Set<String> names = new LinkedHashSet<>();
    for (Cursor cursor = new Cursor(tokens); !cursor.atEnd(); ) {
      if (cursor.peek().isWord()) {
        names.add(cursor.name());
      } else {
        cursor.next();
      }
    }
    if (names.size() != 1) {
      throw tokens.get(0).refuse("a minimal polynomial has exactly one variable, as in a^2-2");
    }
    return parse(tokens, names.iterator().next());
  }

  /** Reads a polynomial as Singular writes it, where a2 is a power. */
  static AlgebraicCoefficient parseShortForm(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.isWord()) {
        return parse(tokens, Letters.stem(token.text()));
      }
    }
    return parse(tokens);
  }

  private static AlgebraicCoefficient parse(List<Token> tokens, String name) {
    Token first = tokens.get(0);
    Script script = Script.parse(List.of(tokens), List.of(name), List.of());
    List<RationalPolynomial> values = Expansion.of(script, Variables.of(script, List.of()));
    Polynomial polynomial = values.get(0).numerator().normal();
    if (values.size() > 1 || polynomial.isConstant()) {
      throw first.refuse("give one minimal polynomial that is not constant, as in a^2-2");
    } else if (polynomial.degree(0) > MAX_DEGREE) {
      throw first.refuse("the minimal polynomial is past the degree limit of " + MAX_DEGREE);
    }
    AlgebraicCoefficient coefficient = new AlgebraicCoefficient(name, polynomial);
    coefficient.refuseReducible();
    return coefficient;
  }

  private void refuseReducible() {
    List<Factor> factors = Factoring.factor(polynomial);
    if (factors.size() == 1 && factors.get(0).multiplicity() == 1) {
      return;
    }
    List<String> texts = new ArrayList<>();
    for (Factor factor : factors) {
      String power = factor.multiplicity() > 1 ? "^" + factor.multiplicity() : "";
      texts.add("(" + text(factor.polynomial()) + ")" + power);
    }
    throw new InputException(
        ("the minimal polynomial " + text(polynomial) + " is reducible: its factors are ")
            + (String.join("*", texts) + "; give the one whose root you mean"));
  }

  private String text(Polynomial normal) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < normal.size(); i++) {
      BigInteger size = normal.coefficient(i).abs();
      int degree = normal.exponent(i, 0);
      text.append(i == 0 ? "" : normal.coefficient(i).signum() < 0 ? " - " : " + ");
      text.append(
          degree == 0 ? size.toString() : size.equals(BigInteger.ONE) ? name : size + "*" + name);
      text.append(degree > 1 ? "^" + degree : "");
    }
    return text.toString();
  }

  /** Returns this as the root of a germ with so many variables. */
  Germ.Root after(int variables) {
    return new Germ.Root(
        name, polynomial.substitute(0, Polynomial.variable(variables), Polynomial.ONE));
  }

  /** Tells whether a polynomial is 0 once the coefficient, variable {@code v}, takes its value. */
  boolean annuls(Polynomial p, int v) {
    if (p.degree(v) > MAX_DEGREE * 10) {
      throw new InputException(
          "the degree in " + name + " is past the limit of " + MAX_DEGREE * 10);
    }
    return Division.exact(p, after(v).polynomial()) != null;
  }
}
