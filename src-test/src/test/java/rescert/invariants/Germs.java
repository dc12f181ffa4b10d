package rescert.invariants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import rescert.api.ParseOptions;
import rescert.api.Rescert;
import rescert.api.ResolveOptions;
import rescert.api.Result;

/** Takes typed germs through the resolver and the certifier to their invariants. */
final class Germs {
  static final ObjectMapper JSON = new ObjectMapper();

  /** Far more than any germ here needs, so that a fault ends in a failure and not in a hang. */
  static final Duration AMPLE = Duration.ofSeconds(20);

  static final ResolveOptions DEFAULT = ResolveOptions.DEFAULT.withTimeout(AMPLE);
  static final ResolveOptions STRICT = DEFAULT.withStrict(true);
  static final ResolveOptions UNIMODULAR = DEFAULT.withUnimodular(true);

  private Germs() {}

  /** Commas separate the generators of an ideal. */
  static Result resolve(String text, ParseOptions reading, ResolveOptions options) {
    Result result = Rescert.resolve(Rescert.parse(List.of(text.split(",")), reading), options);
    assertEquals(Result.Status.COMPLETE, result.status(), text);
    return result;
  }

  static Invariants of(String text, ParseOptions reading, ResolveOptions options) {
    return Rescert.invariants(resolve(text, reading, options), AMPLE);
  }

  static Invariants of(String text, ParseOptions reading) {
    return of(text, reading, DEFAULT);
  }

  static Invariants of(String text) {
    return of(text, ParseOptions.DEFAULT);
  }

  static JsonNode json(Invariants invariants) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      invariants.writeFields(json);
      json.writeEndObject();
      json.flush();
      return JSON.readTree(text.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compares all that does not depend on the resolution. */
  static void assertSame(Invariants expected, Invariants actual, String what) {
    assertEquals(expected.zeta(), actual.zeta(), what);
    assertEquals(expected.monodromyZeta(), actual.monodromyZeta(), what);
    assertEquals(expected.lctMultiplicity(), actual.lctMultiplicity(), what);
    assertEquals(expected.milnor(), actual.milnor(), what);
    assertEquals(expected.curve(), actual.curve(), what);
    assertEquals(vertices(expected), vertices(actual), what);
  }

  private static List<String> vertices(Invariants invariants) {
    DualGraph graph = invariants.dualGraph();
    return graph == null ? null : graph.vertices().stream().map(String::valueOf).sorted().toList();
  }
}
