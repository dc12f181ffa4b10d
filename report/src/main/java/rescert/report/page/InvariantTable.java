package rescert.report.page;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import rescert.invariants.Divisor;
import rescert.invariants.DualGraph;
import rescert.invariants.Invariants;
import rescert.invariants.MonodromyZeta;
import rescert.invariants.PlaneCurve;
import rescert.invariants.TopologicalZeta;
import rescert.report.narrative.Block;
import rescert.report.narrative.Statement;
import rescert.report.notation.Formula;
import rescert.report.notation.Html;
import rescert.report.notation.Prose;

/** The part of the page with the values that are derived from the proof. */
final class InvariantTable {
  private static final Html HTML = new Html();
  private static final int MOST_DIVISORS = 200;
  private static final Pattern TOKEN = Pattern.compile("\\^?[0-9]+|[^ *]");
  private static final Map<String, String> TITLES =
      Map.of(
          "divisors", "divisors",
          "lct_multiplicity", "multiplicity of the threshold",
          "milnor", "Milnor number",
          "zeta", "topological zeta function",
          "monodromy_zeta", "monodromy zeta function",
          "delta", "delta invariant",
          "char_exponents", "characteristic exponents",
          "dual_graph", "dual graph");

  private final StringBuilder out = new StringBuilder();

  private InvariantTable() {}

  static String of(Invariants invariants) {
    InvariantTable table = new InvariantTable();
    table.out.append("<div class=beside><table class=facts>");
    table.values(invariants);
    DualGraph graph = invariants.dualGraph();
    table.out.append("</table>\n").append(graph == null ? "" : DualGraphPicture.of(graph));
    table.out.append("</div>\n");
    List<Block> blocks = new ArrayList<>();
    List<Divisor> divisors = invariants.divisors();
    if (divisors != null && !divisors.isEmpty()) {
      blocks.add(divisors(divisors));
    }
    Map<String, List<String>> missing = new LinkedHashMap<>();
    invariants
        .leftOut()
        .forEach(
            (key, why) -> missing.computeIfAbsent(why, w -> new ArrayList<>()).add(title(key)));
    missing.forEach(
        (why, titles) ->
            blocks.add(
                new Block.Paragraph(
                    new Prose.Words("Left out: " + Prose.list(titles) + " (" + why + ")."))));
    invariants.notes().forEach(note -> blocks.add(new Block.Paragraph(new Prose.Words(note))));
    return table.out + ProofPage.of(blocks);
  }

  private static String title(String key) {
    return TITLES.getOrDefault(key, key);
  }

  private void values(Invariants invariants) {
    Integer multiplicity = invariants.lctMultiplicity();
    if (multiplicity != null) {
      row("lct_multiplicity", Formula.number(multiplicity));
    }
    BigInteger milnor = invariants.milnor();
    if (milnor != null) {
      row("milnor", Formula.number(milnor.toString()));
    }
    PlaneCurve curve = invariants.curve();
    if (curve != null) {
      row("branches", Formula.number(curve.branches()));
      row("delta", Formula.number(curve.delta()));
      List<Formula> exponents =
          curve.characteristicExponents().stream().map(InvariantTable::vector).toList();
      row("char_exponents", Formula.join(',', exponents));
    }
    TopologicalZeta zeta = invariants.zeta();
    if (zeta != null) {
      quotient("zeta", zeta.formula());
    }
    MonodromyZeta monodromy = invariants.monodromyZeta();
    if (monodromy != null) {
      quotient("monodromy_zeta", monodromy.formula());
    }
  }

  private void row(String key, Formula value) {
    row(key, HTML.inline(value));
  }

  private void row(String key, String html) {
    out.append("<tr><th>").append(HTML.words(title(key))).append("<td>").append(html);
  }

  /** Sets a rational function, which has at most one slash, as a fraction. */
  private void quotient(String key, String formula) {
    String[] parts = formula.split("/", 2);
    if (parts.length == 1) {
      row(key, read(formula));
    } else {
      String above = HTML.inline(read(unbracketed(parts[0])));
      String below = HTML.inline(read(unbracketed(parts[1])));
      row(key, "<span class=fraction>" + above + below + "</span>");
    }
  }

  private static String unbracketed(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return text;
      }
    }
    return depth == 0 ? text : text.substring(1, text.length() - 1);
  }

  /** Reads the plain form in which the invariants print themselves. */
  private static Formula read(String text) {
    List<Formula> parts = new ArrayList<>();
    for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
      String token = matcher.group();
      if (token.startsWith("^")) {
        parts.add(new Formula.Scripts(parts.remove(parts.size() - 1), null, token.substring(1)));
      } else if (Character.isDigit(token.charAt(0))) {
        parts.add(Formula.number(token));
      } else {
        parts.add(Formula.of(text.startsWith("- ", matcher.start()) ? "−" : token));
      }
    }
    return new Formula.Row(parts);
  }

  private static Formula vector(List<Long> entries) {
    return Formula.vector(entries.stream().mapToLong(Long::longValue).toArray());
  }

  private static Block divisors(List<Divisor> divisors) {
    List<List<Formula>> rows = new ArrayList<>();
    for (Divisor divisor : divisors.subList(0, Math.min(MOST_DIVISORS, divisors.size()))) {
      BigFraction ratio = divisor.ratio();
      rows.add(
          List.of(
              divisor.isExceptional()
                  ? vector(divisor.ray())
                  : new Formula.Word("strict transform"),
              new Formula.Word(divisor.path()),
              Formula.number(divisor.n()),
              Formula.number(divisor.nu()),
              ratio == null ? Formula.number("infinity") : Statement.rational(ratio)));
    }
    List<Prose> head =
        List.of("ray", "path of its fan", "$N$", "$ν$", "$ν/N$").stream().map(Prose::of).toList();
    String shown = rows.size() < divisors.size() ? "The first " + rows.size() + " of " : "";
    return new Block.Aside(
        Prose.of(shown + Prose.count(divisors.size(), "divisor") + ", by rising $ν/N$"),
        List.of(new Block.Table(head, rows)));
  }
}
