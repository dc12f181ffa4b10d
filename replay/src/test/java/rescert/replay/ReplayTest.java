package rescert.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import rescert.kernel.Cone;
import rescert.kernel.Pair;
import rescert.kernel.Split;

class ReplayTest {
  private static final String DOUBLE_LINE =
      """
      {"format": "rescert-trace", "version": 1,
       "input": {"variables": ["x", "y"], "polynomials": [[[1, 2], [-2, 1, 1], [1, 0, 2]]],
                 "point": ["0", "0"], "ideal": false},
       "claim": {"verdict": "open", "at_most": "1/2"},
       "witness": {"step": 3, "factor": 0, "point": [["1"], []], "inverses": [["1"]]},
       "proof": [
        {"rule": "fan", "variables": [0, 1], "rays": [[0, 1], [1, 0], [1, 1]],
         "cones": [[0, 2], [1, 2]], "determinants": [-1, 1], "cover": {"walls": 1, "sides": 2},
         "pairs": [[0, 1], [0, 1], [2, 2]],
         "orbits": [{"rays": [2], "by": "subgoal", "completion": [[1, 0]], "index": 1,
           "reduction": {"cone": 1, "rows": [0, 1], "N": [[1, 1], [0, 1]], "det_D": 1, "F": [[1]],
             "det_F": 1, "G": [[0]], "ranks": [1, 1], "exponents": [[0, 2], [1, 2], [2, 2]]}}]},
        {"rule": "rewrite", "factor": 0, "parts": [[[[1, 1], [-1]], 2]]},
        {"rule": "split", "polynomial": [[1, 1], [-1]]},
        {"rule": "crossing", "variables": [0]},
        {"rule": "open", "reason": "left"}]}
      """;

  @Test
  void givesTheTreeWithItsGoals() throws IOException {
    Replay replay = Replay.of(DOUBLE_LINE.getBytes(UTF_8));
    List<Node> nodes = replay.nodes();
    assertEquals(List.of("x", "y"), replay.germ().variables());
    assertEquals(new Claim(false, null, null, "1/2"), replay.claim());
    assertEquals(WitnessRecord.Kind.FACTOR, replay.witness().kind());
    assertEquals(List.of("/", "/0", "/0", "/0/0", "/0/1"), nodes.stream().map(Node::path).toList());
    assertNull(replay.root().parent());
    assertInstanceOf(Split.class, nodes.get(2).rule());
    assertEquals(nodes.subList(3, 5), nodes.get(2).children());
    assertSame(nodes.get(2), nodes.get(4).parent());
    assertEquals("left", nodes.get(4).json().get("reason").asText());
    assertEquals(new Cone(2), nodes.get(1).orbit().rays());
    assertNull(nodes.get(2).orbit());
    assertEquals(new Pair(2, 2), nodes.get(1).goal().pair(1));
  }

  @Test
  void aRefusalNamesTheStepItsPathAndItsRule() {
    byte[] wrong =
        DOUBLE_LINE.replace("\"variables\": [0]}", "\"variables\": [1]}").getBytes(UTF_8);
    InvalidTrace refusal = assertThrows(InvalidTrace.class, () -> Replay.of(wrong));
    assertTrue(refusal.getMessage().startsWith("step 3 at /0/0 (crossing): crossing.boundary"));
  }
}
