package rescert.cli;

import java.time.Duration;
import rescert.resolver.Options;

/** The options that {@code resolve} and {@code batch} share. */
final class SearchOptions {
  static final Option STRICT =
      Option.flag("--strict", "follow the paper's strategy from the root on, with no shortcut");
  static final Option UNIMODULAR =
      Option.flag("--unimodular", "use only unimodular fans, never the weighted rule");

  private SearchOptions() {}

  /** Returns the time-out option; {@code rest} ends its help. */
  static Option timeout(String rest) {
    return Option.valued("--timeout", "SECONDS", "answer open after this long" + rest);
  }

  /** Reads the options; {@code defaultSeconds} is infinite if there is no time-out by default. */
  static Options read(Arguments arguments, int threads, double defaultSeconds) {
    double seconds = arguments.positive(timeout(""), defaultSeconds);
    Duration timeout = Double.isInfinite(seconds) ? null : Duration.ofNanos((long) (seconds * 1e9));
    return new Options(arguments.has(STRICT), arguments.has(UNIMODULAR), threads, timeout);
  }
}
