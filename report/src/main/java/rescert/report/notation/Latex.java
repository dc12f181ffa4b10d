package rescert.report.notation;

import org.checkerframework.checker.nullness.qual.Nullable;

/** LaTeX in ASCII that needs no package. */
public final class Latex extends Typesetter {
  @Override
  public String words(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String greek = Greek.name(c);
      if (greek != null) {
        escaped.append("\\ensuremath{\\").append(greek).append('}');
      } else if (c < ' ' || c > '~') {
        escaped.append('{').append(codePoint(c)).append('}');
      } else if ("\\{}$&#^_%~<>|\"`".indexOf(c) >= 0) {
        // The typewriter font has all of ASCII in place, whatever the document's encoding.
        escaped.append("\\texttt{\\char").append(c).append('}');
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }

  @Override
  public String inline(Formula formula) {
    return "\\(" + math(formula).strip() + "\\)";
  }

  @Override
  String code(String text) {
    return "\\texttt{" + words(text).replace("--", "-{}-") + "}";
  }

  @Override
  String letters(String text) {
    String greek = text.length() == 1 ? Greek.name(text.charAt(0)) : null;
    if (greek != null) {
      return "\\" + greek + " ";
    } else if (text.length() > 1 && text.matches(".'+")) {
      return "{" + letters(text.substring(0, 1)) + text.substring(1) + "}";
    } else if (text.chars().allMatch(c -> c < 128 && Character.isLetter(c))) {
      return text.length() == 1 ? text : "\\mathit{" + text + "}";
    }
    return "\\mbox{\\itshape " + words(text) + "}";
  }

  @Override
  String word(String text) {
    return "\\mbox{" + words(text) + "}";
  }

  @Override
  String digits(String text) {
    return text.replace("…", "\\ldots ");
  }

  @Override
  String sign(char sign) {
    String command =
        switch (sign) {
          case '−' -> "-";
          case ' ' -> "\\,";
          case '≠' -> "\\neq";
          case '∼' -> "\\sim";
          case '≤' -> "\\leq";
          case '≥' -> "\\geq";
          case '±' -> "\\pm ";
          case '∘' -> "\\circ ";
          case '·' -> "\\cdot ";
          case '⋯' -> "\\cdots ";
          case '∞' -> "\\infty ";
          case '⟨' -> "\\langle ";
          case '⟩' -> "\\rangle ";
          case ',' -> ",\\penalty700 ";
          default -> String.valueOf(sign);
        };
    return SPACED.indexOf(sign) >= 0 ? " " + command + " " : command;
  }

  @Override
  String scripts(String base, @Nullable String below, @Nullable String above) {
    return base.stripTrailing()
        + (below == null ? "" : "_{" + below + "}")
        + (above == null ? "" : "^{" + above + "}");
  }

  @Override
  String grid(long[][] rows, int block) {
    int width = rows[0].length;
    boolean ruled = 0 < block && block < width;
    String columns =
        ruled ? "r".repeat(block) + "|" + "r".repeat(width - block) : "r".repeat(width);
    StringBuilder array = new StringBuilder("\\left[\\begin{array}{" + columns + "}");
    for (int i = 0; i < rows.length; i++) {
      array.append(i == 0 ? "" : i == block ? " \\\\ \\hline " : " \\\\ ");
      for (int j = 0; j < width; j++) {
        array.append(j == 0 ? "" : " & ").append(rows[i][j]);
      }
    }
    return array.append("\\end{array}\\right]").toString();
  }
}
