package rescert.cli;

import java.util.List;
import rescert.cli.input.InputException;

/** {@code rescert completion}: a script that completes commands, options and file names. */
final class CompletionCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "[bash|zsh|fish]",
        "Print a shell completion script.",
        List.of(),
        "source <(rescert completion bash)");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    String shell = String.join(" ", arguments.operands());
    String script =
        switch (shell) {
          case "", "bash" -> bash();
          case "zsh" ->
              "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + bash();
          case "fish" -> fish();
          default ->
              throw new InputException("no completion for '" + shell + "': use bash, zsh or fish");
        };
    terminal.out().print(script);
    return ExitStatus.COMPLETE;
  }

  private static String bash() {
    StringBuilder cases = new StringBuilder();
    for (String name : Commands.NAMES) {
      cases.append("      ").append(name).append(") choices='--help");
      for (Option option : Commands.named(name).usage().options()) {
        cases.append(' ').append(option.name());
      }
      cases.append("' ;;\n");
    }
    return """
        _rescert() {
          local word=${COMP_WORDS[COMP_CWORD]} choices=
          if [ "$COMP_CWORD" -eq 1 ]; then
            choices='%s --help --version'
          elif [ "${word:0:1}" = - ]; then
            case ${COMP_WORDS[1]} in
        %s    esac
          fi
          COMPREPLY=($(compgen -W "$choices" -- "$word"))
        }
        complete -o default -F _rescert rescert ./rescert
        """
        .formatted(String.join(" ", Commands.NAMES), cases);
  }

  private static String fish() {
    StringBuilder script = new StringBuilder();
    for (String name : Commands.NAMES) {
      script.append("complete -c rescert -f -n __fish_use_subcommand -a " + name + "\n");
      for (Option option : Commands.named(name).usage().options()) {
        script.append("complete -c rescert -n '__fish_seen_subcommand_from " + name + "'");
        script.append(" -l " + option.name().substring(2) + (option.isFlag() ? "\n" : " -r\n"));
      }
    }
    return script.toString();
  }
}
