package rescert.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import rescert.invariants.Divisor;
import rescert.invariants.DualGraph;
import rescert.invariants.Invariants;
import rescert.invariants.MonodromyZeta;
import rescert.invariants.PlaneCurve;
import rescert.invariants.TopologicalZeta;

/** The invariants as text for a mathematician. */
final class InvariantsSummary {
  private static final int SHORT_TABLE = 20;

  private final StringBuilder text = new StringBuilder();
  private final boolean full;

  private InvariantsSummary(boolean full) {
    this.full = full;
  }

  static String of(Invariants invariants, boolean full) {
    InvariantsSummary summary = new InvariantsSummary(full);
    summary.values(invariants);
    PlaneCurve curve = invariants.curve();
    if (curve != null) {
      summary.curve(curve);
    }
    DualGraph graph = invariants.dualGraph();
    if (graph != null) {
      summary.graph(graph);
    }
    List<Divisor> divisors = invariants.divisors();
    if (divisors != null && !divisors.isEmpty()) {
      summary.divisors(divisors);
    }
    if (!summary.text.isEmpty()) {
      summary.text.insert(0, "\nDerived exactly from the certified trace, but not certified:\n");
    }
    summary.leftOut(invariants.leftOut());
    invariants.notes().forEach(note -> summary.text.append("\nNote: " + note + ".\n"));
    return summary.text.toString();
  }

  private void values(Invariants invariants) {
    Integer multiplicity = invariants.lctMultiplicity();
    if (multiplicity != null) {
      line("threshold's multiplicity", multiplicity.toString());
    }
    BigInteger milnor = invariants.milnor();
    if (milnor != null) {
      line("Milnor number", milnor + (milnor.signum() == 0 ? " (a smooth point)" : ""));
    }
    TopologicalZeta zeta = invariants.zeta();
    if (zeta != null) {
      line("topological zeta", zeta.formula());
      List<String> poles = new ArrayList<>();
      for (TopologicalZeta.Pole pole : zeta.poles()) {
        poles.add(pole.text() + (pole.order() > 1 ? " (order " + pole.order() + ")" : ""));
      }
      line("its poles", poles.isEmpty() ? "none" : String.join(", ", poles));
    }
    MonodromyZeta monodromy = invariants.monodromyZeta();
    if (monodromy != null) {
      line("monodromy zeta", monodromy.formula());
    }
  }

  private void curve(PlaneCurve curve) {
    line("branches", Integer.toString(curve.branches()));
    line("delta", Long.toString(curve.delta()));
    List<String> branches = new ArrayList<>();
    for (List<Long> exponents : curve.characteristicExponents()) {
      branches.add(tuple(exponents).replaceFirst(",", ";"));
    }
    line("characteristic exponents", String.join(", ", branches));
  }

  private void graph(DualGraph graph) {
    if (graph.vertices().isEmpty()) {
      line("dual graph", "no vertex: the curve has normal crossings as it is");
      return;
    }
    List<List<String>> meets = new ArrayList<>();
    graph.vertices().forEach(vertex -> meets.add(new ArrayList<>()));
    for (DualGraph.Edge edge : graph.edges()) {
      meets.get(edge.from()).add("E" + (edge.to() + 1));
      meets.get(edge.to()).add("E" + (edge.from() + 1));
    }
    for (DualGraph.Arrow arrow : graph.arrows()) {
      long m = arrow.multiplicity();
      meets.get(arrow.vertex()).add(m == 1 ? "branch" : "branch (" + m + "-fold)");
    }
    List<List<String>> rows = new ArrayList<>();
    for (DualGraph.Vertex vertex : graph.vertices()) {
      rows.add(
          List.of(
              "E" + (rows.size() + 1),
              Long.toString(vertex.multiplicity()),
              Long.toString(vertex.nu()),
              Long.toString(vertex.selfIntersection()),
              String.join(", ", meets.get(rows.size()))));
    }
    table("dual graph of the minimal resolution", List.of("", "N", "nu", "E.E", "meets"), rows);
  }

  private void divisors(List<Divisor> divisors) {
    List<List<String>> rows = new ArrayList<>();
    for (Divisor divisor : divisors) {
      BigFraction ratio = divisor.ratio();
      rows.add(
          List.of(
              Long.toString(divisor.n()),
              Long.toString(divisor.nu()),
              ratio == null ? "-" : ratio.toString().replace(" ", ""),
              divisor.isExceptional()
                  ? "ray " + tuple(divisor.ray()) + " at " + divisor.path()
                  : "strict transform"));
    }
    table("divisors of the trace", List.of("N", "nu", "nu/N", "from"), rows);
  }

  /** All columns but the last are flush right. */
  private void table(String title, List<String> heading, List<List<String>> rows) {
    List<List<String>> shown = new ArrayList<>(List.of(heading));
    shown.addAll(full ? rows : rows.subList(0, Math.min(SHORT_TABLE, rows.size())));
    int[] widths = new int[heading.size() - 1];
    for (List<String> row : shown) {
      for (int j = 0; j < widths.length; j++) {
        widths[j] = Math.max(widths[j], row.get(j).length());
      }
    }
    text.append('\n').append(title).append('\n');
    for (List<String> row : shown) {
      for (int j = 0; j < widths.length; j++) {
        text.append(" ".repeat(2 + widths[j] - row.get(j).length())).append(row.get(j));
      }
      text.append("  ").append(row.get(widths.length)).append('\n');
    }
    if (shown.size() <= rows.size()) {
      text.append("  and " + (rows.size() - SHORT_TABLE) + " more; --full prints them\n");
    }
  }

  private void leftOut(Map<String, String> reasons) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    reasons.forEach((name, why) -> names.computeIfAbsent(why, none -> new ArrayList<>()).add(name));
    text.append(names.isEmpty() ? "" : "\nLeft out:\n");
    names.forEach((why, all) -> text.append("  " + String.join(", ", all) + ": " + why + "\n"));
  }

  private void line(String label, String value) {
    text.append(String.format(Locale.ROOT, "%-26s%s\n", label, value));
  }

  private static String tuple(List<Long> entries) {
    return entries.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
  }
}
