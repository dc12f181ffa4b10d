package rescert.report.notation;

import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Writes prose and formulas in one markup language. All escaping happens here. */
public abstract sealed class Typesetter permits PlainText, Latex, Html {
  /** The signs that have space on both sides. */
  static final String SPACED = "=≠∼+−≤≥";

  public final String prose(Prose prose) {
    if (prose instanceof Prose.Words words) {
      return words(words.text());
    } else if (prose instanceof Prose.Code code) {
      return code(code.text());
    } else if (prose instanceof Prose.Inline inline) {
      return inline(inline.formula());
    }
    StringBuilder text = new StringBuilder();
    for (Prose part : ((Prose.Sequence) prose).parts()) {
      text.append(prose(part));
    }
    return text.toString();
  }

  /** Any text, such that it is read as text. */
  public abstract String words(String text);

  /** A formula, with whatever switches to mathematics and back. */
  public abstract String inline(Formula formula);

  abstract String code(String text);

  abstract String letters(String text);

  abstract String word(String text);

  abstract String digits(String text);

  abstract String sign(char sign);

  abstract String scripts(String base, @Nullable String below, @Nullable String above);

  abstract String grid(long[][] rows, int block);

  final String math(Formula formula) {
    if (formula instanceof Formula.Letters letters) {
      return letters(letters.text());
    } else if (formula instanceof Formula.Word word) {
      return word(word.text());
    } else if (formula instanceof Formula.Digits digits) {
      return digits(digits.text());
    } else if (formula instanceof Formula.Sign sign) {
      return sign(sign.sign());
    } else if (formula instanceof Formula.Scripts scripts) {
      return scripts(math(scripts.base()), scripts.below(), scripts.above());
    } else if (formula instanceof Formula.Grid grid) {
      return grid(grid.rows(), grid.block());
    }
    List<Formula> parts = ((Formula.Row) formula).parts();
    StringBuilder text = new StringBuilder();
    for (Formula part : parts) {
      text.append(math(part));
    }
    return text.toString();
  }

  /** A sign with its spaces, where the markup does not space mathematics by itself. */
  static String spaced(char sign) {
    if (SPACED.indexOf(sign) >= 0) {
      return " " + sign + " ";
    }
    return sign == ',' ? ", " : sign == '-' ? "−" : String.valueOf(sign);
  }

  /** Spells out the characters that would steer a terminal, reorder a line or not be seen. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            shown.append(codePoint(c));
        default -> shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  static String codePoint(int c) {
    return String.format(Locale.ROOT, "[U+%04X]", c);
  }
}
