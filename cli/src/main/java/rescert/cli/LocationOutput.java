package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Germ;
import rescert.kernel.Pair;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.Change;
import rescert.partition.Chart;
import rescert.partition.Location;
import rescert.partition.MonomialMap;
import rescert.partition.numeric.BigComplex;

/** What {@code locate} prints, as text and as JSON. */
record LocationOutput(Germ germ, Location location) implements JsonFields {
  private static final int JSON_DIGITS = 17;
  private static final int TEXT_DIGITS = 10;
  private static final int LONGEST_FORMULA = 200;

  String text() {
    StringBuilder text = new StringBuilder();
    Germ.Root coefficient = germ.root();
    BigComplex root = location.root();
    if (coefficient != null && root != null) {
      text.append(Summary.line("with", coefficient.name() + " = " + number(root)));
    }
    String count = String.valueOf(location.charts().size());
    text.append(Summary.line("charts", count + " (the cover is certified; the radii are not)"));
    if (!location.dominant()) {
      text.append(
          Summary.line(
              "note",
              "higher terms are not small at this point, so singular points that the trace does not"
                  + " speak of may be near"));
    }
    location.charts().forEach(chart -> text.append('\n').append(text(chart)));
    return text.toString();
  }

  private String text(Chart chart) {
    Formulas formulas = formulas(chart);
    String what = chart.cone() == null ? kind(chart) + " leaf" : "sector of cone " + chart.cone();
    String place = chart.node().path() + ", step " + chart.node().number() + ", " + what;
    StringBuilder text = new StringBuilder(Summary.line("chart", place));
    BigDecimal weight = new BigDecimal(chart.weight(), new MathContext(TEXT_DIGITS));
    text.append(Summary.line("weight", decimal(weight.stripTrailingZeros())));
    text.append(Summary.line("coordinates", values(chart, chart.coordinates())));
    if (!chart.node().goal().auxiliaries().isEmpty()) {
      text.append(Summary.line("auxiliary", values(chart, chart.node().goal().auxiliaries())));
    }
    String label = "map";
    for (List<String> change : map(chart)) {
      String line = String.join(", ", change);
      boolean fits = line.length() <= LONGEST_FORMULA;
      text.append(
          Summary.line(
              label, fits ? line : line.substring(0, LONGEST_FORMULA) + " ... (see --json)"));
      label = "then";
    }
    List<String> powers = new ArrayList<>();
    powers.add(formulas.monomial(chart.pairs().stream().mapToLong(Pair::n).toArray(), 1));
    List<String> values = new ArrayList<>();
    for (Chart.Transform transform : chart.transforms()) {
      String name = "F" + transform.factor();
      powers.add(Formulas.power(name, new BigFraction(transform.multiplicity())));
      values.add(", " + name + " = " + number(transform.value()));
    }
    if (powers.size() > 1) {
      powers.remove("1");
    }
    text.append(Summary.line("monomial", String.join("*", powers) + String.join("", values)));
    BigComplex unit = location.unit(chart);
    if (unit != null && !chart.isOpen()) {
      String size = germ.ideal() ? "max |generator|" : "|f|";
      text.append(Summary.line("unit", size + " / |monomial| = " + number(unit)));
    }
    return text.toString();
  }

  private Formulas formulas(Chart chart) {
    return Formulas.of(germ, chart.pairs().size());
  }

  private static String kind(Chart chart) {
    return chart.cone() != null ? "sector" : chart.isOpen() ? "open" : "crossing";
  }

  private String values(Chart chart, List<Integer> variables) {
    List<String> names = formulas(chart).names();
    return String.join(
        ", ",
        variables.stream()
            .map(v -> names.get(v) + " = " + number(chart.position().get(v)))
            .toList());
  }

  private static String number(BigComplex value) {
    BigComplex shown = value.rounded(TEXT_DIGITS);
    int sign = shown.imaginary().signum();
    if (sign == 0) {
      return decimal(shown.real());
    }
    String real = shown.real().signum() == 0 ? "" : decimal(shown.real()) + (sign > 0 ? "+" : "");
    return real + decimal(shown.imaginary()) + "i";
  }

