package rescert.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The input language of a computer algebra system, as far as an export needs it. */
public enum Dialect {
  SINGULAR("charts.sing"),
  MACAULAY2("charts.m2");

  /** Macaulay2 evaluates a sum by recursion, and a long one overflows its stack. */
  private static final int LONGEST_SUM = 100;

  private final String template;

  Dialect(String template) {
    this.template = template;
  }

  String template() {
    return template;
  }

  /** A string literal. Whatever could end it, or escape from it, is spelled out. */
  static String text(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      boolean plain = Character.isLetterOrDigit(c) || " _,.:/()[]+-*^='".indexOf(c) >= 0;
      literal.append(plain ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c));
    }
    return literal.append('"').toString();
  }

  String sum(List<String> terms) {
    if (this == MACAULAY2 && terms.size() > LONGEST_SUM) {
      return "(sum " + polynomials(terms) + ")";
    }
    return String.join("+", terms).replace("+-", "-");
  }

  /** Makes an expression, which may be a number, an element of the ring. */
  String element(String expression) {
    return (this == SINGULAR ? "poly(" : "inRing(") + expression + ")";
  }

  String list(List<String> entries) {
    String joined = String.join(", ", entries);
    return this == SINGULAR ? "list(" + joined + ")" : "{" + joined + "}";
  }

  /** A list of elements of the ring. Singular's is an ideal, which is (0) if there are none. */
  String polynomials(List<String> entries) {
    if (this == MACAULAY2) {
      return entries.isEmpty() ? "{}" : "inRing " + list(entries);
    }
    return "ideal(" + (entries.isEmpty() ? "0" : String.join(", ", entries)) + ")";
  }

  String matrix(List<List<String>> rows) {
    if (this == MACAULAY2) {
      return "matrix inRing " + list(rows.stream().map(this::list).toList());
    }
    String entries = polynomials(rows.stream().flatMap(List::stream).toList());
    return "matrix(" + entries + ", " + rows.size() + ", " + rows.size() + ")";
  }

  /** The statements that make one chart and append it to the list. */
  String chart(int number, List<Field> fields) {
    if (this == SINGULAR) {
      return fields.stream()
          .map(field -> "C." + field.name + " = " + field.value + ";\n")
          .collect(Collectors.joining("", "", "Charts[" + number + "] = C;\n"));
    }
    return fields.stream()
        .map(field -> "  \"" + field.name + "\" => " + field.value)
        .collect(Collectors.joining(",\n", "addChart {\n", "};\n"));
  }

  record Field(String name, String value) {}
}
