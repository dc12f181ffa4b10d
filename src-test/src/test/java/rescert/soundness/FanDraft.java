package rescert.soundness;

import static rescert.soundness.Notation.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rescert.kernel.CanonicalReduction;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Refusal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;

/**
 * Makes a well-formed fan step from its variables and rays. Cones may be left out in one or two
 * variables. The extra key {@code by} says how faces are closed, and {@code completion} fixes the
 * chart. Keys that are given are kept, and what only the kernel computes holds a placeholder.
 */
final class FanDraft {
  private FanDraft() {}

  static ObjectNode complete(ObjectNode sketch, Goal goal) {
    ObjectNode step = sketch.deepCopy();
    JsonNode by = step.remove("by");
    JsonNode completion = step.remove("completion");
    long[][] rays = JSON.convertValue(step.get("rays"), long[][].class);
    if (!step.has("cones")) {
      step.set("cones", JSON.valueToTree(planeCones(rays)));
    }
    List<Cone> cones =
        Arrays.stream(JSON.convertValue(step.get("cones"), int[][].class)).map(Cone::new).toList();
    List<Integer> variables = List.of(JSON.convertValue(step.get("variables"), Integer[].class));
    if (!step.has("determinants")) {
      ArrayNode determinants = step.putArray("determinants");
      cones.forEach(c -> determinants.add(Exact.determinant(c.vectors(Matrix.of(rays)))));
    }
    step.putIfAbsent("cover", cover(rays, cones, variables.size()));
    ArrayNode pairs = JSON.createArrayNode();
    ArrayNode orbits = JSON.createArrayNode();
    step.putIfAbsent("pairs", pairs);
    step.putIfAbsent("orbits", orbits);
    int primary = variables.indexOf(step.path("level").path("primary").asInt(-1));
    if (step.get("level") instanceof ObjectNode level) {
      level.putIfAbsent("stack", JSON.createArrayNode());
      level.putIfAbsent("drop", JSON.getNodeFactory().booleanNode(false));
    }
    try {
      boolean weighted = step.get("rule").asText().equals("weighted");
      Subdivision fan = Subdivision.check(goal, variables, Matrix.of(rays), cones, weighted);
      fan.pairs().forEach(pair -> pairs.addArray().add(pair.n()).add(pair.nu()));
      orbits.addAll(orbits(fan, by, completion, primary));
    } catch (Refusal refusal) {
      // The step fails before its pairs and orbits are looked at.
    }
    return (ObjectNode) Notation.json(step.toString());
  }

  private static int[][] planeCones(long[][] rays) {
    if (rays.length == 1) {
      return new int[][] {{0}};
    }
    List<Integer> around = new ArrayList<>(IntStream.range(0, rays.length).boxed().toList());
    around.sort(Comparator.comparingDouble(i -> Math.atan2(rays[i][0], rays[i][1])));
    return IntStream.range(1, rays.length)
        .mapToObj(i -> IntStream.of(around.get(i - 1), around.get(i)).sorted().toArray())
        .sorted(Arrays::compare)
        .toArray(int[][]::new);
  }

  private static ObjectNode cover(long[][] rays, List<Cone> cones, int dimension) {
    Set<Cone> facets = new HashSet<>();
    for (Cone cone : cones) {
      IntStream.range(0, cone.size()).forEach(i -> facets.add(cone.without(i)));
    }
    int sides = 0;
    for (Cone facet : facets) {
      boolean flat = false;
      for (int j = 0; j < dimension; j++) {
        int entry = j;
        flat |= facet.rays().stream().allMatch(r -> r < rays.length && rays[r][entry] == 0);
      }
      sides += flat ? 1 : 0;
    }
    return JSON.createObjectNode().put("walls", facets.size() - sides).put("sides", sides);
  }

  private static List<ObjectNode> orbits(
      Subdivision fan, JsonNode choice, JsonNode completion, int primary) {
    TreeMap<Cone, ObjectNode> entries = new TreeMap<>();
    for (Face face : fan.faces()) {
      String by =
          choice != null ? choice.asText() : face.isIndependent() ? "independent" : "subgoal";
      int count = face.isTrivial() ? 0 : by.equals("subgoal") ? face.orbits().size() : 1;
      for (Cone orbit : face.orbits().subList(0, count)) {
        ObjectNode entry = JSON.createObjectNode().put("by", by);
        entry.set("rays", JSON.valueToTree(orbit.rays()));
        if (by.equals("subgoal")) {
          List<Integer> others = fan.cones().get(fan.coneOf(orbit)).rays();
          others.removeAll(orbit.rays());
          JsonNode rest = JSON.valueToTree(others.stream().map(fan.rays()::row).toList());
          entry.put("index", 1).set("completion", completion == null ? rest : completion);
        }
        ObjectNode reduction =
            (ObjectNode)
                Notation.json("{N:[], det_D:0, F:[], det_F:0, G:[], ranks:[], exponents:[]}");
        reduction.put("cone", fan.coneOf(orbit));
        reduction.set("rows", JSON.valueToTree(rows(orbit.vectors(fan.rays()), primary)));
        entries.put(orbit, entry.set("reduction", reduction));
      }
    }
    return List.copyOf(entries.values());
  }

  /** The first order of the rows that places the primary variable and has an invertible block. */
  private static List<Integer> rows(long[][] rays, int primary) {
    int k = rays[0].length;
    boolean consistent =
        primary >= 0
            && CanonicalReduction.rankWithout(Matrix.of(rays).toArray(), primary) == rays.length;
    for (int set = (1 << k) - 1; ; set--) {
      int mask = set;
      int[] last = IntStream.range(0, k).filter(i -> (mask >> i & 1) == 1).toArray();
      if (last.length != rays.length || (consistent && (mask >> primary & 1) == 1)) {
        continue;
      }
      long[][] block = new long[rays.length][];
      Arrays.setAll(block, r -> Arrays.stream(last).mapToLong(i -> rays[r][i]).toArray());
      if (Exact.determinant(block).signum() != 0) {
        List<Integer> rows = new ArrayList<>(IntStream.range(0, k).boxed().toList());
        rows.sort(Comparator.comparingInt(i -> i != primary ? mask >> i & 1 : consistent ? -1 : 2));
        return rows;
      }
    }
  }
}
