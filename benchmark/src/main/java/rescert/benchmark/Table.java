package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A Markdown table, and the summaries that go into its cells. A missing figure is NaN. */
final class Table {
  private final StringBuilder text;

  Table(String heading, String explanation, String... columns) {
    text = new StringBuilder("## " + heading + "\n\n" + explanation + "\n\n");
    text.append("| ").append(String.join(" | ", columns)).append(" |\n");
    text.append("|---").append("|--:".repeat(columns.length - 1)).append("|\n");
  }

  void row(Object... cells) {
    text.append("| ")
        .append(String.join(" | ", Arrays.stream(cells).map(Table::cell).toList()))
        .append(" |\n");
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? new BigDecimal(number, new MathContext(3)).toPlainString()
          : "-";
    }
    return value.toString();
  }

  static double field(JsonNode result, String name) {
    return result.path(name).asDouble(Double.NaN);
  }

  static DoubleStream column(List<JsonNode> results, String name) {
    return results.stream().mapToDouble(result -> field(result, name));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
