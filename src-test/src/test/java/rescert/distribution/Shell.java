package rescert.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A finished shell command.
 *
 * @param status its exit status
 * @param out its standard output
 * @param err its standard error
 */
record Shell(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("rescert.root"));

  /** Runs a script in a folder; the paths are its $1, $2 and so on. */
  static Shell run(Path folder, String script, Path... paths) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    Stream.of(paths).map(Path::toString).forEach(command::add);
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("hangs: " + script);
    }
    return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Unpacks the distribution archive into a folder, and returns its top folder. */
  static Path unpackDistribution(Path folder) throws Exception {
    String name = "rescert-" + System.getProperty("rescert.version");
    run(folder, "tar xzf \"$1\"", ROOT.resolve("cli/target/" + name + ".tar.gz")).succeeded();
    return folder.resolve(name);
  }

  /** Asserts the status 0, and returns the output. */
  String succeeded() {
    assertEquals(0, status, out + err);
    return out;
  }
}
