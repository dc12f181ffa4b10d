package rescert.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import rescert.invariants.Invariants;
import rescert.replay.Replay;

/** Traces for the tests. Those beside this class are frozen, so tests may quote them. */
public final class Samples {
  static final ObjectMapper JSON = new ObjectMapper();

  /** Text that would be markup, or code, in each of the output languages. */
  static final String MARKUP =
      "</script><img src=a id=injected>&amp;@proof@ \\input{a}$%#^^5c~_} \"; ERROR(\"a\"); //\\"
          + "\n--\u001b[2J\u202e é漢😀";

  private Samples() {}

  public static List<Path> all() {
    try {
      return traces(Path.of(Samples.class.getResource("cusp.json").toURI()).getParent());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The project's archive, or the folder that the property rescert.traces names. */
  static List<Path> archive() {
    Path archive = Path.of(System.getProperty("rescert.root"), "traces");
    return traces(Path.of(System.getProperty("rescert.traces", archive.toString())));
  }

  private static List<Path> traces(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.json(\\.gz)?")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Excerpt named(String name) throws IOException {
    return of(json(name));
  }

  static Excerpt read(Path file) throws IOException {
    return Excerpt.whole(Replay.of(file));
  }

  static ObjectNode json(String name) throws IOException {
    return (ObjectNode) JSON.readTree(Samples.class.getResourceAsStream(name + ".json"));
  }

  static Excerpt of(ObjectNode trace) throws IOException {
    return Excerpt.whole(Replay.of(JSON.writeValueAsBytes(trace)));
  }

  static Excerpt renamed(String name, String... variables) throws IOException {
    ObjectNode trace = json(name);
    ArrayNode names = ((ObjectNode) trace.get("input")).putArray("variables");
    Stream.of(variables).forEach(names::add);
    return of(trace);
  }

  /** The cusp, given up at once for a reason. */
  static Excerpt open(String reason) throws IOException {
    ObjectNode trace = json("cusp");
    trace.remove("witness");
    trace.putObject("claim").put("verdict", "open");
    trace.putArray("proof").addObject().put("rule", "open").put("reason", reason);
    return of(trace);
  }

  /** Markup in a reason, and then names that mean something else in some output language. */
  static List<Excerpt> withMarkup() throws IOException {
    return List.of(
        open(MARKUP),
        renamed("two-pairs", "漢é", "a__b'"),
        renamed("two-pairs", "quit", "R"),
        renamed("two-pairs", "x", "x2"),
        renamed("two-pairs", "x'", "X_1"),
        renamed("two-pairs", "α", "long".repeat(100)));
  }

  static String page(Excerpt proof) {
    return Reports.page(proof, Invariants.of(proof.replay(), Duration.ofSeconds(20)), false);
  }
}
