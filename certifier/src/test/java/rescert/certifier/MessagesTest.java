package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A message says no more than was proved. */
class MessagesTest {
  @Test
  void boundsThatDifferAreCalledBounds() throws IOException {
    String open = Traces.open("[[1,1]]", Traces.OPEN);
    assertEquals("no bound on the threshold is proved", Traces.verify(open).message());
    String witness = "'at_most':'1'},'witness':{'step':0,'factor':0,'point':[[],[],[]]},'input'";
    assertEquals(
        "the log canonical threshold is at most 1",
        Traces.verify(open.replace("},'input'", "," + witness)).message());
    String apart =
        Traces.cusp()
            .replace("\"ray\": 4", "\"ray\": 2")
            .replace("\"threshold\": \"5/6\"", "'at_least':'5/6','at_most':'1'");
    assertEquals(
        "the log canonical threshold is at least 5/6 and at most 1",
        Traces.verify(apart).message());
  }

  @Test
  void textFromTheTraceCannotBreakOrReorderTheLine() {
    assertEquals("a?b?c?d", Notation.printable("a\u2028b\nc\u202Ed"));
  }

  @Test
  void brokenJsonIsPlaced() {
    assertTrue(Traces.verify("[1,\n?]").message().startsWith("not JSON at line 2"));
  }

  @Test
  void anOverflowIsCalledOne() throws IOException {
    String wide = Traces.cusp().replace("[3, 2]]", "[18446744073709551619, 2]]");
    assertTrue(Traces.verify(wide).message().contains("64 bits"));
  }
}
