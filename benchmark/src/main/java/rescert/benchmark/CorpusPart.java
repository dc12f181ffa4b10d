package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** rescert on the corpus. Other parts compare with these results, and replay these traces. */
final class CorpusPart implements Part {
  private static final String NAME = "rescert";

  static Path traces(Bench bench) {
    return bench.folder().resolve("traces");
  }

  /** The results by id, which are measured now if they are missing. */
  static Map<String, JsonNode> results(Bench bench) throws IOException {
    if (bench.load(NAME).isEmpty()) {
      bench.store(NAME, new CorpusPart().measure(bench));
    }
    return Bench.byId(bench.load(NAME));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    return new Rescert(bench).coldAndWarm(bench.corpus(), traces(bench));
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Map<String, JsonNode> byId = Bench.byId(results);
    Table table =
        new Table(
            "The corpus",
            "Search, kernel and replay together, with a heap of 2 GiB. Cold is a single pass of"
                + " `batch`; warm is the third pass in one process. Times and sizes are those of"
                + " the complete germs.",
            "group",
            "germs",
            "complete",
            "other threshold",
            "cold (s)",
            "warm (s)",
            "replay, cold (%)",
            "replay, warm (%)",
            "median trace (kB)",
            "largest trace (kB)");
    for (var group : bench.groups().entrySet()) {
      List<JsonNode> complete =
          group.getValue().stream()
              .map(germ -> byId.getOrDefault(germ.id(), Bench.result(germ.id())))
              .filter(Rescert::isComplete)
              .toList();
      Map<String, JsonNode> done = Bench.byId(complete);
      long differing =
          group.getValue().stream()
              .filter(germ -> differs(germ, done.getOrDefault(germ.id(), Bench.result(germ.id()))))
              .count();
      double cold = Table.column(complete, "seconds").sum();
      double warm = Table.column(complete, "warm_seconds").sum();
      table.row(
          group.getKey(),
          group.getValue().size(),
          complete.size(),
          differing,
          cold,
          warm,
          100 * Table.column(complete, "verify_seconds").sum() / cold,
          100 * Table.column(complete, "warm_verify_seconds").sum() / warm,
          Table.median(Table.column(complete, "bytes")) / 1000,
          Table.column(complete, "bytes").max().orElse(Double.NaN) / 1000);
    }
    List<String> rest =
        results.stream()
            .filter(r -> !Rescert.isComplete(r))
            .map(r -> r.path("id").asText())
            .toList();
    return table + "\nNot complete: " + (rest.isEmpty() ? "none" : String.join(", ", rest)) + ".\n";
  }

  private static boolean differs(Germ germ, JsonNode result) {
    return Rescert.isComplete(result)
        && !germ.lct().isEmpty()
        && !germ.lct().equals(result.path("lct").asText());
  }
}
