package rescert.report.notation;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Unicode text for a terminal. */
public final class PlainText extends Typesetter {
  /** A space at which a line should not break. */
  public static final char TIE = '\u00a0';

  /** A shorter formula reads better whole, at the start of the next line. */
  static final int BRIEF = 28;

  private static final String DIGITS = "0123456789-,";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋,";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻,";

  @Override
  public String words(String text) {
    return visible(text);
  }

  @Override
  public String inline(Formula formula) {
    String text = math(formula);
    return text.length() < BRIEF ? text.replace(' ', TIE) : text.replace(" = ", TIE + "=" + TIE);
  }

  @Override
  String code(String text) {
    return visible(text);
  }

  @Override
  String letters(String text) {
    return visible(text);
  }

  @Override
  String word(String text) {
    return visible(text);
  }

  @Override
  String digits(String text) {
    return visible(text);
  }

  @Override
  String sign(char sign) {
    return spaced(sign);
  }

  @Override
  String scripts(String base, @Nullable String below, @Nullable String above) {
    return base + shifted(below, LOWERED) + shifted(above, RAISED);
  }

  private static String shifted(@Nullable String digits, String forms) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; digits != null && i < digits.length(); i++) {
      text.append(forms.charAt(DIGITS.indexOf(digits.charAt(i))));
    }
    return text.toString();
  }

  /** One line for each row, all of the same width. */
  @Override
  String grid(long[][] rows, int block) {
    int[] widths = new int[rows[0].length];
    for (long[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        widths[j] = Math.max(widths[j], Long.toString(row[j]).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      String brackets =
          rows.length == 1 ? "[]" : i == 0 ? "⎡⎤" : i == rows.length - 1 ? "⎣⎦" : "⎢⎥";
      StringBuilder line = new StringBuilder().append(brackets.charAt(0));
      for (int j = 0; j < widths.length; j++) {
        String entry = Long.toString(rows[i][j]).replace('-', '−');
        line.append(j == 0 ? "" : j == block ? " │ " : " ");
        line.append(" ".repeat(widths[j] - entry.length())).append(entry);
      }
      lines.add(line.append(brackets.charAt(1)).toString());
    }
    return String.join("\n", lines);
  }
}
