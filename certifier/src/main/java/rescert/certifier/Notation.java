package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Writes polynomials, and text from the trace, so that neither can pass for something else. */
final class Notation {
  /** Writes p/denominator, with the terms in their order. */
  static String polynomial(Polynomial p, BigInteger denominator, List<String> names) {
    StringBuilder text = new StringBuilder();
    for (Term term : p.terms()) {
      boolean negative = term.coefficient().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      Rational size = Rational.of(term.coefficient().abs(), denominator);
      List<String> parts = new ArrayList<>();
      if (!size.isOne() || term.exponents().length == 0) {
        parts.add(size.toString());
      }
      for (int v = 0; v < term.exponents().length; v++) {
        Budget.spend(names.get(v).length());
        if (term.exponent(v) > 0) {
          parts.add(names.get(v) + (term.exponent(v) > 1 ? "^" + term.exponent(v) : ""));
        }
      }
      text.append(String.join("*", parts));
    }
    return text.toString();
  }

  /** Refuses a name such as "2" or "x + y", which would make a polynomial read as another. */
  static boolean isName(String name) {
    boolean valid = !name.isEmpty() && Character.isLetter(name.codePointAt(0));
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      valid &= Character.isLetterOrDigit(name.codePointAt(i)) || "_'".indexOf(name.charAt(i)) >= 0;
    }
    return valid;
  }

  static String quote(String text) {
    return '"' + printable(text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
  }

  /** Replaces the characters that would break a line, or steer a terminal. */
  static String printable(String text) {
    char[] safe = text.toCharArray();
    for (int i = 0; i < safe.length; i++) {
      int type = Character.getType(safe[i]);
      safe[i] = Character.LINE_SEPARATOR <= type && type <= Character.FORMAT ? '?' : safe[i];
    }
    return new String(safe);
  }
}
