package rescert.soundness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;

/** Makes a trace that takes a given multiple of another's work, for measuring a checker. */
final class Enlarged {
  private Enlarged() {}

  /**
   * Splits on the first variable, which is 0 already. One side is the root goal again. The other
   * only has 0 as its first nonzero, so the same proof fits it once the nonzeros are renumbered.
   */
  static ObjectNode of(JsonNode trace, int copies) {
    ObjectNode large = trace.deepCopy();
    JsonNode renumbered = trace.get("proof").deepCopy();
    for (JsonNode powers : renumbered.findValues("by")) {
      powers.forEach(power -> ((ArrayNode) power).set(0, power.get(0).asInt() + 1));
    }
    ArrayNode proof = large.withArray("proof");
    for (int copy = 1; copy < copies; copy++) {
      proof.insert(0, Notation.json("{rule:'split', polynomial:[[1,1]]}"));
      proof.addAll((ArrayNode) renumbered.deepCopy());
    }
    if (large.get("witness") instanceof ObjectNode witness) {
      witness.put("step", witness.get("step").asInt() + copies - 1);
    }
    return large;
  }

  /** Takes the trace, the number of copies and the file to write. */
  public static void main(String[] args) throws IOException {
    JsonNode trace = Notation.JSON.readTree(new File(args[0]));
    Notation.JSON.writeValue(new File(args[2]), of(trace, Integer.parseInt(args[1])));
  }
}
