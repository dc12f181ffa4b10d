package rescert.certifier;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The command of the stand-alone jar. */
public final class Main {
  private Main() {}

  /** Checks each file named, and exits with the first of the statuses 1, 2, 3, 0 that occurs. */
  public static void main(String[] args) {
    System.exit(run(args, new PrintStream(System.out, true, StandardCharsets.UTF_8), System.err));
  }

  static int run(String[] args, PrintStream out, PrintStream err) {
    Limits limits = Limits.DEFAULT;
    int threads = Runtime.getRuntime().availableProcessors();
    List<Path> files = new ArrayList<>();
    boolean help = List.of(args).contains("--help") || List.of(args).contains("-h");
    for (int i = 0; !help && i < args.length; i++) {
      String[] option = args[i].split("=", 2);
      try {
        if (!args[i].startsWith("--")) {
          files.add(Path.of(args[i]));
          continue;
        }
        String value = option.length == 2 ? option[1] : ++i < args.length ? args[i] : "";
        if (option[0].equals("--threads")) {
          threads = Integer.parseInt(value);
          if (threads < 1) {
            throw new IllegalArgumentException("needs a positive whole number");
          }
        } else {
          limits = limits.with(limit(option[0]), Long.parseLong(value));
        }
      } catch (IllegalArgumentException e) {
        String cause = e instanceof NumberFormatException ? "needs a whole number" : e.getMessage();
        err.println(Notation.printable("error: " + option[0] + ": " + cause));
        return 2;
      }
    }
    if (files.isEmpty()) {
      usage(help ? out : err);
      return help ? 0 : 2;
    }
    int status = 0;
    for (Path file : files) {
      Verdict verdict = Certifier.verify(file, limits, threads);
      out.println(Notation.printable(file.toString()));
      describe(verdict, out);
      int code = verdict.status().exitCode();
      status = status == 0 || (code != 0 && code < status) ? code : status;
    }
    return status;
  }

  private static Limit limit(String flag) {
    for (Limit limit : Limit.values()) {
      if (limit.flag().equals(flag)) {
        return limit;
      }
    }
    throw new IllegalArgumentException("unknown option; see --help");
  }

  private static void usage(PrintStream out) {
    out.println("usage: java -jar rescert-certifier.jar [--threads N] [LIMIT N]... TRACE...");
    out.println("Checks each trace. Exit status: 0 complete, 1 invalid, 2 error, 3 open. Limits:");
    for (Limit limit : Limit.values()) {
      out.println("  " + limit.flag() + " " + limit.standard() + ": " + limit.unit());
    }
  }

  private static void describe(Verdict verdict, PrintStream out) {
    Verdict.Input input = verdict.input();
    if (input != null) {
      String product = input.polynomials().size() > 1 ? "  product of: " : "  polynomial: ";
      out.println((input.ideal() ? "  ideal: " : product) + String.join(", ", input.polynomials()));
      String point = String.join(", ", input.point());
      out.println("  at: (" + String.join(", ", input.variables()) + ") = (" + point + ")");
      if (input.rootPolynomial() != null) {
        out.println(
            "  where: " + input.rootPolynomial() + " = 0; a threshold is the least over its roots");
      }
    }
    out.println("  " + verdict.status().name().toLowerCase(Locale.ROOT) + ": " + verdict.message());
  }
}
