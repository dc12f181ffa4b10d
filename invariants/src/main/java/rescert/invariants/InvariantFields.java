package rescert.invariants;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.NonNull;

/** The invariants as JSON. Scripts depend on these names: add to them, never change one. */
final class InvariantFields {
  static final String DIVISORS = "divisors";
  static final String LCT_MULTIPLICITY = "lct_multiplicity";
  static final String ZETA = "zeta";
  static final String MONODROMY_ZETA = "monodromy_zeta";
  static final String MILNOR = "milnor";
  static final String BRANCHES = "branches";
  static final String DELTA = "delta";
  static final String CHAR_EXPONENTS = "char_exponents";
  static final String DUAL_GRAPH = "dual_graph";

  private final JsonGenerator json;

  private InvariantFields(JsonGenerator json) {
    this.json = json;
  }

  static void write(Invariants invariants, JsonGenerator json) throws IOException {
    InvariantFields fields = new InvariantFields(json);
    Integer multiplicity = invariants.lctMultiplicity();
    if (multiplicity != null) {
      json.writeNumberField(LCT_MULTIPLICITY, multiplicity.intValue());
    }
    BigInteger milnor = invariants.milnor();
    if (milnor != null) {
      json.writeNumberField(MILNOR, milnor);
    }
    TopologicalZeta zeta = invariants.zeta();
    if (zeta != null) {
      fields.zeta(zeta);
    }
    MonodromyZeta monodromy = invariants.monodromyZeta();
    if (monodromy != null) {
      fields.object(MONODROMY_ZETA, monodromy.exponents());
    }
    PlaneCurve curve = invariants.curve();
    if (curve != null) {
      fields.curve(curve);
    }
    DualGraph graph = invariants.dualGraph();
    if (graph != null) {
      fields.graph(graph);
    }
    List<Divisor> divisors = invariants.divisors();
    if (divisors != null) {
      fields.divisors(divisors);
    }
    if (!invariants.leftOut().isEmpty()) {
      fields.object("left_out", invariants.leftOut());
    }
    if (!invariants.notes().isEmpty()) {
      fields.list("notes", invariants.notes());
    }
  }

  private void zeta(TopologicalZeta zeta) throws IOException {
    json.writeObjectFieldStart(ZETA);
    list("num", zeta.numerator());
    list("den", zeta.denominator());
    json.writeEndObject();
    json.writeArrayFieldStart("poles");
    for (TopologicalZeta.Pole pole : zeta.poles()) {
      json.writeStartObject();
      json.writeStringField("s", pole.text());
      json.writeNumberField("order", pole.order());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void curve(PlaneCurve curve) throws IOException {
    json.writeNumberField(BRANCHES, curve.branches());
    json.writeNumberField(DELTA, curve.delta());
    list(CHAR_EXPONENTS, curve.characteristicExponents());
  }

  private void graph(DualGraph graph) throws IOException {
    json.writeObjectFieldStart(DUAL_GRAPH);
    json.writeArrayFieldStart("vertices");
    for (DualGraph.Vertex vertex : graph.vertices()) {
      json.writeStartObject();
      pair(vertex.multiplicity(), vertex.nu());
      json.writeNumberField("self_intersection", vertex.selfIntersection());
      json.writeEndObject();
    }
    json.writeEndArray();
    list("edges", graph.edges().stream().map(edge -> List.of(edge.from(), edge.to())).toList());
    json.writeArrayFieldStart("arrows");
    for (DualGraph.Arrow arrow : graph.arrows()) {
      json.writeStartObject();
      if (arrow.vertex() >= 0) {
        json.writeNumberField("vertex", arrow.vertex());
      }
      json.writeNumberField("N", arrow.multiplicity());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void divisors(List<Divisor> divisors) throws IOException {
    json.writeArrayFieldStart(DIVISORS);
    for (Divisor divisor : divisors) {
      json.writeStartObject();
      pair(divisor.n(), divisor.nu());
      if (divisor.isExceptional()) {
        json.writeStringField("path", divisor.path());
        list("ray", divisor.ray());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void pair(long n, long nu) throws IOException {
    json.writeNumberField("N", n);
    json.writeNumberField("nu", nu);
  }

  private <K extends @NonNull Object, V extends @NonNull Object> void object(
      String name, Map<K, V> entries) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<K, V> entry : entries.entrySet()) {
      json.writeObjectField(entry.getKey().toString(), entry.getValue());
    }
    json.writeEndObject();
  }

  private void list(String name, List<?> values) throws IOException {
    json.writeFieldName(name);
    list(values);
  }

  /** Numbers and strings need no codec, so this works with a bare generator. */
  private void list(List<?> values) throws IOException {
    json.writeStartArray();
    for (Object value : values) {
      if (value instanceof List<?> inner) {
        list(inner);
      } else if (value != null) {
        json.writeObject(value);
      }
    }
    json.writeEndArray();
  }
}
