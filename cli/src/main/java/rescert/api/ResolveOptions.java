package rescert.api;

import java.time.Duration;
import rescert.resolver.Options;

/** How to search. Immutable: each {@code with} method returns a changed copy. */
public final class ResolveOptions {
  /** With shortcuts and weighted fans, on one thread, and without a time-out. */
  public static final ResolveOptions DEFAULT = new ResolveOptions(Options.DEFAULT);

  private final Options search;

  private ResolveOptions(Options search) {
    this.search = search;
  }

  /** As {@code --strict}: whether to follow the paper's strategy with no shortcut. */
  public ResolveOptions withStrict(boolean strict) {
    return new ResolveOptions(
        new Options(strict, search.unimodular(), search.threads(), search.timeout()));
  }

  /** As {@code --unimodular}: whether to do without weighted fans. */
  public ResolveOptions withUnimodular(boolean unimodular) {
    return new ResolveOptions(
        new Options(search.strict(), unimodular, search.threads(), search.timeout()));
  }

  /** As {@code --threads}. The trace does not depend on it. */
  public ResolveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
    return new ResolveOptions(
        new Options(search.strict(), search.unimodular(), threads, search.timeout()));
  }

  /** As {@code --timeout}: the time for search and replay together. */
  public ResolveOptions withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the time-out must be positive");
    }
    return new ResolveOptions(
        new Options(search.strict(), search.unimodular(), search.threads(), timeout));
  }

  Options search() {
    return search;
  }
}
