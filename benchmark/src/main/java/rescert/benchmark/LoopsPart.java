package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import rescert.benchmark.loops.InnerLoops;

/** The inner loops, by JMH. */
final class LoopsPart implements Part {
  private static final String REPLAYED = "(x^2+y^2+z^2)^2+x^5+y^5+z^5";

  @Override
  public String name() {
    return "loops";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    Path trace = bench.folder().resolve("loops-trace.json");
    List<String> resolve = new Rescert(bench).command("resolve", REPLAYED, "-o", trace.toString());
    if (Run.of(resolve, "", 120).status() != 0) {
      throw new IOException("the trace of " + REPLAYED + " is not complete");
    }
    Options options =
        new OptionsBuilder()
            .include(InnerLoops.class.getName())
            .param("trace", trace.toString())
            // Given here, they replace those of this process, which has only the quick compiler.
            .jvmArgs("-XX:+UseSerialGC", Rescert.HEAP)
            .output(bench.folder().resolve("loops.log").toString())
            .shouldFailOnError(true)
            .build();
    List<JsonNode> results = new ArrayList<>();
    try {
      for (var run : new Runner(options).run()) {
        var score = run.getPrimaryResult();
        results.add(
            Bench.result(score.getLabel())
                .put("microseconds", score.getScore())
                .put("error", score.getScoreError()));
      }
    } catch (RunnerException e) {
      throw new IOException("JMH failed; see loops.log in " + bench.folder(), e);
    }
    return results;
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Table table =
        new Table(
            "Inner loops",
            "JMH on all cores, with its 99.9 % interval. `InnerLoops.java` has the inputs; the"
                + (" replay is the certifier's, of " + REPLAYED + "."),
            "loop",
            "time (microseconds)",
            "error");
    for (JsonNode result : results) {
      table.row(
          result.path("id").asText(),
          Table.field(result, "microseconds"),
          Table.field(result, "error"));
    }
    return table.toString();
  }
}
