package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Asks the walk itself, since a verdict would hide a refusal behind the replay on one thread. */
class ParallelWalkTest {
  private static final String SPLIT = "{'rule':'split','polynomial':[[1,1]]},";
  private static final String DERIVE = "{'rule':'derive','polynomial':[[1,1]],'list':'zero'},";
  private static final String OPEN = Traces.OPEN;

  @Test
  void itAcceptsARightTree() throws IOException {
    assertTrue(accepts(Traces.cusp()));
    assertTrue(accepts(tree(SPLIT + DERIVE + SPLIT + OPEN + "," + OPEN + "," + DERIVE + OPEN)));
  }

  @Test
  void itRefusesAWrongMissingOrExtraStep() throws IOException {
    assertFalse(accepts(tree(SPLIT + OPEN + ",{'rule':'crossing','variables':[]}")));
    assertFalse(accepts(tree(SPLIT + OPEN)));
    assertFalse(accepts(tree(SPLIT + SPLIT + OPEN + "," + OPEN)));
    assertFalse(accepts(tree(SPLIT + OPEN + "," + OPEN + "," + OPEN)));
  }

  private static String tree(String steps) {
    return Traces.open("[[1,1]]", steps);
  }

  private static boolean accepts(String text) throws IOException {
    Json trace = new TraceReader(Limits.DEFAULT).read(new ByteArrayInputStream(Traces.bytes(text)));
    Budget.open(Limits.DEFAULT, 0);
    Proof proof = new Proof(trace, trace.get("proof"), -1, new Tally());
    return new ParallelWalk(proof, 2).accepts(Problem.read(trace.get("input")).goal());
  }
}
