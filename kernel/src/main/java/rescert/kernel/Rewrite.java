package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;

/**
 * Writes a factor, up to a unit and the equations, as a monomial times powers of its parts. Without
 * parts, the one part is what the monomial leaves.
 */
public record Rewrite(
    int factor,
    Polynomial unit,
    Refutation proof,
    Combination equations,
    List<Integer> monomial,
    @Nullable List<Factor> parts)
    implements Rule {
  public Rewrite {
    monomial = List.copyOf(monomial);
    parts = parts == null ? null : List.copyOf(parts);
  }

  @Override
  public Inference apply(Goal goal) {
    Factor old = Refusal.pick(goal.outsideFace().factors, factor);
    Polynomial multiples = equations.sum(goal, goal.equations);
    proof.provesUnit(goal, goal.own(unit), "rewrite.unit");
    Goal next = goal.copy();
    int[] divisor = new int[monomial.size()];
    for (int v = 0; v < divisor.length; v++) {
      int power = monomial.get(v);
      boolean coordinate = v < goal.variables() && !goal.isAuxiliary(v);
      boolean allowed = power > 0 && coordinate && !goal.conditions.unitVariables.get(v);
      require(allowed || (power == 0 && v < divisor.length - 1), "rewrite.monomial", "a bad power");
      if (allowed) {
        long n = Math.addExact(goal.pair(v).n(), Math.multiplyExact(old.multiplicity(), power));
        next.setPair(v, new Pair(n, goal.pair(v).nu()));
      }
      divisor[v] = -power;
    }
    List<Object> written = new ArrayList<>();
    Polynomial product = Polynomial.ONE;
    for (Factor part : parts == null ? List.<Factor>of() : parts) {
      require(part.multiplicity() >= 1, "rewrite.power", "a part's power is below 1");
      Polynomial power = goal.normal(part.polynomial()).pow(Math.toIntExact(part.multiplicity()));
      product = product.multiply(power);
      written.add(List.of(part.polynomial(), part.multiplicity()));
    }
    Polynomial rest = unit.multiply(old.polynomial()).subtract(multiples);
    require(!rest.isZero(), "rewrite.identity", "nothing is left of the factor");
    for (int v = 0; v < divisor.length; v++) {
      require(rest.order(v) >= -divisor[v], "rewrite.identity", "the monomial does not divide");
    }
    rest = goal.conditions.strip(rest.shift(divisor));
    boolean equal = parts == null || rest.equals(goal.conditions.strip(product));
    require(equal, "rewrite.identity", "the parts do not multiply to the factor");
    List<Factor> factors = new ArrayList<>(goal.factors.subList(0, factor));
    for (Factor part : parts == null ? List.of(new Factor(rest, 1)) : parts) {
      Polynomial p = goal.conditions.strip(part.polynomial());
      if (!p.equals(Polynomial.ONE)) {
        factors.add(new Factor(p, Math.multiplyExact(old.multiplicity(), part.multiplicity())));
      }
    }
    factors.addAll(goal.factors.subList(factor + 1, goal.factors.size()));
    next.factors = List.copyOf(Factor.merge(factors));
    Certificate certificate = Certificate.of("rewrite").put("factor", factor);
    certificate.unlessOne("unit", unit).proof("proof", proof);
    certificate.unlessEmpty("equations", equations.certificate()).unlessEmpty("monomial", monomial);
    return Inference.of(goal, certificate.put("parts", parts == null ? null : written), next);
  }
}
