package rescert.cli;

import rescert.report.Reports;

/** Prints a proof in the paper's words. */
final class ExplainCommand implements Command {
  private static final Option LATEX =
      Option.flag("--latex", "write a LaTeX fragment that needs no package");

  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "Verify a trace and print its proof in words.",
        LimitOptions.after(
            LATEX, ProofOutput.FROM, ProofOutput.FULL, ProofOutput.FILE, Option.THREADS),
        "rescert explain curve.json --latex -o appendix.tex");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    ProofOutput output = ProofOutput.prepare(arguments);
    boolean full = arguments.has(ProofOutput.FULL);
    return output.deliver(
        arguments.has(LATEX)
            ? Reports.latex(output.excerpt(), full)
            : Summary.of(output.trace().verdict()) + "\n" + Reports.text(output.excerpt(), full),
        terminal);
  }
}
