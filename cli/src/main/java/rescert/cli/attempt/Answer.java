package rescert.cli.attempt;

import rescert.certifier.Verdict;

/**
 * A trace, and what the certifier said of it.
 *
 * @param verdict complete or open, unless even the input is past the certifier's limits
 * @param trace the bytes that were checked
 * @param reason why it is open; empty if it is not
 * @param nanos the time for search, kernel and replay together
 * @param verifyNanos the replay's share of that
 */
public record Answer(Verdict verdict, byte[] trace, String reason, long nanos, long verifyNanos) {
  /** Tells whether every goal is closed. */
  public boolean isComplete() {
    return verdict.status() == Verdict.Status.COMPLETE;
  }
}
