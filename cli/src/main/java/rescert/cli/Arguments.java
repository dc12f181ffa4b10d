package rescert.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.input.InputException;

/**
 * The words after a command's name, sorted into options and operands.
 *
 * <p>An option library is not used: one that reflects on annotations takes longer to start than a
 * small germ takes to resolve, and {@code -x^2+y^3} or {@code -f*g} must stay an operand.
 */
final class Arguments {
  private static final int MAX_THREADS = 1024;

  private final Map<String, String> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  private Arguments() {}

  static Arguments parse(Usage usage, List<String> words) {
    Arguments arguments = new Arguments();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals("--")) {
        arguments.operands.addAll(words.subList(i + 1, words.size()));
        break;
      }
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      String spelling = equals < 0 ? word : word.substring(0, equals);
      Option option = word.startsWith("-") ? usage.option(spelling) : null;
      if (option == null) {
        refuseUnknownOption(usage, spelling, words);
        arguments.operands.add(word);
      } else if (option.isFlag()) {
        if (equals >= 0) {
          throw new InputException(spelling + " takes no value");
        }
        arguments.values.put(option.name(), "");
      } else {
        if (equals < 0 && (i + 1 == words.size() || words.get(i + 1).startsWith("--"))) {
          throw new InputException(spelling + " needs a value: " + spelling + " " + option.value());
        }
        String value = equals < 0 ? words.get(++i) : word.substring(equals + 1);
        if (arguments.values.put(option.name(), value) != null) {
          throw new InputException(spelling + " is given twice");
        }
      }
    }
    return arguments;
  }

  private static void refuseUnknownOption(Usage usage, String word, List<String> words) {
    if (!word.startsWith("-") || word.length() == 1) {
      return;
    }
    if (usage.option("-" + word) != null) {
      throw new InputException("unknown option " + word + "; did you mean -" + word + "?");
    }
    if (!usage.takesPolynomials() || word.startsWith("--") || isStrayLetter(word, words)) {
      throw new InputException("unknown option " + word + "; --help lists the options");
    }
  }

  /** In {@code x^2-y^3 -t 5}, a mistyped option must not become a generator of an ideal. */
  private static boolean isStrayLetter(String word, List<String> words) {
    if (word.length() != 2 || !Character.isLetter(word.charAt(1)) || words.indexOf(word) == 0) {
      return false;
    }
    return "xyz".indexOf(word.charAt(1)) < 0;
  }

  List<String> operands() {
    return Collections.unmodifiableList(operands);
  }

  /** Returns the only operand as a path; {@code what} names it in a refusal. */
  Path file(String what) {
    if (operands.size() != 1) {
      throw new InputException("give one " + what + ", not " + operands.size());
    }
    return toPath(operands.get(0));
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  @Nullable String text(Option option) {
    return values.get(option.name());
  }

  String required(Option option) {
    String text = text(option);
    if (text == null) {
      String spelling = option.alias().isEmpty() ? option.name() : option.alias();
      throw new InputException(spelling + " " + option.value() + " is required");
    }
    return text;
  }

  @Nullable Path path(Option option) {
    String text = text(option);
    return text == null ? null : toPath(text);
  }

  /** Returns a whole number from {@code least} to {@code most}, or {@code absent} if not given. */
  long integer(Option option, long least, long most, long absent) {
    String text = text(option);
    if (text == null) {
      return absent;
    }
    String range = most == Long.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
    String refusal = option.name() + " needs a whole number, " + range + ", not '" + text + "'";
    long value;
    try {
      value = Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new InputException(refusal);
    }
    if (value < least || value > most) {
      throw new InputException(refusal);
    }
    return value;
  }

  /** Returns a positive finite number, or {@code absent} if not given. */
  double positive(Option option, double absent) {
    String text = text(option);
    if (text == null) {
      return absent;
    }
    String refusal = option.name() + " needs a positive number, such as 2.5, not '" + text + "'";
    double value;
    try {
      // Double.parseDouble would read "1d", a day to some users, as 1.
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(refusal);
    }
    if (value <= 0 || Double.isInfinite(value)) {
      throw new InputException(refusal);
    }
    return value;
  }

  /** Returns a number of threads, which is that of the cores if not given. */
  int threads(Option option) {
    return (int) integer(option, 1, MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  static Path toPath(String text) {
    if (text.isEmpty()) {
      throw new InputException("a file name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a file name here: " + e.getReason());
    }
  }
}
