package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.replay.InvalidTrace;
import rescert.replay.Replay;

/**
 * What one checker says of a trace.
 *
 * @param word "complete", "open", "error" or the name of the failed condition
 * @param step the step that failed, or -1
 */
record Outcome(String word, int step, String message) {
  private static final String EMITTED =
      "fan.cover|apex.(case|degree|stack|drop)|orbit.chart|reduction.(?!cone|rows).*";

  static byte[] bytes(JsonNode trace) {
    return trace.toString().getBytes(StandardCharsets.UTF_8);
  }

  static Outcome ofKernel(byte[] trace) {
    try {
      return new Outcome(Replay.of(trace).claim().complete() ? "complete" : "open", -1, "");
    } catch (InvalidTrace e) {
      return new Outcome(e.condition(), e.step(), e.getMessage());
    } catch (IOException | ArithmeticException e) {
      return new Outcome("error", -1, e.toString());
    }
  }

  static Outcome ofCertifier(byte[] trace) {
    Verdict verdict = Certifier.verify(trace, Limits.DEFAULT, 1);
    return switch (verdict.status()) {
      case COMPLETE -> new Outcome("complete", -1, verdict.message());
      case OPEN -> new Outcome("open", -1, verdict.message());
      case ERROR -> new Outcome("error", -1, verdict.message());
      case INVALID ->
          new Outcome(
              verdict.rejection().condition(), verdict.rejection().step(), verdict.message());
    };
  }

  /** The step and its path, as the message gives them. */
  private String place() {
    return step < 0 ? "" : step + message.replaceFirst("(?s)^(step \\d+ at [/\\d]+).*", "$1");
  }

  boolean accepted() {
    return word.equals("complete") || word.equals("open");
  }

  /**
   * Both checkers say this word, and a refusal's message holds it. If they accept, the certifier
   * gives the same verdict on the trace as the kernel writes it.
   */
  static void assertBoth(String word, JsonNode trace, String where) {
    Outcome kernel = ofKernel(bytes(trace));
    Outcome certifier = ofCertifier(bytes(trace));
    String context = where + "\nkernel: " + kernel + "\ncertifier: " + certifier;
    for (Outcome outcome : new Outcome[] {kernel, certifier}) {
      assertEquals(word, outcome.word, context);
      assertTrue(outcome.accepted() || outcome.message.contains(word), context);
    }
    assertTrue(word.startsWith("format.") || kernel.place().equals(certifier.place()), context);
    if (kernel.accepted()) {
      assertEquals(
          Certifier.verify(bytes(trace), Limits.DEFAULT, 1),
          Certifier.verify(writtenByKernel(trace), Limits.DEFAULT, 1),
          context);
    }
  }

  private static byte[] writtenByKernel(JsonNode trace) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = Notation.JSON.createGenerator(out)) {
      Replay.of(bytes(trace)).trace().write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Both checkers accept, or both refuse the same step for the same condition. The specification
   * leaves open when a format condition is noticed, so either may name one instead. And the fields
   * that the kernel emits can be compared only once it has accepted the fan's choices, so where
   * such a field is wrong it may name a second fault.
   */
  static Outcome assertAgreed(JsonNode trace, Object where) {
    byte[] bytes = bytes(trace);
    Outcome kernel = ofKernel(bytes);
    Outcome certifier = ofCertifier(bytes);
    boolean malformed = kernel.word.startsWith("format.") || certifier.word.startsWith("format.");
    boolean named = kernel.word.equals(certifier.word) || certifier.word.matches(EMITTED);
    boolean agreed =
        kernel.accepted() == certifier.accepted()
            && (malformed || (named && kernel.step == certifier.step));
    assertTrue(
        agreed, () -> where + "\nkernel: " + kernel + "\ncertifier: " + certifier + "\n" + trace);
    return certifier;
  }
}
