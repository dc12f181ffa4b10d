package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.input.InputException;
import rescert.replay.Replay;
import rescert.report.Excerpt;

/**
 * What the commands that write out a proof share: a verified trace, a part of it, and a
 * destination.
 *
 * @param file where the result goes, or null for standard output
 */
record ProofOutput(VerifiedTrace trace, Excerpt excerpt, @Nullable Path file) {
  static final Option FROM =
      Option.valued(
          "--from", "STEP", "only the part below a step, such as 17, or a path, such as /2/0");
  static final Option FULL = Option.flag("--full", "show every step and every term");
  static final Option FILE = Option.output("FILE", "write to a file instead of standard output");

  static ProofOutput prepare(Arguments arguments) {
    Path file = arguments.path(FILE);
    if (file != null) {
      OutputFile.check(file, arguments.file("trace"));
    }
    VerifiedTrace trace = VerifiedTrace.read(arguments);
    Replay replay = Replays.of(trace);
    String from = arguments.text(FROM);
    try {
      return new ProofOutput(
          trace, from == null ? Excerpt.whole(replay) : Excerpt.from(replay, from), file);
    } catch (IllegalArgumentException e) {
      throw new InputException(FROM.name() + ": " + e.getMessage());
    }
  }

  /** Writes the result, and returns the status of the trace. */
  ExitStatus deliver(String text, Terminal terminal) {
    if (file == null) {
      terminal.out().print(text);
    } else {
      OutputFile.write(file, text.getBytes(UTF_8));
    }
    return trace.status();
  }
}
