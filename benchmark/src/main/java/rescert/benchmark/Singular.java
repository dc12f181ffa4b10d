package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Singular. Its own clock times {@code resolve}, without start-up and library loading. */
record Singular(Bench bench) {
  /** Seconds allowed on top of the time-out, for start-up. */
  private static final int GRACE = 1;

  static boolean isInstalled() {
    boolean installed = Run.isInstalled("Singular");
    if (!installed) {
      System.err.println("Singular is not installed; Debian has singular and singular-data");
    }
    return installed;
  }

  /** Has {@code seconds}, {@code charts} and {@code final_charts} only if it finished in time. */
  JsonNode resolve(Germ germ) throws IOException {
    // An error leaves the procedure, so that the mark is not printed.
    List<String> words =
        run(
            germ,
            """
            LIB "resolve.lib";
            system("--ticks-per-sec", 1000000);
            proc @timed(ideal @input) {
              int @start = rtimer;
              list @charts = resolve(@input);
              int @ticks = rtimer - @start;
              print("done " + string(@ticks) + " " + string(size(@charts[2])) + " " + string(size(@charts[1])));
            }
            @timed(@germ);
            """);
    ObjectNode result = Bench.result(germ.id());
    if (!words.isEmpty() && Long.parseLong(words.get(0)) <= bench.timeout() * 1_000_000L) {
      result.put("seconds", Long.parseLong(words.get(0)) / 1e6);
      result.put("charts", Integer.parseInt(words.get(1)));
      result.put("final_charts", Integer.parseInt(words.get(2)));
    }
    return result;
  }

  /** Whether Singular finds positive weights for which all generators are homogeneous. */
  boolean isWeightedHomogeneous(Germ germ) throws IOException {
    String script =
        """
        intvec @weights = qhweight(@germ);
        int @positive = 1;
        for (int @v = 1; @v <= size(@weights); @v++) { if (@weights[@v] <= 0) { @positive = 0; } }
        print("done " + string(@positive || homog(@germ)));
        """;
    return run(germ, script).equals(List.of("1"));
  }

  private List<String> run(Germ germ, String body) throws IOException {
    String script =
        ("ring @ring = 0, (" + String.join(", ", germ.vars()) + "), dp;\n")
            + ("ideal @germ = " + String.join(", ", germ.gens()) + ";\n" + body + "quit;\n");
    Path file = Files.writeString(bench.folder().resolve("script.sing"), script);
    List<String> command = List.of("Singular", "-q", "--no-rc", "--no-tty", file.toString());
    return Run.of(Run.onOneCore(command), "", bench.timeout() + GRACE).wordsAfter("done");
  }
}
