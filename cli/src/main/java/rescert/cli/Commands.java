package rescert.cli;

import java.util.List;
import rescert.cli.input.InputException;

/** The table of commands. A run loads only the class of the one it needs. */
final class Commands {
  /** The names, in the order of the help. */
  static final List<String> NAMES =
      List.of(
          "resolve",
          "verify",
          "batch",
          "weierstrass",
          "invariants",
          "partition",
          "locate",
          "explain",
          "report",
          "export",
          "completion");

  private Commands() {}

  static Command named(String name) {
    return switch (name) {
      case "resolve" -> new ResolveCommand();
      case "verify" -> new VerifyCommand();
      case "batch" -> new BatchCommand();
      case "weierstrass" -> new WeierstrassCommand();
      case "invariants" -> new InvariantsCommand();
      case "partition" -> new PartitionCommand();
      case "locate" -> new LocateCommand();
      case "explain" -> new ExplainCommand();
      case "report" -> new ReportCommand();
      case "export" -> new ExportCommand();
      case "completion" -> new CompletionCommand();
      default ->
          throw new InputException(
              "unknown command '" + name + "'; the commands are " + String.join(", ", NAMES));
    };
  }
}