  private static String decimal(BigDecimal value) {
    boolean whole = value.scale() < 0 && value.precision() - value.scale() <= TEXT_DIGITS;
    return whole ? value.toPlainString() : value.toString().replace('E', 'e');
  }

  /** Each change as equations: "old = new" under the same names, or one that defines a variable. */
  private List<List<String>> map(Chart chart) {
    Formulas formulas = formulas(chart);
    List<List<String>> changes = new ArrayList<>();
    List<String> translation = new ArrayList<>();
    for (int v = 0; v < germ.point().size(); v++) {
      BigFraction offset = germ.point().get(v);
      String name = formulas.names().get(v);
      if (!offset.isZero()) {
        String sign = offset.signum() < 0 ? " - " : " + ";
        translation.add(name + " = " + name + sign + Formulas.fraction(offset.abs()));
      }
    }
    if (!translation.isEmpty()) {
      changes.add(translation);
    }
    chart.changes().forEach(change -> changes.add(equations(change, formulas)));
    return changes;
  }

  private static List<String> equations(Change change, Formulas formulas) {
    List<String> equations = new ArrayList<>();
    if (change instanceof MonomialMap map) {
      Formulas local = formulas.select(map.variables());
      for (int i = 0; i < map.variables().size(); i++) {
        equations.add(local.names().get(i) + " = " + local.monomial(map.exponents().row(i), 1));
      }
    } else if (change instanceof Change.Shift shift) {
      String value = formulas.polynomial(Polynomial.variable(shift.variable()).add(shift.shift()));
      if (!shift.denominator().equals(Polynomial.ONE)) {
        value = "(" + value + ")/(" + formulas.polynomial(shift.denominator()) + ")";
      }
      equations.add(formulas.names().get(shift.variable()) + " = " + value);
    } else if (change instanceof Change.Auxiliary auxiliary) {
      equations.add("0 = " + formulas.polynomial(auxiliary.equation()));
    }
    return equations;
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    BigComplex root = location.root();
    if (root != null) {
      json.writeFieldName("root_value");
      write(json, root);
    }
    json.writeBooleanField("dominant", location.dominant());
    json.writeArrayFieldStart("charts");
    for (Chart chart : location.charts()) {
      json.writeStartObject();
      write(json, chart);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void write(JsonGenerator json, Chart chart) throws IOException {
    json.writeStringField("path", chart.node().path());
    json.writeNumberField("step", chart.node().number());
    json.writeStringField("kind", kind(chart));
    Integer cone = chart.cone();
    if (cone != null) {
      json.writeNumberField("cone", cone);
    }
    json.writeNumberField("weight", chart.weight());
    writeValues(json, chart, chart.coordinates(), "names", "coordinates");
    writeValues(json, chart, chart.node().goal().auxiliaries(), "auxiliary_names", "auxiliary");
    json.writeArrayFieldStart("pairs");
    for (int v : chart.coordinates()) {
      Pair pair = chart.pairs().get(v);
      json.writeArray(new long[] {pair.n(), pair.nu()}, 0, 2);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("factors");
    for (Chart.Transform transform : chart.transforms()) {
      json.writeStartObject();
      json.writeNumberField("factor", transform.factor());
      json.writeNumberField("multiplicity", transform.multiplicity());
      json.writeFieldName("value");
      write(json, transform.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    BigComplex unit = location.unit(chart);
    if (unit != null && !chart.isOpen()) {
      json.writeFieldName("unit");
      json.writeNumber(decimal(unit.rounded(JSON_DIGITS).real()));
    }
    json.writeArrayFieldStart("map");
    for (List<String> change : map(chart)) {
      json.writeArray(change.toArray(String[]::new), 0, change.size());
    }
    json.writeEndArray();
  }

  private void writeValues(
      JsonGenerator json, Chart chart, List<Integer> variables, String names, String values)
      throws IOException {
    JsonLine.writeStrings(json, names, formulas(chart).select(variables).names());
    json.writeArrayFieldStart(values);
    for (int v : variables) {
      write(json, chart.position().get(v));
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, BigComplex value) throws IOException {
    BigComplex shown = value.rounded(JSON_DIGITS);
    json.writeStartArray();
    json.writeNumber(decimal(shown.real()));
    json.writeNumber(decimal(shown.imaginary()));
    json.writeEndArray();
  }
}
