package rescert.replay;

import com.fasterxml.jackson.databind.JsonNode;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The verdict and the bounds on the threshold, as the trace states them. Each is a rational in
 * lowest terms or {@code "infinity"}. Where there is a threshold, both bounds are null.
 */
public record Claim(
    boolean complete,
    @Nullable String threshold,
    @Nullable String atLeast,
    @Nullable String atMost) {

  static Claim read(JsonNode json) {
    Values.keys(json, "verdict", "threshold?", "at_least?", "at_most?");
    boolean complete = Values.choice(json.path("verdict"), "complete", "open") == 0;
    return new Claim(
        complete, bound(json, "threshold"), bound(json, "at_least"), bound(json, "at_most"));
  }

  private static @Nullable String bound(JsonNode json, String key) {
    if (!json.has(key)) {
      return null;
    }
    String text = Values.text(json.path(key));
    if (!text.equals("infinity")) {
      Values.rational(json.path(key));
    }
    return text;
  }
}
