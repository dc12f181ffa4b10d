package rescert.cli;

/**
 * One subcommand of {@code rescert}. To add one, implement this and list it in {@link Commands}.
 */
interface Command {
  /** Describes the command. Argument parsing, help and shell completion all follow from this. */
  Usage usage();

  /** Runs the command. It reports trouble by a {@link CommandFailure} or an InputException. */
  ExitStatus run(Arguments arguments, Terminal terminal);
}
