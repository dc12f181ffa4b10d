package rescert.kernel.algebra;

import java.util.function.LongConsumer;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Counts arithmetic as it is done. A caller's listener may throw to stop a computation; values are
 * immutable, so nothing is left half made.
 */
public final class Meter {
  private static final ThreadLocal<@Nullable LongConsumer> LISTENER = new ThreadLocal<>();

  private Meter() {}

  /** Sets this thread's listener and returns the one it replaces. */
  public static @Nullable LongConsumer listen(@Nullable LongConsumer listener) {
    LongConsumer old = LISTENER.get();
    LISTENER.set(listener);
    return old;
  }

  /** Reports work, in units of about one operation on a small term. */
  public static void charge(long work) {
    LongConsumer listener = LISTENER.get();
    if (listener != null) {
      listener.accept(work);
    }
  }
}
