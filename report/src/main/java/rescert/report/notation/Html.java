package rescert.report.notation;

import org.checkerframework.checker.nullness.qual.Nullable;

/** Plain HTML. Unlike MathML it breaks long polynomials over lines and needs no special font. */
public final class Html extends Typesetter {
  @Override
  public String words(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String inline(Formula formula) {
    String math = math(formula);

    boolean brief =
        new PlainText().inline(formula).length() < PlainText.BRIEF || math.contains("<table");
    return "<span class=" + (brief ? "brief>" : "math>") + math + "</span>";
  }

  @Override
  String code(String text) {
    return "<code>" + words(text) + "</code>";
  }

  @Override
  String letters(String text) {
    return "<i>" + words(text) + "</i>";
  }

  @Override
  String word(String text) {
    return words(text);
  }

  @Override
  String digits(String text) {
    return words(text);
  }

  @Override
  String sign(char sign) {
    return sign == ' ' ? "&#8239;" : words(spaced(sign));
  }

  @Override
  String scripts(String base, @Nullable String below, @Nullable String above) {
    String sub = below == null ? "" : "<sub>" + words(below) + "</sub>";
    String sup = above == null ? "" : "<sup>" + words(above.replace('-', '−')) + "</sup>";
    if (below == null || above == null) {
      return base + sub + sup;
    }
    // A line could break before the box of stacked scripts.
    return "<span class=brief>" + base + "<span class=both>" + sub + sup + "</span></span>";
  }

  @Override
  String grid(long[][] rows, int block) {
    StringBuilder table = new StringBuilder("<table class=matrix>");
    for (int i = 0; i < rows.length; i++) {
      table.append(i > 0 && i == block ? "<tr class=ruled>" : "<tr>");
      for (int j = 0; j < rows[i].length; j++) {
        table.append(j > 0 && j == block ? "<td class=ruled>" : "<td>");
        table.append(Long.toString(rows[i][j]).replace('-', '−'));
      }
    }
    return table.append("</table>").toString();
  }
}
