package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Two threads against one, on the slowest germs that have many subgoals. */
final class ThreadsPart implements Part {
  private static final int GERMS = 5;
  private static final int LEAST_FANS = 10;
  private static final int RUNS = 3;

  @Override
  public String name() {
    return "threads";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    Map<String, JsonNode> ours = CorpusPart.results(bench);
    List<Match> chosen =
        Match.of(bench.corpus(), ours, List.copyOf(ours.values())).stream()
            .filter(match -> match.weFinished() && match.ours().path("fans").asInt() >= LEAST_FANS)
            .sorted(Comparator.comparingDouble(match -> -Table.field(match.ours(), "warm_seconds")))
            .limit(GERMS)
            .toList();
    List<JsonNode> results = new ArrayList<>();
    for (Match match : chosen) {
      ObjectNode result =
          Bench.result(match.germ().id()).put("fans", match.ours().path("fans").asInt());
      Path one = bench.folder().resolve("one-thread.json");
      Path two = bench.folder().resolve("two-threads.json");
      result.put("one", seconds(bench, match.germ(), 1, one));
      result.put("two", seconds(bench, match.germ(), 2, two));
      results.add(result.put("identical", Files.mismatch(one, two) < 0));
    }
    return results;
  }

  private static double seconds(Bench bench, Germ germ, int threads, Path trace)
      throws IOException {
    int timeout = 10 * bench.timeout();
    List<String> command = new Rescert(bench).command("resolve", "--json", "-o", trace.toString());
    command.addAll(List.of("--threads", "" + threads, "--timeout", "" + timeout));
    command.addAll(List.of("--vars", String.join(",", germ.vars()), "--"));
    command.addAll(germ.gens());
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      Run run = Run.of(command, Rescert.HEAP, timeout + 10);
      if (run.status() != 0) {
        throw new IOException(germ.id() + " is not complete with --threads " + threads);
      }
      times[i] = Table.field(Bench.JSON.readTree(run.output()), "seconds");
    }
    return Table.median(Arrays.stream(times));
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Table table =
        new Table(
            "Two threads against one",
            ("`resolve` in a new process on all cores, as the median of " + RUNS + " runs, on the")
                + (" slowest complete germs with " + LEAST_FANS + " fans or more. Java's compiler")
                + " threads use the same cores.",
            "germ",
            "fans",
            "one (s)",
            "two (s)",
            "ratio",
            "same trace");
    for (JsonNode result : results) {
      double one = Table.field(result, "one");
      double two = Table.field(result, "two");
      String same = result.path("identical").asBoolean() ? "yes" : "no";
      table.row(result.path("id").asText(), result.path("fans"), one, two, one / two, same);
    }
    return table.toString();
  }
}
