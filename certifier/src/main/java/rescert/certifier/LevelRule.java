package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Checks which of the paper's cases the stratum is in. */
final class LevelRule {
  private LevelRule() {}

  static String readCase(Json json) {
    return json.get("case").oneOf("start", "regular", "revived", "irregular", "inconsistent");
  }

  static List<Subgoal> apply(Json step, Goal goal) {
    String name = readCase(step);
    Goal next = goal.copy();
    if (name.equals("start")) {
      step.keys("rule", "case");
      next.keepLevels(0);
      return List.of(next);
    }
    step.keys("rule", "case", "depth", "factor?", "vanishing", "units?");
    long depth = step.get("depth").count();
    int m = goal.stack.size();
    boolean pushes = name.equals("irregular") || name.equals("inconsistent");
    require(goal.pendingCase == null, "level.pending", "a case is already pending");
    boolean fits = name.equals("revived") ? 1 <= depth && depth < m : depth == (pushes ? m + 1 : m);
    require(m >= 1 && fits, "level.depth", "the depth does not fit the case and the stack");
    int kept = (int) depth - 1;
    checkVanishing(step, goal, kept);
    require(step.has("units") != pushes, "level.units", "just the cases regular and revived have units");
    next.keepLevels(kept);
    next.pendingCase = name;
    if (pushes) {
      boolean raised = rank(goal, m) > rank(goal, m - 1);
      require(raised == name.equals("irregular"), "level.rank", "the rank of the weights of U gives the other case");
    } else {
      checkUnits(step.get("units").items(), goal, kept + 1);
      next.oldHeight = goal.stack.get(kept).height();
    }
    return List.of(next);
  }

  private static void checkVanishing(Json step, Goal goal, int depth) {
    require(step.has("factor") || goal.ideal, "level.vanishing", "it needs a factor, or an ideal");
    List<Polynomial> sources =
        step.has("factor")
            ? List.of(goal.factors.get(step.get("factor").index(goal.factors.size())).polynomial())
            : goal.generators;
    List<Polynomial> pieces = new ArrayList<>();
    for (Polynomial p : sources) {
      pieces.addAll(Level.pieces(p, goal, depth));
    }
    Json[] proofs = step.get("vanishing").items();
    require(proofs.length == pieces.size(), "level.vanishing", "it needs one proof for each piece");
    for (int i = 0; i < proofs.length; i++) {
      Refutation.vanishes(goal, pieces.get(i), proofs[i], "level.vanishing", "piece " + i);
    }
  }

  private static void checkUnits(Json[] entries, Goal goal, int depth) {
    for (Json entry : entries) {
      entry.keys("generator?", "piece", "proof?");
    }
    List<Polynomial> pieces = Level.chosenPieces(entries, goal, depth, "level.units");
    for (int i = 0; i < entries.length; i++) {
      Refutation.unit(goal, pieces.get(i), entries[i].optional("proof"), "level.units", "the piece of member " + i);
    }
  }

  private static int rank(Goal goal, int depth) {
    int[] units = Integers.members(goal.units);
    BigInteger[][] weights = new BigInteger[depth][units.length];
    for (int l = 0; l < depth; l++) {
      for (int j = 0; j < units.length; j++) {
        weights[l][j] = goal.stack.get(l).grading()[units[j]];
      }
    }
    return Matrices.rank(weights);
  }
}
