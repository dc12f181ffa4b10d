package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The heap of each group, of the replay alone, and of a long batch, from the collector's log. */
final class HeapPart implements Part {
  private static final Pattern COLLECTION = Pattern.compile("(\\d+)M->(\\d+)M");

  /** So small that collections are frequent, and what is left after one is near the live data. */
  private static final String YOUNG = " -Xmn16m";

  @Override
  public String name() {
    return "heap";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    Rescert rescert = new Rescert(bench);
    Map<String, JsonNode> known = CorpusPart.results(bench);
    Path log = Files.createTempFile("rescert-benchmark", ".log");
    String logged = YOUNG + " -Xlog:gc:file=" + log + "::filecount=0";
    List<JsonNode> results = new ArrayList<>();
    try {
      for (var group : bench.groups().entrySet()) {
        List<Germ> germs =
            group.getValue().stream()
                .filter(germ -> Rescert.isComplete(known.getOrDefault(germ.id(), Bench.result(""))))
                .toList();
        if (!group.getKey().equals("all") && !germs.isEmpty()) {
          List<JsonNode> run = rescert.batch(germs, Rescert.HEAP + logged);
          results.add(row("`batch`, " + group.getKey(), 2048, run, log));
        }
      }
      List<String> verify =
          rescert.command("verify", "--json", CorpusPart.traces(bench).toString());
      Run replay = Run.of(Run.onOneCore(verify), "-Xmx512m" + logged, 3600);
      results.add(row("`verify`, every trace", 512, Bench.parse(replay.output()), log));
      for (int count : new int[] {1000, 10_000}) {
        List<Germ> germs = bench.chosen(smallGerms(count));
        if (!germs.isEmpty()) {
          results.add(
              row("`batch`, small germs", 64, rescert.batch(germs, "-Xmx64m" + logged), log));
        }
      }
    } finally {
      Files.delete(log);
    }
    return results;
  }

  /** All different, so that nothing can be shared between them. */
  private static List<Germ> smallGerms(int count) {
    List<Germ> germs = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      String f = "(y^2-" + i + "*x^3)^2+x^" + (7 + i % 5);
      germs.add(new Germ("small-" + i, "", List.of("x", "y"), List.of(f), ""));
    }
    return germs;
  }

  private static JsonNode row(String what, int limit, List<JsonNode> run, Path log)
      throws IOException {
    int before = 0;
    int after = 0;
    for (Matcher pause = COLLECTION.matcher(Files.readString(log)); pause.find(); ) {
      before = Math.max(before, mebibytes(pause, 1));
      after = Math.max(after, mebibytes(pause, 2));
    }
    return Bench.result(what)
        .put("limit", limit)
        .put("germs", run.size())
        .put("complete", run.stream().filter(Rescert::isComplete).count())
        .put("open", run.stream().filter(r -> r.path("verdict").asText().equals("open")).count())
        .put("peak", before)
        .put("kept", after);
  }

  private static int mebibytes(Matcher pause, int group) {
    return Integer.parseInt(String.valueOf(pause.group(group)));
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Table table =
        new Table(
            "Heap",
            "One process for each row, with a young generation of 16 MiB. The peak is the most in"
                + " use before a collection, and the last column the most left after one, which"
                + " includes old garbage. A group's row has the germs that were complete above.",
            "run",
            "limit (MiB)",
            "germs",
            "complete",
            "open",
            "peak (MiB)",
            "after collection (MiB)");
    for (JsonNode result : results) {
      boolean collected = result.path("peak").asInt() > 0;
      table.row(
          result.path("id").asText(),
          result.path("limit"),
          result.path("germs"),
          result.path("complete"),
          result.path("open"),
          collected ? result.path("peak") : "no collection",
          collected ? result.path("kept") : "-");
    }
    return table.toString();
  }
}
