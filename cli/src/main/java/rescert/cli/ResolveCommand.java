package rescert.cli;

import java.nio.file.Path;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.certifier.Limits;
import rescert.cli.attempt.Answer;
import rescert.cli.attempt.Attempt;
import rescert.cli.input.InputException;
import rescert.kernel.Germ;
import rescert.resolver.Options;

/** {@code rescert resolve}: searches for a proof, replays it, and prints what was certified. */
final class ResolveCommand implements Command {
  private static final Option TRACE =
      Option.output("TRACE", "write the trace; a name ending in .gz is gzipped");

  @Override
  public Usage usage() {
    return new Usage(
        "POLYNOMIAL...",
        "Resolve a polynomial or an ideal, and certify its log canonical threshold.",
        LimitOptions.after(
            GermArguments.FILE,
            TRACE,
            GermArguments.VARIABLES,
            GermArguments.POINT,
            GermArguments.ROOT,
            GermArguments.PRODUCT,
            SearchOptions.STRICT,
            SearchOptions.UNIMODULAR,
            SearchOptions.timeout(" (default: never; Ctrl-C does the same)"),
            Option.THREADS,
            Option.JSON),
        "rescert resolve \"(y^2-x^3)^2-4*x^5*y-x^7\" -o curve.json");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Options options =
        SearchOptions.read(arguments, arguments.threads(Option.THREADS), Double.POSITIVE_INFINITY);
    Limits limits = LimitOptions.read(arguments, Attempt.OWN_LIMITS);
    Germ germ = GermArguments.read(arguments, terminal);
    Path file = arguments.path(TRACE);
    if ("-".equals(arguments.text(TRACE))) {
      throw new InputException(
          "-o needs the name of a file, since the result goes to standard output");
    } else if (file != null) {
      OutputFile.check(file, arguments.path(GermArguments.FILE));
    }
    Attempt attempt = new Attempt(germ, options, limits);
    Interruption interruption =
        new Interruption() {
          @Override
          void stopCommand() {
            attempt.cancel();
          }
        };
    interruption.arm();
    try {
      Answer answer = watch(attempt, terminal);
      ExitStatus status = ExitStatus.of(answer.verdict());
      if (status == ExitStatus.ERROR || status == ExitStatus.INVALID) {
        throw new CommandFailure(status, answer.verdict().message());
      }
      if (file != null) {
        OutputFile.write(file, answer.trace());
      }
      terminal.out().print(arguments.has(Option.JSON) ? json(answer, file) : text(answer, file));
      return status;
    } finally {
      interruption.disarm();
    }
  }

  private static Answer watch(Attempt attempt, Terminal terminal) {
    if (!terminal.interactive()) {
      return attempt.run();
    }
    try (ProgressLine progress = new ProgressLine(terminal)) {
      progress.follow(attempt::progress);
      return attempt.run();
    }
  }

  private static String json(Answer answer, @Nullable Path file) {
    return JsonLine.of(ResultFields.of(answer, file)) + "\n";
  }

  private static String text(Answer answer, @Nullable Path file) {
    return Summary.of(answer.verdict())
        + (answer.reason().isEmpty() ? "" : Summary.line("reason", answer.reason()))
        + (file == null ? "" : Summary.line("trace", file.toString()));
  }
}
