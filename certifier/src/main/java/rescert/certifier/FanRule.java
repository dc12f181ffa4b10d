package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The rules {@code fan} and {@code weighted}: a monomial map for each cone of a fan. */
final class FanRule {
  private FanRule() {}

  static List<Subgoal> apply(Json step, Goal goal, Tally tally, boolean weighted) {
    step.keys("rule", "variables", "rays", "cones", "determinants", "cover", "pairs", "level?", "orbits");
    int[] x = step.get("variables").ascendingIndices(goal.variables());
    Fan fan = Fan.read(step);
    require(x.length > 0, "fan.variables", "a fan needs a variable");
    for (int v : x) {
      require(goal.isLocal(v), "fan.variables", "one of the variables is not a local coordinate");
    }
    boolean someGenerator = false;
    for (Polynomial generator : goal.generators) {
      someGenerator |= !generator.isZero();
    }
    require(someGenerator == goal.ideal, "fan.generators", "all generators are 0");
    fan.check(step, x.length, weighted);
    NewtonPolyhedron polyhedron = new NewtonPolyhedron(goal, x, fan.rays());
    for (int c = 0; c < fan.cones().length; c++) {
      if (!polyhedron.hasVertex(fan.cones()[c])) {
        throw new Violation("fan.vertex", "the rays of cone " + c + " share no vertex of some member");
      }
    }
    Pair[] pairs = checkPairs(step.get("pairs").items(), fan, polyhedron);
    for (Pair pair : pairs) {
      tally.divisor(pair);
    }
    for (int v = 0; v < goal.variables(); v++) {
      if (Arrays.binarySearch(x, v) < 0) {
        tally.divisor(goal.pairs.get(v));
      }
    }
    tally.fan(fan.cones().length, weighted);
    Apex apex = Apex.check(step.find("level"), goal, x, tally);
    return subgoals(step.get("orbits").items(), new ToricMap(fan, polyhedron, pairs, apex, weighted), tally);
  }

  private static Pair[] checkPairs(Json[] claimed, Fan fan, NewtonPolyhedron polyhedron) {
    require(claimed.length == fan.rays().length, "fan.pairs", "it needs one pair for each ray");
    Goal goal = polyhedron.goal;
    BigInteger[] n = new BigInteger[polyhedron.x.length];
    BigInteger[] nu = new BigInteger[n.length];
    for (int i = 0; i < n.length; i++) {
      n[i] = goal.pairs.get(polyhedron.x[i]).n();
      nu[i] = goal.pairs.get(polyhedron.x[i]).nu();
    }
    BigInteger[] multiplicities = new BigInteger[goal.members()];
    for (int m = 0; m < multiplicities.length; m++) {
      multiplicities[m] = m < goal.factors.size() ? goal.factors.get(m).multiplicity() : BigInteger.ONE;
    }
    Pair[] pairs = new Pair[claimed.length];
    for (int r = 0; r < pairs.length; r++) {
      BigInteger order = Integers.dot(polyhedron.orders[r], multiplicities);
      pairs[r] = new Pair(Integers.dot(fan.rays()[r], n).add(order), Integers.dot(fan.rays()[r], nu));
      if (!Pair.read(claimed[r]).same(pairs[r])) {
        throw new Violation("fan.pairs", "ray " + r + " has the pair (" + pairs[r].n() + ", " + pairs[r].nu() + ")");
      }
    }
    return pairs;
  }

  private static List<Subgoal> subgoals(Json[] entries, ToricMap map, Tally tally) {
    int[][] listed = new int[entries.length][];
    String[] by = new String[entries.length];
    for (int e = 0; e < entries.length; e++) {
      entries[e].keys("rays", "by", "completion?", "index?", "reduction");
      listed[e] = entries[e].get("rays").ascendingIndices(map.pairs().length);
      by[e] = entries[e].get("by").oneOf("subgoal", "independent", "proof");
    }
    NewtonPolyhedron polyhedron = map.polyhedron();
    List<BitSet> faces = Orbits.check(map.fan(), polyhedron, listed, by);
    List<Subgoal> subgoals = new ArrayList<>();
    for (int e = 0; e < entries.length; e++) {
      try {
        if (by[e].equals("independent")) {
          closeIndependent(faces.get(e), polyhedron, tally);
        }
        boolean chart = by[e].equals("subgoal");
        require(entries[e].has("completion") == chart && entries[e].has("index") == chart, "orbit.chart", "just an entry by subgoal has a completion and an index");
        if (chart) {
          subgoals.add(Chart.check(entries[e], map, listed[e]));
        } else if (by[e].equals("proof")) {
          subgoals.add(new FaceGoal(polyhedron, faces.get(e)));
        }
        CanonicalReduction.check(entries[e].get("reduction"), map.fan(), listed[e], map.apex().primary(), polyhedron.exponentsOn(faces.get(e)));
      } catch (Violation v) {
        throw new Violation(v.condition, "at the orbit " + Arrays.toString(listed[e]) + ", " + v.reason);
      }
    }
    return subgoals;
  }

  private static void closeIndependent(BitSet face, NewtonPolyhedron polyhedron, Tally tally) {
    require(polyhedron.isIndependent(face), "orbit.independent", "the face is not independent");
    for (int i = 0; i < polyhedron.goal.factors.size(); i++) {
      if (polyhedron.isSpread(face, i)) {
        tally.divisor(polyhedron.goal.factors.get(i).pair());
      }
    }
  }
}
