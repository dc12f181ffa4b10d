package rescert.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Point;
import rescert.kernel.Witness;

/** A trace's witness: a point in the goal of a step, and a divisor through it. */
public record WitnessRecord(int step, Kind kind, int index, Point point) {
  /** What the index counts. */
  public enum Kind {
    RAY,
    COORDINATE,
    FACTOR
  }

  static WitnessRecord read(JsonNode json) {
    String key = json.has("ray") ? "ray" : json.has("coordinate") ? "coordinate" : "factor";
    Values.keys(json, "step", key, "modulus?", "point", "inverses?");
    Kind kind = json.has("ray") ? Kind.RAY : json.has("coordinate") ? Kind.COORDINATE : Kind.FACTOR;
    List<BigFraction> modulus = Values.optional(json.path("modulus"), Values::rational);
    Point point =
        new Point(
            modulus.isEmpty() ? null : modulus,
            Values.list(json.path("point"), WitnessRecord::residue),
            Values.optional(json.path("inverses"), WitnessRecord::residue));
    return new WitnessRecord(
        Values.index(json.path("step")), kind, Values.index(json.path(key)), point);
  }

  private static List<BigFraction> residue(JsonNode json) {
    return Values.list(json, Values::rational);
  }

  Witness check(Node node) {
    return switch (kind) {
      case RAY -> Witness.ofRay(node.goal(), node.rule(), index, point);
      case COORDINATE -> Witness.ofCoordinate(node.goal(), index, point);
      case FACTOR -> Witness.ofFactor(node.goal(), node.rule(), index, point);
    };
  }
}
