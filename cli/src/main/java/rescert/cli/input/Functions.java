package rescert.cli.input;

import java.util.Locale;

/** The names of functions that turn up in pasted text. */
final class Functions {
  private Functions() {}

  static boolean isNotPolynomial(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "sin",
          "cos",
          "tan",
          "cot",
          "sec",
          "csc",
          "sinh",
          "cosh",
          "tanh",
          "arcsin",
          "arccos",
          "arctan",
          "asin",
          "acos",
          "atan",
          "exp",
          "log",
          "ln",
          "abs",
          "sqrt",
          "cbrt",
          "rootof" ->
          true;
      default -> false;
    };
  }

  /** Tells whether a function leaves the value of its argument as it is. */
  static boolean isIdentity(String name) {
    return switch (name) {
      case "expand",
          "Expand",
          "factor",
          "Factor",
          "simplify",
          "Simplify",
          "sympify",
          "Integer",
          "print" ->
          true;
      default -> false;
    };
  }

  static boolean isIdeal(String name) {
    return switch (name) {
      case "ideal", "Ideal", "monomialIdeal", "PolynomialIdeal" -> true;
      default -> false;
    };
  }
}
