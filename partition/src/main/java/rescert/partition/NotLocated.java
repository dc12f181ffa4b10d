package rescert.partition;

/** A point that no chart holds. The message says why, in words for the user. */
public final class NotLocated extends RuntimeException {
  /** Why a point has no chart. */
  public enum Reason {
    TOO_FAR,
    EXCEPTIONAL,
    NUMERICAL
  }

  private final Reason reason;

  NotLocated(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
