package rescert.cli;

import java.util.Locale;
import rescert.certifier.Limit;
import rescert.cli.input.InputException;
import rescert.report.Reports;

/** Writes the charts of a proof as input for Singular or Macaulay2. */
final class ExportCommand implements Command {
  private static final Option TO =
      Option.valued(
          "--to",
          "SYSTEM",
          "singular or macaulay2 (default: macaulay2 for a FILE.m2, else singular)");

  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "Verify a trace and write its charts for Singular or Macaulay2.",
        LimitOptions.after(TO, ProofOutput.FROM, ProofOutput.FILE, Option.THREADS),
        "rescert export curve.json --to singular -o charts.sing");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    boolean macaulay2 = wantsMacaulay2(arguments);
    ProofOutput output = ProofOutput.prepare(arguments);
    long work = LimitOptions.read(arguments).get(Limit.WORK);
    String script;
    try {
      script =
          macaulay2
              ? Reports.macaulay2(output.excerpt(), work)
              : Reports.singular(output.excerpt(), work);
    } catch (IllegalArgumentException e) {
      throw new InputException(ProofOutput.FROM.name() + ": " + e.getMessage());
    } catch (Reports.TooMuchWork e) {
      String advice = "; export a part with --from, or raise " + Limit.WORK.flag();
      throw new CommandFailure(ExitStatus.ERROR, e.getMessage() + advice);
    } catch (ArithmeticException e) {
      throw new CommandFailure(
          ExitStatus.ERROR, "a composite map has an exponent of 2^31 or more, too large to export");
    }
    return output.deliver(script, terminal);
  }

  private static boolean wantsMacaulay2(Arguments arguments) {
    String system = arguments.text(TO);
    if (system == null) {
      String file = arguments.text(ProofOutput.FILE);
      return file != null && file.toLowerCase(Locale.ROOT).endsWith(".m2");
    }
    return switch (system.toLowerCase(Locale.ROOT)) {
      case "singular" -> false;
      case "macaulay2", "m2" -> true;
      default -> throw new InputException("--to takes singular or macaulay2, not '" + system + "'");
    };
  }
}
