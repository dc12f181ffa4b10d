package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;

/** Checks which of the paper's cases the stratum is in. */
final class LevelRule {
  static String readCase(Json json) {
    return json.get("case").oneOf("start", "regular", "revived", "irregular", "inconsistent");
  }

  static List<Goal> apply(Json step, Goal goal) {
    String name = readCase(step);
    if (name.equals("start")) {
      step.keys("rule case");
      return List.of(goal.copy().keepLevels(0));
    }
    long depth = step.keys("rule case depth factor vanishing units").get("depth").count();
    int m = goal.stack.size();
    boolean pushes = name.equals("irregular") || name.equals("inconsistent");
    require(goal.pendingCase.isEmpty(), "level.pending");
    boolean fits = name.equals("revived") ? 1 <= depth && depth < m : depth == (pushes ? m + 1 : m);
    require(m >= 1 && fits, "level.depth", "the stack has depth", m);
    int kept = (int) depth - 1;
    checkVanishing(step, goal, kept);
    require(step.has("units") != pushes, "level.units");
    Goal next = goal.copy().keepLevels(kept);
    next.pendingCase = name;
    if (pushes) {
      require((rank(goal, m) > rank(goal, m - 1)) == name.equals("irregular"), "level.rank");
    } else {
      List<Json> entries = step.optional("units").map(e -> e.keys("generator piece proof"));
      List<Polynomial> pieces = Level.chosenPieces(entries, goal, kept + 1, "level.units");
      for (int i = 0; i < entries.size(); i++) {
        Refutation.unit(goal, pieces.get(i), entries.get(i).optional("proof"), "level.units");
      }
      next.oldHeight = goal.stack.get(kept).height();
    }
    return List.of(next);
  }

  private static void checkVanishing(Json step, Goal goal, int depth) {
    require(step.has("factor") || goal.ideal, "level.vanishing");
    List<Polynomial> sources =
        step.has("factor")
            ? List.of(step.get("factor").in(goal.factors).polynomial())
            : goal.generators;
    List<Polynomial> pieces = Level.piecesAt(depth, sources, goal);
    Json proofs = step.get("vanishing");
    require(proofs.length() == pieces.size(), "level.vanishing", "pieces:", pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      Refutation.vanishes(goal, pieces.get(i), proofs.item(i), "level.vanishing");
    }
  }

  private static int rank(Goal goal, int depth) {
    int[] units = Lists.members(goal.units);
    return Matrices.gauss(Lists.of(depth, l -> goal.stack.get(l).weights(units))).size();
  }
}
