package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** Turns a common divisor of the generators into a factor. */
public record Extract(Polynomial polynomial, List<Polynomial> quotients) implements Rule {
  public Extract {
    quotients = List.copyOf(quotients);
  }

  @Override
  public Inference apply(Goal goal) {
    Conditions conditions = goal.outsideFace().conditions;
    Factor factor = new Factor(conditions.strip(goal.normal(polynomial)), 1);
    require(
        !goal.generators.isEmpty() && quotients.size() == goal.generators.size(),
        "extract.count",
        "there is not one quotient for each generator of an ideal");
    List<Polynomial> generators = new ArrayList<>();
    for (int j = 0; j < quotients.size(); j++) {
      Polynomial product = conditions.strip(polynomial.multiply(goal.own(quotients.get(j))));
      boolean equal = product.equals(conditions.strip(goal.generators.get(j)));
      require(equal, "extract.identity", "a generator is not the stated product");
      generators.add(conditions.strip(quotients.get(j)));
    }
    Goal next = goal.copy();
    next.generators = List.copyOf(generators);
    next.factors =
        List.copyOf(Factor.merge(Goal.replace(goal.factors, goal.factors.size(), factor)));
    Certificate certificate = Certificate.of("extract").put("polynomial", polynomial);
    return Inference.of(goal, certificate.put("quotients", quotients), next);
  }
}
