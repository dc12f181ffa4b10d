package rescert.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.cli.input.InputException;

/** {@code rescert verify}: replays traces, and all traces in folders. */
final class VerifyCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "TRACE|FOLDER...",
        "Replay traces with the independent certifier.",
        LimitOptions.after(
            Option.flag(Option.JSON.name(), "print one line of JSON for each trace"),
            Option.THREADS),
        "rescert verify cusp.json traces");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    if (arguments.operands().isEmpty()) {
      throw new InputException("give a trace, or a folder of traces");
    }
    Run run = new Run(arguments, terminal);
    for (String operand : arguments.operands()) {
      Path path = Arguments.toPath(operand);
      if (Files.isDirectory(path)) {
        run.folder(path);
      } else {
        run.file(path, arguments.operands().size() == 1);
      }
    }
    return run.finish();
  }

  /** Adds the traces below a folder, leaving out hidden files and links to other folders. */
  private static void collect(Path folder, Set<Path> traces) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          collect(entry, traces);
        } else if (name.endsWith(".json") || name.endsWith(".json.gz")) {
          traces.add(entry);
        }
      }
    }
  }

  private static final class Run {
    private final Terminal terminal;
    private final Limits limits;
    private final int threads;
    private final boolean json;
    private final Tally tally = new Tally();

    Run(Arguments arguments, Terminal terminal) {
      this.terminal = terminal;
      limits = LimitOptions.read(arguments);
      threads = arguments.threads(Option.THREADS);
      json = arguments.has(Option.JSON);
    }

    void folder(Path folder) {
      Set<Path> traces = new TreeSet<>();
      try {
        collect(folder, traces);
        if (traces.isEmpty()) {
          throw new IOException("it holds no .json or .json.gz file");
        }
      } catch (IOException e) {
        fail(folder, CommandFailure.cannot("read", folder, e));
      }
      for (Path trace : traces) {
        file(trace, false);
      }
    }

    void file(Path file, boolean alone) {
      long start = System.nanoTime();
      Verdict verdict;
      try {
        verdict = Certifier.verify(file, limits, threads);
      } catch (RuntimeException | VirtualMachineError e) {
        fail(file, CommandFailure.of(e));
        return;
      }
      long time = System.nanoTime() - start;
      ExitStatus status = ExitStatus.of(verdict);
      if (json) {
        print(
            status,
            JsonLine.of(
                JsonLine.field("file", file.toString()),
                ResultFields.of(verdict),
                JsonLine.seconds("seconds", time),
                JsonLine.seconds("verify_seconds", time)));
      } else if (alone && status != ExitStatus.ERROR) {
        print(status, (Summary.line("trace", file.toString()) + Summary.of(verdict)).strip());
      } else {
        printText(file, status, Summary.brief(verdict));
      }
    }

    private void fail(Path path, CommandFailure failure) {
      if (json) {
        print(
            failure.status(),
            JsonLine.of(JsonLine.field("file", path.toString()), ResultFields.of(failure)));
      } else {
        printText(path, failure.status(), "error: " + failure.message());
      }
    }

    private void printText(Path path, ExitStatus status, String text) {
      print(status, Terminal.printable(path + ": " + text).replace('\n', ' '));
    }

    private void print(ExitStatus status, String line) {
      tally.add(status);
      PrintStream stream = status == ExitStatus.ERROR && !json ? terminal.err() : terminal.out();
      stream.println(line);
      stream.flush();
    }

    ExitStatus finish() {
      if (!json && tally.total() > 1) {
        terminal.out().println(tally.total() + " traces: " + tally);
      }
      return tally.status();
    }
  }
}
