package rescert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that {@code rescert-prepare} can list the classes they load and
 * put them in a class-data archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder for scratch files. */
  public static void main(String[] words) throws IOException {
    Path scratch = Path.of(words[0]);
    String trace = scratch.resolve("trace.json").toString();
    Path germs = scratch.resolve("germs.jsonl");
    Files.writeString(
        germs,
        """
        {"id": "a", "vars": ["x", "y"], "gens": ["(x^2-2*y^2)^2+y^7"]}
        {"id": "b", "vars": ["x", "y", "z"], "gens": ["(x+x^2+z^2)^2-y^3"]}
        {"id": "c", "vars": ["x", "y", "z"], "gens": ["(x^2+y^2+z^2)^2+x^5+y^5+z^5"]}
        {"id": "d", "vars": ["x", "y"], "gens": ["x^2-y^3", "x*y"]}
        """);
    run("resolve", "x^2-y^3", "--json");
    run("resolve", "(y^2-x^3)^2-4*x^5*y-x^7", "--timeout", "2", "-o", trace);
    run("resolve", "x^2+a*y^3", "--root", "a^2-2", "--strict", "--timeout", "2");
    run("verify", trace);
    run("invariants", trace);
    run("explain", trace);
    run("batch", germs.toString(), "--timeout", "2", "--out", scratch.resolve("out").toString());
    run("--help");
    Runtime.getRuntime().halt(0);
  }

  private static void run(String... words) {
    Main.run(List.of(words), Terminal.system());
  }
}
