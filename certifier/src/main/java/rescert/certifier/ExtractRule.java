package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.List;

/** Takes a common factor out of the generators. */
final class ExtractRule {
  static List<Goal> apply(Json step, Goal goal) {
    Polynomial p = goal.read().normal(step.keys("rule polynomial quotients").get("polynomial"));
    List<Polynomial> quotients = step.get("quotients").map(goal.read()::polynomial);
    require(goal.ideal && quotients.size() == goal.generators.size(), "extract.count");
    Goal next = goal.copy();
    for (int j = 0; j < quotients.size(); j++) {
      Polynomial product = goal.strip(p.times(quotients.get(j)));
      require(goal.strip(goal.generators.get(j)).equals(product), "extract.identity", "index", j);
      next.generators.set(j, goal.strip(quotients.get(j)));
    }
    next.factors.add(new Factor(goal.strip(p), BigInteger.ONE));
    next.mergeFactors();
    return List.of(next);
  }
}
