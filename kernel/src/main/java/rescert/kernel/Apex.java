package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/** The primary variable of a fan, and the piece of each member in which its height is read. */
public record Apex(int primary, List<Piece> pieces) {
  public Apex {
    pieces = List.copyOf(pieces);
  }

  /** Checks the apex, fills in the fan's record, and returns the stack with the new level. */
  Stack push(Goal goal, List<Integer> variables, Certificate record) {
    Stack stack = goal.stack;
    int depth = stack.depth();
    require(stack.pending() != Stack.Case.START || depth == 0, "apex.case", "no case is pending");
    require(
        variables.contains(primary) && !goal.pair(primary).isBoundary(),
        "apex.primary",
        "the primary variable is outside the fan or on the boundary");
    BitSet others = new BitSet();
    for (int v : variables) {
      others.set(v, v != primary);
    }
    List<Polynomial> axes = new ArrayList<>();
    long height = 0;
    for (Polynomial piece : Piece.of(goal, pieces, depth, "apex.members")) {
      Polynomial axis = piece.restrict(others);
      require(!axis.isZero(), "apex.degree", "a piece has no pure power of the primary variable");
      axes.add(axis);
      height += axis.order(primary);
    }
    require(height >= 1, "apex.degree", "the height is 0");
    List<Object> apex = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      int degree = axes.get(i).order(primary);
      Polynomial leading = axes.get(i).coefficients(primary).getOrDefault(degree, Polynomial.ZERO);
      pieces.get(i).proof().provesUnit(goal, leading, "apex.unit");
      apex.add(pieces.get(i).certificate(degree));
    }
    long[][] gradings = stack.rows(depth + 1, goal.variables());
    gradings[depth][primary] = 1;
    List<Long> heights = Goal.replace(stack.heights(), depth, height);
    List<Object> levels = new ArrayList<>();
    for (int level = 0; level <= depth; level++) {
      levels.add(
          new Certificate().put("grading", gradings[level]).put("height", heights.get(level)));
    }
    record.put("case", stack.pending().label()).put("primary", primary).put("stack", levels);
    record.put("drop", height < stack.oldHeight()).put("apex", apex);
    return new Stack(Matrix.of(gradings), heights, Stack.Case.START, 0);
  }
}
