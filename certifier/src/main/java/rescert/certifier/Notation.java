package rescert.certifier;

import java.util.ArrayList;
import java.util.List;

/** Writes polynomials, and text from the trace, so that neither can pass for something else. */
final class Notation {
  private Notation() {}

  /** Writes the terms of p in their order, with these coefficients in place of its own. */
  static String polynomial(Polynomial p, Rational[] coefficients, List<String> names) {
    StringBuilder text = new StringBuilder();
    for (int t = 0; t < p.size(); t++) {
      boolean negative = coefficients[t].numerator().signum() < 0;
      Rational size = negative ? coefficients[t].negate() : coefficients[t];
      text.append(t == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      List<String> parts = new ArrayList<>();
      for (int v = 0; v < p.width; v++) {
        if (p.exponent(t, v) > 0) {
          Budget.spend(names.get(v).length());
          parts.add(name(names.get(v)) + (p.exponent(t, v) > 1 ? "^" + p.exponent(t, v) : ""));
        }
      }
      if (parts.isEmpty() || !size.isOne()) {
        parts.add(0, size.toString());
      }
      text.append(String.join("*", parts));
    }
    return text.toString();
  }

  /** Quotes a name such as "2" or "x + y", which would make a polynomial read as another. */
  static String name(String name) {
    boolean plain = Character.isLetter(name.charAt(0));
    for (char c : name.toCharArray()) {
      plain &= Character.isLetterOrDigit(c) || "_'₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0;
    }
    return plain ? name : quote(name);
  }

  static String excerpt(String text) {
    return quote(text.length() > 60 ? text.substring(0, 60) + "..." : text);
  }

  private static String quote(String text) {
    return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Escapes the characters that would break a line, or steer a terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
