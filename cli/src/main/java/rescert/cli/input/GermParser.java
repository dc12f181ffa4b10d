package rescert.cli.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/**
 * Reads a germ as people type it, or paste it from another system or a paper. A text with two
 * likely readings is refused, since a proof about the wrong polynomial is worse than none.
 */
public final class GermParser {
  private GermParser() {}

  /**
   * Reads one or more texts, each holding a polynomial, several, or a short script.
   *
   * @throws InputException with the place and the cause, if they cannot be read in just one way
   */
  public static Germ parse(List<String> texts, Reading reading) {
    List<List<Token>> statements = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String label = texts.size() > 1 ? "polynomial " + (i + 1) : "";
      List<List<Token>> found = Statements.of(Lexer.tokens(Source.of(label, texts.get(i))));
      if (found.isEmpty() && texts.size() > 1) {
        throw new InputException(label + " is empty: no polynomial was given there");
      }
      statements.addAll(found);
    }
    AlgebraicCoefficient root = root(reading.root(), statements);
    List<String> coefficients = root == null ? List.of() : List.of(root.name());
    String listed = reading.variables();
    List<String> given = listed == null ? List.of() : NameList.parse("--vars", listed);
    if (!Collections.disjoint(given, coefficients)) {
      throw new InputException(
          coefficients.get(0)
              + " is the algebraic coefficient, so it cannot be among the variables");
    }
    Script script = Script.parse(statements, given, coefficients);
    Variables variables = Variables.of(script, coefficients);
    if (variables.names().isEmpty()) {
      // A constant still needs a space to live in.
      String name = coefficients.contains("x") ? "y" : "x";
      script = Script.parse(statements, List.of(name), coefficients);
      variables = Variables.of(script, coefficients);
    }
    List<String> names = variables.names();
    List<RationalPolynomial> polynomials =
        nonZero(Expansion.of(script, variables), root, names.size(), reading.product());
    List<BigFraction> point = Collections.nCopies(names.size(), BigFraction.ZERO);
    String at = reading.point();
    if (at != null) {
      point = Point.parse(at, names, !script.variables().isEmpty());
      for (RationalPolynomial polynomial : polynomials) {
        Point.checkShift(polynomial.numerator(), point);
      }
    }
    boolean ideal = polynomials.size() > 1 && !reading.product();
    return new Germ(
        names, polynomials, point, ideal, root == null ? null : root.after(names.size()));
  }

  /** Reads the option, or else takes Singular's {@code minpoly = …} out of the statements. */
  private static @Nullable AlgebraicCoefficient root(
      @Nullable String option, List<List<Token>> statements) {
    AlgebraicCoefficient root = null;
    if (option != null) {
      List<List<Token>> found = Statements.of(Lexer.tokens(Source.of("--root", option)));
      if (found.size() != 1) {
        throw new InputException("--root needs one minimal polynomial, such as \"a^2-2\"");
      }
      root = AlgebraicCoefficient.parse(found.get(0));
    }
    for (int i = statements.size() - 1; i >= 0; i--) {
      Cursor cursor = new Cursor(statements.get(i));
      if (cursor.peek().is("minpoly") && cursor.peek(1).is("=") && !cursor.peek(2).is("")) {
        if (root != null) {
          throw cursor.peek().refuse("only one algebraic coefficient is supported");
        }
        List<Token> statement = statements.remove(i);
        root = AlgebraicCoefficient.parseShortForm(statement.subList(2, statement.size()));
      }
    }
    return root;
  }

  /**
   * A zero generator adds nothing to an ideal, but a zero factor or polynomial has no resolution.
   */
  private static List<RationalPolynomial> nonZero(
      List<RationalPolynomial> polynomials,
      @Nullable AlgebraicCoefficient root,
      int variables,
      boolean product) {
    List<RationalPolynomial> kept = new ArrayList<>();
    for (RationalPolynomial polynomial : polynomials) {
      Polynomial numerator = polynomial.numerator();
      if (!numerator.isZero() && (root == null || !root.annuls(numerator, variables))) {
        kept.add(polynomial);
      }
    }
    if (kept.isEmpty() || (product && kept.size() < polynomials.size())) {
      throw new InputException("the input is the zero polynomial, which has no resolution");
    }
    return kept;
  }
}
