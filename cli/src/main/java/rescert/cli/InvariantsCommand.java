package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import rescert.cli.input.InputException;
import rescert.invariants.DualGraph;
import rescert.invariants.Invariants;

/** {@code rescert invariants}: what a verified trace tells about its singularity. */
final class InvariantsCommand implements Command {
  private static final int DEFAULT_SECONDS = 60;
  private static final Option TIMEOUT =
      Option.valued(
          "--timeout",
          "SECONDS",
          "leave out the values that take longer (default: " + DEFAULT_SECONDS + ")");
  private static final Option DOT =
      Option.valued("--dot", "FILE", "write a plane curve's dual graph for Graphviz; - prints it");
  private static final Option FULL = Option.flag("--full", "print long tables whole");

  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "Derive divisors, zeta functions, the Milnor number and curve invariants from a trace.",
        LimitOptions.after(Option.JSON, DOT, FULL, TIMEOUT, Option.THREADS),
        "rescert invariants cusp.json --dot cusp.dot");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    double seconds = Math.min(arguments.positive(TIMEOUT, DEFAULT_SECONDS), Integer.MAX_VALUE);
    boolean dotOnly = "-".equals(arguments.text(DOT));
    if (dotOnly && arguments.has(Option.JSON)) {
      throw new InputException("--dot - and --json would both print; give --dot a file name");
    }
    Path dot = dotOnly ? null : arguments.path(DOT);
    if (dot != null) {
      OutputFile.check(dot, arguments.file("trace"));
    }
    VerifiedTrace trace = VerifiedTrace.read(arguments);
    Invariants invariants =
        Invariants.of(Replays.of(trace), Duration.ofNanos((long) (seconds * 1e9)));
    if (dot != null) {
      OutputFile.write(dot, graph(invariants, trace).dot().getBytes(UTF_8));
    }
    if (dotOnly) {
      terminal.out().print(graph(invariants, trace).dot());
    } else if (arguments.has(Option.JSON)) {
      JsonFields file = JsonLine.field("file", trace.file().toString());
      terminal
          .out()
          .println(JsonLine.of(file, ResultFields.of(trace.verdict()), invariants::writeFields));
    } else {
      terminal.out().print(Summary.of(trace.verdict()));
      terminal.out().print(InvariantsSummary.of(invariants, arguments.has(FULL)));
    }
    return trace.status();
  }

  private static DualGraph graph(Invariants invariants, VerifiedTrace trace) {
    DualGraph graph = invariants.dualGraph();
    if (graph == null) {
      String reason = invariants.leftOut().getOrDefault("dual_graph", "it is not a plane curve");
      throw new CommandFailure(
          ExitStatus.ERROR, trace.file() + ": there is no dual graph for --dot: " + reason);
    }
    return graph;
  }
}
