package rescert.certifier;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** A condition of the format that does not hold, with the place where it fails, if that helps. */
final class Violation extends RuntimeException {
  final String condition;
  final String detail;

  Violation(String condition, String detail) {
    this.condition = condition;
    this.detail = detail;
  }

  static void require(boolean holds, String condition) {
    if (!holds) {
      throw new Violation(condition, "");
    }
  }

  static void require(boolean holds, String condition, String kind, Object which) {
    if (!holds) {
      throw new Violation(condition, kind + " " + which);
    }
  }

  /** Returns what the condition asks for, from conditions.properties, and the detail. */
  String reason() {
    Properties sentences = new Properties();
    try (InputStream in = Violation.class.getResourceAsStream("conditions.properties")) {
      sentences.load(in == null ? InputStream.nullInputStream() : in);
    } catch (IOException e) {
      return detail;
    }
    String sentence = sentences.getProperty(condition, "see the specification");
    return detail.isEmpty() ? sentence : sentence + " (" + detail + ")";
  }
}
