package rescert.replay;

import static rescert.replay.Values.index;
import static rescert.replay.Values.keys;
import static rescert.replay.Values.list;
import static rescert.replay.Values.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import rescert.kernel.Apex;
import rescert.kernel.CanonicalReduction;
import rescert.kernel.Cone;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Piece;
import rescert.kernel.Refusal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;

/** Reads the choices of a fan step, and holds its certificates against those the kernel emits. */
final class FanStep {
  /** The conditions of the kernel's subdivision that the specification lists after determinants. */
  private static final Set<String> AFTER_DETERMINANTS =
      Set.of("fan.unimodular", "weighted.simplicial", "fan.facets", "fan.degree", "fan.vertex");

  private static final List<String> REDUCTION =
      List.of("ranks", "det_D", "N", "G", "F", "det_F", "exponents");

  private FanStep() {}

  static Fan read(JsonNode json, Goal goal, boolean weighted) {
    keys(
        json,
        "rule",
        "variables",
        "rays",
        "cones",
        "determinants",
        "cover",
        "pairs",
        "level?",
        "orbits");
    List<Integer> variables = list(json.path("variables"), Values::index);
    Matrix rays = Values.matrix(json.path("rays"));
    List<Cone> cones = list(json.path("cones"), FanStep::cone);
    List<BigInteger> determinants = integers(json.path("determinants"));
    keys(json.path("cover"), "walls", "sides");
    index(json.path("cover").path("walls"));
    index(json.path("cover").path("sides"));
    List<Pair> pairs = list(json.path("pairs"), FanStep::pair);
    Apex apex = json.has("level") ? apex(json.path("level")) : null;
    List<Fan.Orbit> orbits = list(json.path("orbits"), FanStep::orbit);
    Subdivision subdivision;
    try {
      subdivision = Subdivision.check(goal, variables, rays, cones, weighted);
    } catch (Refusal refusal) {
      if (AFTER_DETERMINANTS.contains(refusal.condition())) {
        compareDeterminants(determinants, rays, cones);
      }
      throw refusal;
    }
    compareDeterminants(determinants, rays, cones);
    require(pairs.equals(subdivision.pairs()), "fan.pairs", "a ray has another pair");
    return new Fan(subdivision, apex, orbits);
  }

  private static void compareDeterminants(List<BigInteger> given, Matrix rays, List<Cone> cones) {
    require(given.size() == cones.size(), "fan.determinant", "there is not one for each cone");
    for (int c = 0; c < cones.size(); c++) {
      BigInteger determinant = BigInteger.valueOf(Matrix.determinant(cones.get(c).vectors(rays)));
      require(determinant.equals(given.get(c)), "fan.determinant", "a cone has another");
    }
  }

  private static List<BigInteger> integers(JsonNode json) {
    return list(json, Values::integer);
  }

  private static Cone cone(JsonNode json) {
    return new Cone(list(json, Values::index).stream().mapToInt(Integer::intValue).toArray());
  }

  private static Pair pair(JsonNode json) {
    long[] entries = Values.vector(Values.pair(json));
    return new Pair(entries[0], entries[1]);
  }

  private static Apex apex(JsonNode json) {
    keys(json, "case", "primary", "stack", "drop", "apex");
    Steps.kind(json.path("case"));
    Values.flag(json.path("drop"));
    list(json.path("stack"), FanStep::level);
    return new Apex(index(json.path("primary")), list(json.path("apex"), FanStep::piece));
  }

  private static BigInteger level(JsonNode json) {
    keys(json, "grading", "height");
    integers(json.path("grading"));
    return Values.integer(json.path("height"));
  }

  private static Piece piece(JsonNode json) {
    keys(json, "generator?", "piece", "degree", "proof?");
    index(json.path("degree"));
    return Steps.piece(json);
  }

  private static Fan.Orbit orbit(JsonNode json) {
    keys(json, "rays", "by", "completion?", "index?", "reduction");
    Fan.By by = Fan.By.values()[Values.choice(json.path("by"), "subgoal", "independent", "proof")];
    if (json.has("index")) {
      Values.integer(json.path("index"));
    }
    Matrix completion = json.has("completion") ? Values.matrix(json.path("completion")) : null;
    return new Fan.Orbit(
        cone(json.path("rays")), by, completion, reduction(json.path("reduction")));
  }

  private static CanonicalReduction reduction(JsonNode json) {
    keys(json, "cone", "rows", "N", "det_D", "F", "det_F", "G", "ranks", "exponents");
    for (String matrix : List.of("N", "F", "G")) {
      list(json.path(matrix), FanStep::integers);
    }
    List<long[]> exponents = list(json.path("exponents"), Values::vector);
    for (int i = 1; i < exponents.size(); i++) {
      boolean rising = Arrays.compare(exponents.get(i - 1), exponents.get(i)) < 0;
      require(rising, "format.order", "the exponents do not ascend");
    }
    Values.integer(json.path("det_D"));
    Values.integer(json.path("det_F"));
    list(json.path("ranks"), Values::index);
    return new CanonicalReduction(index(json.path("cone")), list(json.path("rows"), Values::index));
  }

  /** Compares what {@link #read} left to the kernel. */
  static void compare(JsonNode given, JsonNode emitted) {
    compare(given, emitted, "cover", "fan.cover");
    JsonNode level = given.path("level");
    JsonNode record = emitted.path("level");
    compare(level, record, "case", "apex.case");
    for (int i = 0; i < record.path("apex").size(); i++) {
      compare(level.path("apex").path(i), record.path("apex").path(i), "degree", "apex.degree");
    }
    compare(level, record, "stack", "apex.stack");
    compare(level, record, "drop", "apex.drop");
    for (int i = 0; i < emitted.path("orbits").size(); i++) {
      JsonNode orbit = given.path("orbits").path(i);
      JsonNode entry = emitted.path("orbits").path(i);
      compare(orbit, entry, "index", "orbit.chart");
      for (String key : REDUCTION) {
        compare(orbit.path("reduction"), entry.path("reduction"), key, "reduction." + key);
      }
    }
  }

  private static void compare(JsonNode given, JsonNode emitted, String key, String condition) {
    // An integer may be written as a number or as a string.
    if (!given.path(key).equals((a, b) -> a.asText().compareTo(b.asText()), emitted.path(key))) {
      throw new Refusal(condition, "\"" + key + "\" is not what the kernel finds");
    }
  }
}
