package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.List;

/** Takes a common factor out of the generators. */
final class ExtractRule {
  private ExtractRule() {}

  static List<Subgoal> apply(Json step, Goal goal) {
    step.keys("rule", "polynomial", "quotients");
    Polynomial p = Terms.normal(step.get("polynomial"), goal.variables());
    Json[] quotients = step.get("quotients").items();
    require(goal.ideal && quotients.length == goal.generators.size(), "extract.count", "it needs an ideal, and one quotient for each generator");
    Goal next = goal.copy();
    for (int j = 0; j < quotients.length; j++) {
      Polynomial quotient = Terms.polynomial(quotients[j], goal.variables());
      if (!goal.strip(goal.generators.get(j)).equals(goal.strip(p.times(quotient)))) {
        throw new Violation("extract.identity", "generator " + j + " is not the polynomial times its quotient");
      }
      next.generators.set(j, goal.strip(quotient));
    }
    next.factors.add(new Factor(goal.strip(p), BigInteger.ONE));
    next.mergeFactors();
    return List.of(next);
  }
}
