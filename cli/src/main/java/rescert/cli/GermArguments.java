package rescert.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rescert.cli.input.GermParser;
import rescert.cli.input.InputException;
import rescert.cli.input.Reading;
import rescert.cli.input.TextDecoder;
import rescert.kernel.Germ;

/** The part of a command line that gives a germ: polynomials, a file or standard input. */
final class GermArguments {
  static final Option FILE =
      new Option("--file", "-f", "FILE", "read the polynomials from a file; - is standard input");
  static final Option VARIABLES =
      Option.valued("--vars", "x,y,z", "the variables in order (default: those found, sorted)");
  static final Option POINT = Option.valued("--at", "1,0,-1/2", "the point (default: the origin)");
  static final Option ROOT =
      Option.valued(
          "--root", "\"a^2-2\"", "name an algebraic coefficient by its minimal polynomial");
  static final Option PRODUCT =
      Option.flag("--product", "resolve the product of the polynomials, not their ideal");

  private GermArguments() {}

  /** Reads the germ. A command lists in its usage those of this class's options that it takes. */
  static Germ read(Arguments arguments, Terminal terminal) {
    Reading reading =
        new Reading(
            arguments.text(VARIABLES),
            arguments.text(POINT),
            arguments.text(ROOT),
            arguments.has(PRODUCT));
    List<String> operands = arguments.operands();
    Path file = arguments.path(FILE);
    if (file != null && !operands.isEmpty()) {
      throw new InputException("give the polynomials either as arguments or with -f, not both");
    } else if (file != null || operands.equals(List.of("-"))) {
      return GermParser.parse(List.of(text(file == null ? Path.of("-") : file, terminal)), reading);
    } else if (operands.isEmpty()) {
      if (terminal.keyboard()) {
        throw new InputException("no polynomial was given; put one in quotes, as in \"x^2 - y^3\"");
      }
      return GermParser.parse(List.of(text(Path.of("-"), terminal)), reading);
    }
    try {
      return GermParser.parse(operands, reading);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + hint(operands));
    }
  }

  /** Opens a file, or standard input for "-". */
  static InputStream open(Path file, Terminal terminal) throws IOException {
    return file.toString().equals("-") ? terminal.in() : Files.newInputStream(file);
  }

  private static String text(Path file, Terminal terminal) {
    try (InputStream in = open(file, terminal)) {
      return TextDecoder.read(in);
    } catch (IOException e) {
      throw CommandFailure.cannot("read", file, e);
    }
  }

  private static String hint(List<String> operands) {
    for (String operand : operands) {
      if (operands.size() > 1 && operand.matches(".*[-+*=]")) {
        return "\nEach argument is one generator, so put a polynomial with spaces in quotes.";
      } else if (new File(operand).isFile()) {
        return "\nTo read the file " + operand + ", write -f before it.";
      }
    }
    return "";
  }
}
