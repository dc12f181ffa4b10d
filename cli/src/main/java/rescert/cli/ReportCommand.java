package rescert.cli;

import java.time.Duration;
import rescert.invariants.Invariants;
import rescert.report.Reports;

/** Writes a proof and its invariants as a web page. */
final class ReportCommand implements Command {
  private static final Option PAGE =
      Option.output("PAGE.html", "where to write the page (required)");
  private static final Option TIMEOUT =
      Option.valued("--timeout", "SECONDS", "time for the invariants (default: 10)");

  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "Verify a trace and write it as one HTML page, with pictures and invariants.",
        LimitOptions.after(PAGE, ProofOutput.FROM, ProofOutput.FULL, TIMEOUT, Option.THREADS),
        "rescert report curve.json -o curve.html");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    String page = arguments.required(PAGE);
    double seconds = Math.min(arguments.positive(TIMEOUT, 10), Integer.MAX_VALUE);
    ProofOutput output = ProofOutput.prepare(arguments);
    Invariants invariants =
        Invariants.of(output.excerpt().replay(), Duration.ofNanos((long) (seconds * 1e9)));
    String html = Reports.page(output.excerpt(), invariants, arguments.has(ProofOutput.FULL));
    ExitStatus status = output.deliver(html, terminal);
    terminal.err().println(Terminal.printable("wrote " + page + " (" + status.verdict() + ")"));
    return status;
  }
}
