package rescert.certifier;

/** The trace cannot be judged: it is unreadable, or past a limit. */
final class Refusal extends RuntimeException {
  final String reason;

  Refusal(String reason) {
    this.reason = reason;
  }

  Refusal(Limit limit, long value) {
    this("past the limit of " + value + " " + limit.unit() + "; raise it with " + limit.flag());
  }
}
