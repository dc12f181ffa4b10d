package rescert.cli.input;

import java.util.Set;

/** What LaTeX commands mean in a polynomial. */
final class Latex {
  private static final Set<String> LAYOUT =
      Set.of(
          ("left right big Big bigl bigr Bigl Bigr bigg Bigg biggl biggr Biggl Biggr quad qquad"
                  + " displaystyle textstyle nonumber notag mathrm mathit mathbf mathnormal it rm"
                  + " , ; : ! ( ) [ ]")
              .split(" ", -1));
  private static final Set<String> LAYOUT_WITH_ARGUMENT =
      Set.of("begin", "end", "label", "tag", "hspace", "phantom");

  private Latex() {}

  /** Tells whether a command only changes how the formula looks. */
  static boolean isLayout(String command) {
    return command.isBlank() || LAYOUT.contains(command);
  }

  /** Tells whether a command and its argument in braces can both be skipped. */
  static boolean isLayoutWithArgument(String command) {
    return LAYOUT_WITH_ARGUMENT.contains(command);
  }

  /** Returns the spelling of the word or the symbol that a command stands for. */
  static String spelling(String command) {
    String greek = Letters.greekLetter(command.startsWith("var") ? command.substring(3) : command);
    if (greek != null) {
      return greek;
    }
    return switch (command) {
      case "cdot", "times", "ast" -> "*";
      case "div" -> "/";
      case "frac", "dfrac", "tfrac" -> "\\frac";
      case "langle" -> "<";
      case "rangle" -> ">";
      case "{", "lbrace" -> "{";
      case "}", "rbrace" -> "}";
      case "_" -> "_";
      case "in" -> "∈";
      case "coloneqq" -> ":=";
      case "dots", "cdots", "ldots" -> "...";
      default -> Functions.isNotPolynomial(command) ? command : "\\" + command;
    };
  }
}
