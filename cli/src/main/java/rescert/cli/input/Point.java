package rescert.cli.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Reads the point of a germ: {@code 1,0,-1/2}, {@code (1, 0.5)} or {@code x=1,y=0}. */
final class Point {
  private static final String LABEL = "--at";

  private Point() {}

  /**
   * Returns one coordinate for each variable.
   *
   * @param ordered whether the user chose the variables' order
   */
  static List<BigFraction> parse(String text, List<String> variables, boolean ordered) {
    List<List<Token>> items = items(Lexer.tokens(Source.of(LABEL, text)));
    if (!items.isEmpty() && items.get(0).get(0).isWord() && text.contains("=")) {
      return named(items, variables);
    }
    if (items.size() != variables.size()) {
      throw new InputException(
          (LABEL + " has " + items.size() + " coordinate(s), but the variables are ")
              + (String.join(", ", variables) + "; give one for each, or list them with --vars"));
    }
    List<BigFraction> point = new ArrayList<>();
    for (List<Token> item : items) {
      point.add(value(item));
    }
    if (!ordered
        && variables.contains("x")
        && variables.contains("w")
        && new HashSet<>(point).size() > 1) {
      throw new InputException(
          "w may come before x or after z, so the point is ambiguous; give the order with --vars");
    }
    return point;
  }

  private static List<BigFraction> named(List<List<Token>> items, List<String> variables) {
    List<BigFraction> point =
        new ArrayList<>(Collections.nCopies(variables.size(), BigFraction.ZERO));
    Set<String> missing = new LinkedHashSet<>(variables);
    for (List<Token> item : items) {
      Cursor cursor = new Cursor(item);
      String name = cursor.name();
      if (!missing.remove(name)) {
        throw item.get(0)
            .refuse(
                name
                    + " is given twice, or is not among the variables "
                    + String.join(", ", variables));
      } else if (!cursor.accept("=") || cursor.atEnd()) {
        throw cursor.unexpected("'=' and a number");
      }
      List<Token> value = new ArrayList<>();
      while (!cursor.atEnd()) {
        value.add(cursor.next());
      }
      point.set(variables.indexOf(name), value(value));
    }
    if (!missing.isEmpty()) {
      throw new InputException(LABEL + " gives no value for " + String.join(", ", missing));
    }
    return point;
  }

  private static List<List<Token>> items(List<Token> tokens) {
    List<List<Token>> items =
        tokens.isEmpty() ? List.of() : Brackets.items(Brackets.unwrapped(tokens));
    for (List<Token> item : items) {
      if (item.isEmpty()) {
        throw new InputException(LABEL + " has an empty coordinate; write it like 1,0,-1/2");
      }
    }
    return items;
  }

  private static BigFraction value(List<Token> item) {
    for (Token token : item) {
      if (token.isWord()) {
        throw token.refuse("a coordinate must be a rational number, such as -1/2");
      }
    }
    Script script = Script.parse(List.of(item), List.of("x"), List.of());
    List<RationalPolynomial> values = Expansion.of(script, Variables.of(script, List.of()));
    if (values.size() > 1) {
      throw item.get(0).refuse("a coordinate must be one number");
    }
    return new BigFraction(Arithmetic.numerator(values.get(0)), values.get(0).denominator());
  }

  /** Refuses a polynomial that grows past the size limit when the point is moved to the origin. */
  static void checkShift(Polynomial polynomial, List<BigFraction> point) {
    double expanded = 0;
    double box = 1;
    double bits = 0;
    for (int v = 0; v < polynomial.width(); v++) {
      box *= polynomial.degree(v) + 1.0;
      if (v < point.size() && !point.get(v).isZero()) {
        BigFraction value = point.get(v);
        int length =
            Math.max(value.getNumerator().abs().bitLength(), value.getDenominator().bitLength());
        bits += (double) length * polynomial.degree(v);
      }
    }
    for (int i = 0; i < polynomial.size(); i++) {
      double terms = 1;
      for (int v = 0; v < point.size(); v++) {
        terms *= point.get(v).isZero() ? 1 : polynomial.exponent(i, v) + 1.0;
      }
      expanded += terms;
    }
    double size = Math.min(expanded, box);
    if (bits > InputLimits.BITS
        || size > InputLimits.TERMS
        || size * bits / Long.SIZE > InputLimits.WORK) {
      throw new InputException(
          "moved to this point, the polynomial is past the size limit on terms or digits");
    }
  }
}
