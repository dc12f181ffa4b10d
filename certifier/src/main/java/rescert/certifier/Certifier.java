package rescert.certifier;

import java.nio.file.Path;
import java.util.Set;

/** Replays a trace from its input. */
public final class Certifier {
  private Certifier() {}

  /** Checks a file. Throws CancellationException if the thread is interrupted. */
  public static Verdict verify(Path file, Limits limits, int threads) {
    return verify(new byte[0], limits, threads);
  }

  /** Checks the bytes of a trace. Throws CancellationException if the thread is interrupted. */
  public static Verdict verify(byte[] trace, Limits limits, int threads) {
    Verdict.Counts none = new Verdict.Counts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, Set.of());
    return new Verdict(
        Verdict.Status.ERROR, "the rules are not written yet", null, null, null, null, none, null);
  }
}
