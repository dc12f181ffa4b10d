package rescert.cli;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * How a command is called.
 *
 * @param operands the operands as the help shows them, such as {@code TRACE} or {@code
 *     POLYNOMIAL...}
 * @param summary one sentence on what the command does
 * @param options the options, without {@code --help}
 * @param example a whole command line
 */
record Usage(String operands, String summary, List<Option> options, String example) {
  /** Tells whether an operand may start with a minus sign. */
  boolean takesPolynomials() {
    return operands.contains("POLYNOMIAL");
  }

  @Nullable Option option(String spelling) {
    for (Option option : options) {
      if (option.name().equals(spelling) || option.alias().equals(spelling)) {
        return option;
      }
    }
    return null;
  }
}
