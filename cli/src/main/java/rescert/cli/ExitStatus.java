package rescert.cli;

import java.util.Locale;
import rescert.certifier.Verdict;

/** How a command ended. The constants are in order of precedence. */
enum ExitStatus {
  INVALID(1),
  ERROR(2),
  OPEN(3),
  COMPLETE(0);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  static ExitStatus of(Verdict verdict) {
    return valueOf(verdict.status().name());
  }

  int code() {
    return code;
  }

  /** Returns the status of two results together. */
  ExitStatus and(ExitStatus other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the name of the verdict that has this status. */
  String verdict() {
    return name().toLowerCase(Locale.ROOT);
  }
}
