package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** A whole run on the cusp, against a Java program that does nothing. */
final class StartupPart implements Part {
  private static final int RUNS = 21;

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    String program = "class Empty { public static void main(String[] words) {} }";
    Path source = Files.writeString(bench.folder().resolve("Empty.java"), program);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null
        || compiler.run(System.in, System.err, System.err, source.toString()) != 0) {
      throw new IOException("cannot compile the empty program");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> empty = List.of(java, "-cp", bench.folder().toString(), "Empty");
    List<String> cusp = new Rescert(bench).command("resolve", "x^2-y^3");
    List<JsonNode> results = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      results.add(Bench.result("" + run).put("empty", seconds(empty)).put("cusp", seconds(cusp)));
    }
    return results;
  }

  private static double seconds(List<String> command) throws IOException {
    Run run = Run.of(command, "", 60);
    if (run.status() != 0) {
      throw new IOException(String.join(" ", command) + " ended with status " + run.status());
    }
    return run.seconds();
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Table table =
        new Table(
            "Start-up",
            "Wall time on all cores, as the median of " + results.size() + " alternating runs.",
            "command",
            "time (ms)",
            "against the empty program");
    double empty = Table.median(Table.column(results, "empty"));
    double cusp = Table.median(Table.column(results, "cusp"));
    table.row("an empty Java program", 1000 * empty, 1);
    table.row("`./rescert resolve \"x^2-y^3\"`", 1000 * cusp, cusp / empty);
    return table.toString();
  }
}
