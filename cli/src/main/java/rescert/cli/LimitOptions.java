package rescert.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.certifier.Limit;
import rescert.certifier.Limits;

/** The certifier's limits as command-line options. */
final class LimitOptions {
  private LimitOptions() {}

  /** Returns a command's own options, followed by those of the limits. */
  static List<Option> after(Option... own) {
    List<Option> options = new ArrayList<>(Arrays.asList(own));
    for (Limit limit : Limit.values()) {
      options.add(option(limit));
    }
    return options;
  }

  static Limits read(Arguments arguments) {
    return read(arguments, Limits.DEFAULT);
  }

  static Limits read(Arguments arguments, Limits defaults) {
    Limits limits = defaults;
    for (Limit limit : Limit.values()) {
      limits =
          limits.with(
              limit, arguments.integer(option(limit), 1, Long.MAX_VALUE, defaults.get(limit)));
    }
    return limits;
  }

  private static Option option(Limit limit) {
    return Option.valued(
        limit.flag(), "N", "allow N " + limit.unit() + " (default: " + limit.standard() + ")");
  }
}
