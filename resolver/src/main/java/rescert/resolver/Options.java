package rescert.resolver;

import java.time.Duration;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * How to search.
 *
 * @param strict follow the paper from the root on, with unimodular fans and no shortcut
 * @param unimodular never use the weighted fan rule
 * @param threads how many threads may search; the trace does not depend on it
 * @param timeout when to give up, or null for never
 */
public record Options(boolean strict, boolean unimodular, int threads, @Nullable Duration timeout) {
  public static final Options DEFAULT = new Options(false, false, 1, null);
}
