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
    try {
      for (int i = 0; i < args.length; i++) {
        if (args[i].equals("--help") || args[i].equals("-h")) {
          out.print(usage());
          return 0;
        } else if (!args[i].startsWith("--")) {
          files.add(Path.of(args[i]));
          continue;
        }
        String[] option = args[i].split("=", 2);
        String value = option.length == 2 ? option[1] : ++i < args.length ? args[i] : "";
        if (option[0].equals("--threads")) {
          threads = (int) Math.min(positive(option[0], value), Integer.MAX_VALUE);
        } else {
          limits = limits.with(limit(option[0]), positive(option[0], value));
        }
      }
    } catch (IllegalArgumentException e) {
      err.println("error: " + Notation.printable(String.valueOf(e.getMessage())));
      return 2;
    }
    if (files.isEmpty()) {
      err.print(usage());
      return 2;
    }
    int status = 0;
    for (Path file : files) {
      Verdict verdict = Certifier.verify(file, limits, threads);
      out.print(describe(file, verdict));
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
    throw new IllegalArgumentException("unknown option " + flag + "; see --help");
  }

  private static long positive(String flag, String value) {
    try {
      long number = Long.parseLong(value);
      if (number > 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(flag + " needs a positive whole number below 2^63", e);
    }
    throw new IllegalArgumentException(flag + " needs a positive whole number");
  }

  private static String usage() {
    StringBuilder text = new StringBuilder("usage: java -jar rescert-certifier.jar [OPTION]... TRACE...\n");
    text.append("Checks each trace. Exit status: 0 complete, 1 invalid, 2 error, 3 open.\n");
    text.append("  --threads N: at most N threads\n");
    for (Limit limit : Limit.values()) {
      text.append("  " + limit.flag() + " N: at most N " + limit.unit() + " (" + limit.standard() + ")\n");
    }
    return text.toString();
  }

  private static String describe(Path file, Verdict verdict) {
    StringBuilder text = new StringBuilder(Notation.printable(file.toString()) + "\n");
    Verdict.Input input = verdict.input();
    if (input != null) {
      String kind = input.ideal() ? "ideal" : input.polynomials().size() > 1 ? "product of" : "polynomial";
      text.append("  " + kind + ": " + String.join(", ", input.polynomials()) + "\n");
      List<String> point = new ArrayList<>();
      for (int v = 0; v < input.point().size(); v++) {
        point.add(Notation.name(input.variables().get(v)) + " = " + input.point().get(v));
      }
      text.append("  at: " + String.join(", ", point) + "\n");
      if (input.rootPolynomial() != null) {
        text.append("  where: " + input.rootPolynomial() + " = 0\n");
      }
    }
    return text + "  " + verdict.status().name().toLowerCase(Locale.ROOT) + ": " + verdict.message() + "\n";
  }
}
