package rescert.report.notation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Mathematics without markup. Only a {@link Typesetter} turns it into text, and escapes it. */
public sealed interface Formula {
  /** The name of a variable, which may be any text. */
  record Letters(String text) implements Formula {}

  /** Upright words, such as "det". */
  record Word(String text) implements Formula {}

  /** A number, or an index. */
  record Digits(String text) implements Formula {}

  /**
   * An operator, a relation or a bracket. A hyphen is the sign of a negative number, and a space is
   * thin.
   */
  record Sign(char sign) implements Formula {}

  /** A base with a subscript, a superscript or both. */
  record Scripts(Formula base, @Nullable String below, @Nullable String above) implements Formula {}

  /** A matrix, ruled after its first {@code block} rows and columns. */
  record Grid(long[][] rows, int block) implements Formula {}

  /** Formulas side by side. */
  record Row(List<Formula> parts) implements Formula {}

  /**
   * Reads a template of this program's own, never a user's text. Each {@code #} takes a formula. A
   * single letter is a variable, several are a word, and spaces are ignored.
   */
  static Formula of(String template, Formula... arguments) {
    return read(template, List.of(arguments).iterator());
  }

  /** As {@link #of}, for a template that shares its arguments with others. */
  static Formula read(String template, Iterator<Formula> arguments) {
    List<Formula> parts = new ArrayList<>();
    for (int i = 0, end = 1; i < template.length(); i = end++) {
      char c = template.charAt(i);
      if (c == '#') {
        parts.add(arguments.next());
      } else if (Character.isLetter(c)) {
        while (c < 128 && end < template.length() && Character.isLetter(template.charAt(end))) {
          end++;
        }
        String text = template.substring(i, end);
        parts.add(
            text.length() == 1
                ? new Letters(text)
                : new Row(List.of(new Word(text), new Sign(' '))));
      } else if (c != ' ') {
        parts.add(Character.isDigit(c) ? new Digits(String.valueOf(c)) : new Sign(c));
      }
    }
    return new Row(parts);
  }

  static Formula number(long value) {
    return number(Long.toString(value));
  }

  /** An integer, a fraction or "infinity", as a trace writes them. */
  static Formula number(String value) {
    if (value.startsWith("-")) {
      return of("-#", number(value.substring(1)));
    }
    return value.equals("infinity") ? new Sign('∞') : new Digits(value);
  }

  static Formula join(char separator, List<Formula> formulas) {
    List<Formula> parts = new ArrayList<>();
    for (Formula formula : formulas) {
      if (!parts.isEmpty()) {
        parts.add(new Sign(separator));
      }
      parts.add(formula);
    }
    return new Row(parts);
  }

  static Formula tuple(List<Formula> entries) {
    return of("(#)", join(',', entries));
  }

  static Formula vector(long... entries) {
    List<Formula> numbers = new ArrayList<>();
    for (long entry : entries) {
      numbers.add(number(entry));
    }
    return tuple(numbers);
  }

  /** This formula, which needs no brackets, to a power. */
  default Formula power(long exponent) {
    if (exponent == 1) {
      return this;
    }
    return this instanceof Scripts indexed
        ? new Scripts(indexed.base(), indexed.below(), Long.toString(exponent))
        : new Scripts(this, null, Long.toString(exponent));
  }
}
