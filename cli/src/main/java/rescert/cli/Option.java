package rescert.cli;

/**
 * A command-line option.
 *
 * @param name the long form, such as {@code --output}
 * @param alias the short form, such as {@code -o}, or empty
 * @param value what the help calls its value, or empty for a flag
 * @param help what it does
 */
record Option(String name, String alias, String value, String help) {
  static final Option JSON = flag("--json", "print the result as one line of JSON");
  static final Option THREADS = valued("--threads", "N", "threads to use (default: all cores)");

  static Option flag(String name, String help) {
    return new Option(name, "", "", help);
  }

  static Option valued(String name, String value, String help) {
    return new Option(name, "", value, help);
  }

  /** Returns {@code -o} with the given help. */
  static Option output(String value, String help) {
    return new Option("--output", "-o", value, help);
  }

  boolean isFlag() {
    return value.isEmpty();
  }
}
