package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;

/** On a trace large enough to be shared out, several threads skip no step that one would check. */
class ThreadsTest {
  private final ObjectNode large =
      Enlarged.of(Script.named("A face closed by a proof").completeTrace(), 200);

  @Test
  void aRightTraceGetsTheSameVerdict() {
    assertEquals("1", sameOnAnyThreads(large).threshold());
    assertEquals("complete", Outcome.ofKernel(Outcome.bytes(large)).word());
  }

  @Test
  void aWrongLostOrExtraStepIsFoundAnywhere() {
    int last = large.get("proof").size() - 1;
    for (int step : List.of(0, 199, last / 2, last)) {
      ObjectNode wrong = large.deepCopy();
      ((ObjectNode) wrong.get("proof").get(step)).put("note", "");
      ObjectNode lost = large.deepCopy();
      lost.withArray("proof").remove(step);
      ObjectNode extra = large.deepCopy();
      extra.withArray("proof").insert(step, large.get("proof").get(step));
      for (JsonNode trace : List.of(wrong, lost, extra)) {
        assertNotNull(sameOnAnyThreads(trace).rejection());
      }
    }
  }

  private static Verdict sameOnAnyThreads(JsonNode trace) {
    Verdict alone = Certifier.verify(Outcome.bytes(trace), Limits.DEFAULT, 1);
    assertEquals(alone, Certifier.verify(Outcome.bytes(trace), Limits.DEFAULT, 3));
    return alone;
  }
}
