package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The checked record of a fan's level.
 *
 * @param primary the position in X of the primary variable, or -1 for a fan without a record
 * @param stack the stack of the fan's subgoals, before it is carried to their charts
 */
record Apex(int primary, List<Level> stack) {
  static Apex check(@Nullable Json json, Goal goal, int[] x, Tally tally) {
    if (json == null) {
      return new Apex(-1, List.of());
    }
    String name = LevelRule.readCase(json.keys("case", "primary", "stack", "drop", "apex"));
    int v = json.get("primary").index(goal.variables());
    boolean starts = name.equals("start") && goal.pendingCase == null && goal.stack.isEmpty();
    require(starts || name.equals(goal.pendingCase), "apex.case", "the case is not the pending one");
    int primary = Arrays.binarySearch(x, v);
    require(primary >= 0 && !goal.isBoundary(v), "apex.primary", "the primary variable must be in X and off the boundary");
    long height = height(json.get("apex").items(), goal, x, v);

    long[] grading = new long[goal.variables()];
    grading[v] = 1;
    List<Level> stack = new ArrayList<>(goal.stack);
    stack.add(new Level(Integers.widen(grading), height));
    Json[] levels = json.get("stack").items();
    require(levels.length == stack.size(), "apex.stack", "the stack must be one level deeper than the goal's");
    for (int l = 0; l < levels.length; l++) {
      BigInteger[] weights = levels[l].keys("grading", "height").get("grading").integers();
      if (!Arrays.equals(weights, stack.get(l).grading()) || levels[l].get("height").count() != stack.get(l).height()) {
        throw new Violation("apex.stack", "level " + (l + 1) + " has the wrong grading or height");
      }
    }
    boolean drop = height < goal.oldHeight;
    require(json.get("drop").truth() == drop, "apex.drop", "it must say whether the height is below the old one");
    long before = goal.oldHeight > 0 || starts ? goal.oldHeight : stack.get(stack.size() - 2).height();
    tally.level(name, stack.size(), drop, !starts && height > before);
    return new Apex(primary, stack);
  }

  private static long height(Json[] entries, Goal goal, int[] x, int v) {
    for (Json entry : entries) {
      entry.keys("generator?", "piece", "degree", "proof?");
    }
    List<Polynomial> pieces = Level.chosenPieces(entries, goal, goal.stack.size(), "apex.members");
    BitSet others = new BitSet();
    for (int variable : x) {
      others.set(variable, variable != v);
    }
    long height = 0;
    List<Polynomial> coefficients = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      long degree = entries[i].get("degree").count();
      Polynomial onAxis = pieces.get(i).restrict(others);
      Polynomial coefficient = onAxis.coefficientsIn(v).get(new Tuple(new long[] {degree}));
      if (coefficient == null || degree != onAxis.leastExponent(v)) {
        throw new Violation("apex.degree", "member " + i + " does not have that order along the primary variable");
      }
      coefficients.add(coefficient);
      height = Math.addExact(height, degree);
    }
    require(height >= 1, "apex.degree", "the height is 0");
    for (int i = 0; i < entries.length; i++) {
      Refutation.unit(goal, coefficients.get(i), entries[i].optional("proof"), "apex.unit", "the apex coefficient of member " + i);
    }
    return height;
  }
}
