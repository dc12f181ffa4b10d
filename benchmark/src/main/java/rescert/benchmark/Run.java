package rescert.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A finished run of another program.
 *
 * @param status its exit status, or −1 if it was stopped
 * @param output what it wrote to standard output
 * @param seconds wall time, from before its start
 */
record Run(int status, String output, double seconds) {
  static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** The command, on the first core that this process may use. */
  static List<String> onOneCore(List<String> command) throws IOException {
    List<String> pinned = new ArrayList<>();
    if (isInstalled("taskset")) {
      String self = String.valueOf(ProcessHandle.current().pid());
      String cores = of(List.of("taskset", "-cp", self), "", 10).output.strip();
      pinned.addAll(List.of("taskset", "-c", cores.replaceAll(".*: (\\d+).*", "$1")));
    }
    pinned.addAll(command);
    return pinned;
  }

  /** Runs a command with these JAVA_OPTS, and stops it and its children after so many seconds. */
  static Run of(List<String> command, String javaOptions, double limit) throws IOException {
    Path output = Files.createTempFile("rescert-benchmark", ".out");
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(output.toFile());
    builder
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .environment()
        .put("JAVA_OPTS", javaOptions);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      boolean ended = process.waitFor((long) (limit * 1000), TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!ended) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      return new Run(ended ? process.exitValue() : -1, Files.readString(output), seconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      Files.delete(output);
    }
  }

  /** The words that follow a mark at the start of a line, or none if no line has it. */
  List<String> wordsAfter(String mark) {
    return output.lines().filter(line -> line.startsWith(mark + " ")).findFirst().stream()
        .flatMap(line -> Pattern.compile(" ").splitAsStream(line).skip(1))
        .toList();
  }
}
