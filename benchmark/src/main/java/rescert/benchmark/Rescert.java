package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs rescert as its users do, through the launcher. */
record Rescert(Bench bench) {
  static final String HEAP = "-Xmx2g";

  /** The passes over the germs in the warm process, of which the last counts. */
  private static final int PASSES = 3;

  static boolean isComplete(JsonNode result) {
    return result.path("verdict").asText().equals("complete");
  }

  List<String> command(String... words) {
    List<String> command = new ArrayList<>(List.of(bench.root().resolve("rescert").toString()));
    command.addAll(List.of(words));
    return command;
  }

  /** One process on one core, which gives one result for each germ, in order. */
  List<JsonNode> batch(List<Germ> germs, String javaOptions, String... options) throws IOException {
    if (germs.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    for (Germ germ : germs) {
      lines.add(Bench.JSON.writeValueAsString(germ));
    }
    Path file = Files.write(bench.folder().resolve("germs"), lines);
    List<String> command =
        command("batch", file.toString(), "--jobs", "1", "--timeout", "" + bench.timeout());
    command.addAll(List.of(options));
    Run run =
        Run.of(Run.onOneCore(command), javaOptions, 60 + germs.size() * (bench.timeout() + 5.0));
    List<JsonNode> results = Bench.parse(run.output());
    if (results.size() != germs.size()) {
      throw new IOException(
          "batch gave " + results.size() + " results for " + germs.size() + " germs");
    }
    return results;
  }

  /** The results of a cold pass, with {@code bytes} and {@code warm_seconds} where complete. */
  List<JsonNode> coldAndWarm(List<Germ> germs, Path traces) throws IOException {
    if (Files.isDirectory(traces)) {
      // A trace that is already there would be verified, not searched for.
      try (Stream<Path> old = Files.list(traces)) {
        for (Path file : old.toList()) {
          Files.delete(file);
        }
      }
    }
    List<JsonNode> cold = batch(germs, HEAP, "--out", traces.toString());
    List<Germ> repeated = new ArrayList<>();
    for (int pass = 1; pass <= PASSES; pass++) {
      for (int i = 0; i < germs.size(); i++) {
        if (isComplete(cold.get(i))) {
          repeated.add(germs.get(i).named(pass + "-" + germs.get(i).id()));
        }
      }
    }
    Map<String, JsonNode> warm = Bench.byId(batch(repeated, HEAP));
    for (JsonNode result : cold) {
      String id = result.path("id").asText();
      JsonNode again = warm.get(PASSES + "-" + id);
      if (again != null && result instanceof ObjectNode fields) {
        fields.put("bytes", Files.size(traces.resolve(id + ".json")));
        fields.put("warm_seconds", again.path("seconds").asDouble());
        fields.put("warm_verify_seconds", again.path("verify_seconds").asDouble());
      }
    }
    return cold;
  }
}
