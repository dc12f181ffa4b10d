package rescert.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** The text of {@code --help} and {@code --version}. */
final class Help {
  private Help() {}

  static String overview() {
    Map<String, String> rows = new LinkedHashMap<>();
    for (String name : Commands.NAMES) {
      rows.put(name, Commands.named(name).usage().summary());
    }
    return """
        Usage: rescert COMMAND [ARGUMENTS]

        Resolves a singularity near a point, and writes a proof that a second program checks.

        Commands:
        """
        + table(rows)
        + """

        Example:
          rescert resolve "x^2 - y^3" -o cusp.json

        'rescert COMMAND --help' describes a command; 'rescert --version' prints the version.
        Exit status: 0 complete, 1 invalid trace, 2 wrong call or input, 3 open (a budget ran out).
        """;
  }

  static String of(String name) {
    Usage usage = Commands.named(name).usage();
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option option : usage.options()) {
      String alias = option.alias().isEmpty() ? "    " : option.alias() + ", ";
      rows.put(alias + option.name() + " " + option.value(), option.help());
    }
    rows.put("-h, --help", "print this help");
    return ("Usage: rescert " + name + " " + usage.operands() + " [OPTIONS]\n\n")
        + (usage.summary() + "\n\nOptions:\n" + table(rows))
        + ("\nExample:\n  " + usage.example() + "\n");
  }

  static String version() {
    Package cli = Help.class.getPackage();
    String version = cli == null ? null : cli.getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }

  private static String table(Map<String, String> rows) {
    int width = 0;
    for (String label : rows.keySet()) {
      width = Math.max(width, label.length());
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> row : rows.entrySet()) {
      String padding = " ".repeat(width + 2 - row.getKey().length());
      text.append("  ").append(row.getKey()).append(padding).append(row.getValue()).append('\n');
    }
    return text.toString();
  }
}
