package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The checked record of a fan's level.
 *
 * @param primary the position in X of the primary variable, or -1 for a fan without a record
 * @param stack the stack of the fan's subgoals, before it is carried to their charts
 */
record Apex(int primary, List<Level> stack) {
  static final Apex NONE = new Apex(-1, List.of());

  static Apex check(Json json, Goal goal, int[] x, Tally tally) {
    String name = LevelRule.readCase(json.keys("case primary stack drop apex"));
    int v = json.get("primary").index(goal.variables());
    boolean starts = name.equals("start") && goal.pendingCase.isEmpty() && goal.stack.isEmpty();
    require(starts || name.equals(goal.pendingCase), "apex.case");
    int primary = Arrays.binarySearch(x, v);
    require(primary >= 0 && !goal.isBoundary(v), "apex.primary");
    long height = height(json.get("apex"), goal, x, v);

    List<Level> stack = new ArrayList<>(goal.stack);
    Level flat = new Level(Collections.nCopies(goal.variables(), BigInteger.ZERO), height);
    stack.add(flat.withWeight(v, BigInteger.ONE));
    List<Json> levels = json.get("stack").map(level -> level.keys("grading height"));
    require(levels.size() == stack.size(), "apex.stack");
    for (int l = 0; l < levels.size(); l++) {
      List<BigInteger> grading = levels.get(l).get("grading").map(Json::integer);
      boolean same = levels.get(l).get("height").count() == stack.get(l).height();
      require(same && grading.equals(stack.get(l).grading()), "apex.stack", "level", l + 1);
    }
    boolean drop = height < goal.oldHeight;
    require(json.get("drop").truth() == drop, "apex.drop");
    boolean pushed = !starts && goal.oldHeight == 0;
    long before = pushed ? stack.get(stack.size() - 2).height() : goal.oldHeight;
    tally.level(name, stack.size(), drop, !starts && height > before);
    return new Apex(primary, stack);
  }

  private static long height(Json apex, Goal goal, int[] x, int v) {
    List<Json> entries = apex.map(entry -> entry.keys("generator piece degree proof"));
    List<Polynomial> pieces = Level.chosenPieces(entries, goal, goal.stack.size(), "apex.members");
    long height = 0;
    for (int i = 0; i < entries.size(); i++) {
      long degree = entries.get(i).get("degree").count();
      Polynomial onAxis = pieces.get(i);
      for (int other : x) {
        onAxis = other == v ? onAxis : onAxis.restrict(other);
      }
      require(!onAxis.isZero() && degree == onAxis.leastExponent(v), "apex.degree", "member", i);
      pieces.set(i, onAxis.filter(t -> t.exponent(v) == degree).divide(new int[] {v}, degree));
      height = Math.addExact(height, degree);
    }
    require(height >= 1, "apex.degree");
    for (int i = 0; i < entries.size(); i++) {
      Refutation.unit(goal, pieces.get(i), entries.get(i).optional("proof"), "apex.unit");
    }
    return height;
  }
}
