package rescert.certifier;


/** A condition of the format that does not hold. Its message is the reason. */
final class Violation extends RuntimeException {
  final String condition;
  final String reason;

  Violation(String condition, String reason) {
    super(reason, null, false, false);
    this.condition = condition;
    this.reason = reason;
  }

  static void require(boolean holds, String condition, String reason) {
    if (!holds) {
      throw new Violation(condition, reason);
    }
  }
}
