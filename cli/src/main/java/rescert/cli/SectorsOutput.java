package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Matrix;
import rescert.partition.MonomialMap;
import rescert.partition.Sectors;
import rescert.replay.Node;

/** What {@code partition} prints of one fan, as text and as JSON. */
record SectorsOutput(Node node, Sectors sectors, Formulas variables) implements JsonFields {
  void print(PrintStream out) {
    List<String> names = variables.names();
    String kind = sectors.fan().isWeighted() ? ", weighted" : "";
    out.print(
        Summary.line(
            "fan",
            node.path() + ", step " + node.number() + ", in " + String.join(", ", names) + kind));
    long[] exponents = sectors.exponents();
    List<String> polydisc = new ArrayList<>();
    for (int j = 0; j < exponents.length; j++) {
      polydisc.add("|" + names.get(j) + "| <= " + power("eps", exponents[j]));
    }
    out.print(
        Summary.line(
            "exponents", String.join(", ", polydisc) + " is covered where some |Y| <= eps"));
    long[] faces = sectors.interiorFaces();
    StringBuilder sum = new StringBuilder(String.valueOf(faces[faces.length - 1]));
    for (int j = faces.length - 2; j >= 0; j--) {
      sum.append((faces.length - j) % 2 == 0 ? " - " : " + ").append(faces[j]);
    }
    out.print(Summary.line("Euler count", sum + " = " + sectors.eulerCount()));
    Formulas chart = new Formulas(IntStream.range(0, names.size()).mapToObj(this::name).toList());
    for (int c = 0; c < sectors.maps().size(); c++) {
      MonomialMap map = sectors.maps().get(c);
      List<String> equations = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        equations.add(names.get(i) + " = " + chart.monomial(map.exponents().row(i), 1));
      }
      String cover = map.index() == 1 ? "" : " (a cover of degree " + map.index() + ")";
      out.print(Summary.line("sector " + c, String.join(", ", equations) + cover));
      out.print(Summary.line("", "phi = " + bump(map)));
    }
    for (Sectors.Conjugates pair : sectors.conjugates()) {
      out.print(
          Summary.line("conjugate", side(pair.first()) + " * " + side(pair.second()) + " = 1"));
    }
  }

  private String name(int coordinate) {
    return "Y" + coordinate;
  }

  private static String power(String base, long exponent) {
    return Formulas.power(base, new BigFraction(exponent));
  }

  private String side(Sectors.Side side) {
    return power(name(side.coordinate()), side.power()) + " of sector " + side.cone();
  }

  private List<String> coordinates(MonomialMap map) {
    return IntStream.range(0, map.variables().size())
        .mapToObj(j -> variables.monomial(map.inverse().row(j), map.index()))
        .toList();
  }

  private String bump(MonomialMap map) {
    return "b(|" + String.join("|)*b(|", coordinates(map)) + "|)";
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStringField("path", node.path());
    json.writeNumberField("step", node.number());
    JsonLine.writeStrings(json, "variables", variables.names());
    json.writeBooleanField("weighted", sectors.fan().isWeighted());
    write(json, "exponents", sectors.exponents());
    write(json, "interior_faces", sectors.interiorFaces());
    json.writeNumberField("euler", sectors.eulerCount());
    json.writeArrayFieldStart("sectors");
    for (int c = 0; c < sectors.maps().size(); c++) {
      MonomialMap map = sectors.maps().get(c);
      json.writeStartObject();
      json.writeNumberField("cone", c);
      write(json, "matrix", map.exponents());
      json.writeNumberField("index", map.index());
      write(json, "inverse", map.inverse());
      JsonLine.writeStrings(json, "coordinates", coordinates(map));
      json.writeStringField("bump", bump(map));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("conjugates");
    for (Sectors.Conjugates pair : sectors.conjugates()) {
      Sectors.Side first = pair.first();
      Sectors.Side second = pair.second();
      json.writeStartObject();
      write(json, "cones", first.cone(), second.cone());
      write(json, "coordinates", first.coordinate(), second.coordinate());
      write(json, "powers", first.power(), second.power());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, String name, long... values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private static void write(JsonGenerator json, String name, Matrix matrix) throws IOException {
    json.writeArrayFieldStart(name);
    for (long[] row : matrix.toArray()) {
      json.writeArray(row, 0, row.length);
    }
    json.writeEndArray();
  }
}
