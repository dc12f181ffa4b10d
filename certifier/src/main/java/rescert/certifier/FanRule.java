package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The rules {@code fan} and {@code weighted}: a monomial map for each cone of a fan. */
final class FanRule {
  static List<Supplier<Goal>> apply(Json step, Goal goal, Tally tally, boolean weighted) {
    step.keys("rule variables rays cones determinants cover pairs level orbits");
    int[] x = step.get("variables").ascendingIndices(goal.variables());
    Fan fan = Fan.read(step);
    require(x.length > 0, "fan.variables");
    for (int v : x) {
      require(goal.local().get(v), "fan.variables", "variable", v);
    }
    int zeros = Collections.frequency(goal.generators, Polynomial.ZERO);
    require(!goal.ideal || zeros < goal.generators.size(), "fan.generators");
    fan.check(step, x.length, weighted);
    NewtonPolyhedron polyhedron = new NewtonPolyhedron(goal, x, fan.rays());
    for (int c = 0; c < fan.cones().size(); c++) {
      require(polyhedron.hasVertex(fan.cones().get(c)), "fan.vertex", "cone", c);
    }
    List<Pair> pairs = step.get("pairs").map(Pair::read);
    checkPairs(pairs, fan.rays(), polyhedron);
    // The fan has every unit vector as a ray, so the coordinates in X cannot lower the bound more.
    pairs.forEach(tally::divisor);
    goal.pairs.forEach(tally::divisor);
    tally.count("cones", fan.cones().size());
    Apex apex = step.has("level") ? Apex.check(step.get("level"), goal, x, tally) : Apex.NONE;
    return subgoals(step, new ToricMap(fan, polyhedron, pairs, apex, weighted), tally);
  }

  private static void checkPairs(List<Pair> pairs, List<long[]> rays, NewtonPolyhedron polyhedron) {
    require(pairs.size() == rays.size(), "fan.pairs");
    List<Pair> old = Lists.of(polyhedron.x.length, i -> polyhedron.goal.pairs.get(polyhedron.x[i]));
    List<BigInteger> n = Lists.map(old, Pair::n);
    List<BigInteger> nu = Lists.map(old, Pair::nu);
    List<BigInteger> multiplicities = Lists.map(polyhedron.goal.factors, Factor::multiplicity);
    // The generators, if there are any, count once.
    multiplicities.add(BigInteger.ONE);
    for (int r = 0; r < rays.size(); r++) {
      BigInteger order = Integers.dot(polyhedron.orders.get(r), multiplicities);
      Pair pair = new Pair(Integers.dot(rays.get(r), n).add(order), Integers.dot(rays.get(r), nu));
      require(pair.same(pairs.get(r)), "fan.pairs", "ray", r);
    }
  }

  private static List<Supplier<Goal>> subgoals(Json step, ToricMap map, Tally tally) {
    List<Json> entries = step.get("orbits").map(e -> e.keys("rays by completion index reduction"));
    List<int[]> taus = Lists.map(entries, e -> e.get("rays").ascendingIndices(map.pairs().size()));
    List<String> by = Lists.map(entries, e -> e.get("by").oneOf("subgoal", "independent", "proof"));
    List<BitSet> faces = new Orbits(map.fan(), map.polyhedron(), taus, by).check();
    List<Supplier<Goal>> subgoals = new ArrayList<>();
    for (int e = 0; e < entries.size(); e++) {
      Json entry = entries.get(e);
      try {
        if (by.get(e).equals("independent")) {
          closeIndependent(faces.get(e), map.polyhedron(), tally);
        }
        boolean chart = by.get(e).equals("subgoal");
        require(entry.has("completion") == chart && entry.has("index") == chart, "orbit.chart");
        if (chart) {
          subgoals.add(Chart.check(entry, map, taus.get(e)));
        } else if (by.get(e).equals("proof")) {
          subgoals.add(new FaceGoal(map.polyhedron(), faces.get(e)));
        }
        CanonicalReduction.check(entry.get("reduction"), map, taus.get(e), faces.get(e));
      } catch (Violation v) {
        throw new Violation(
            v.condition, ("orbit " + Arrays.toString(taus.get(e)) + " " + v.detail).trim());
      }
    }
    return subgoals;
  }

  private static void closeIndependent(BitSet face, NewtonPolyhedron polyhedron, Tally tally) {
    require(polyhedron.isIndependent(face), "orbit.independent");
    for (int i = 0; i < polyhedron.goal.factors.size(); i++) {
      if (polyhedron.isSpread(face, i)) {
        tally.divisor(polyhedron.goal.factors.get(i).pair());
      }
    }
  }
}
