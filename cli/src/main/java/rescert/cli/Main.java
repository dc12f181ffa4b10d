package rescert.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;

/** The entry point: picks the command, and turns what goes wrong into a message and a status. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] words) {
    int status = run(Arrays.asList(words), Terminal.system());
    // Not exit(): after Ctrl-C the JVM is shutting down already, and exit() would block for ever.
    Runtime.getRuntime().halt(status);
  }

  /** Runs one command on the given streams, and returns its exit status. */
  public static int run(List<String> words, InputStream in, PrintStream out, PrintStream err) {
    return run(words, new Terminal(in, out, err, false));
  }

  static int run(List<String> words, Terminal terminal) {
    ExitStatus status;
    try {
      status = dispatch(words, terminal);
    } catch (RuntimeException | VirtualMachineError e) {
      CommandFailure failure = CommandFailure.of(e);
      if (words.contains(Option.JSON.name())) {
        terminal.out().println(JsonLine.of(ResultFields.of(failure)));
      }
      terminal.out().flush();
      terminal.err().println("rescert: " + Terminal.printable(failure.message()));
      status = failure.status();
    }
    if (terminal.out().checkError()) {
      terminal.err().println("rescert: cannot write to standard output");
      status = status.and(ExitStatus.ERROR);
    }
    return status.code();
  }

  private static ExitStatus dispatch(List<String> words, Terminal terminal) {
    if (words.isEmpty()) {
      terminal.err().print(Help.overview());
      return ExitStatus.ERROR;
    }
    String name = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (name.equals("--version") || name.equals("-V")) {
      terminal.out().println("rescert " + Help.version());
    } else if (name.equals("help") || asksForHelp(List.of(name))) {
      terminal.out().print(rest.isEmpty() ? Help.overview() : Help.of(rest.get(0)));
    } else if (asksForHelp(rest)) {
      terminal.out().print(Help.of(name));
    } else {
      Command command = Commands.named(name);
      return command.run(Arguments.parse(command.usage(), rest), terminal);
    }
    return ExitStatus.COMPLETE;
  }

  private static boolean asksForHelp(List<String> words) {
    int end = words.indexOf("--");
    List<String> options = end < 0 ? words : words.subList(0, end);
    return options.contains("--help") || options.contains("-h");
  }
}
