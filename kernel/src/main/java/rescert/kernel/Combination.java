package rescert.kernel;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** Multipliers for some of a list of polynomials, by ascending index. */
public record Combination(List<Multiple> multiples) {
  /** The multiplier of the polynomial with this index. */
  public record Multiple(int index, Polynomial multiplier) {}

  public static final Combination NONE = new Combination(List.of());

  public Combination {
    multiples = List.copyOf(multiples);
  }

  Polynomial sum(Goal goal, List<Polynomial> polynomials) {
    Polynomial sum = Polynomial.ZERO;
    int last = -1;
    for (Multiple multiple : multiples) {
      Polynomial p = Refusal.pick(polynomials, multiple.index);
      Refusal.require(multiple.index > last, "format.order", "the indices do not ascend");
      Refusal.require(!multiple.multiplier.isZero(), "format.type", "a multiplier is 0");
      last = multiple.index;
      sum = sum.add(p.multiply(goal.own(multiple.multiplier)));
    }
    return sum;
  }

  List<Object> certificate() {
    List<Object> pairs = new ArrayList<>();
    for (Multiple multiple : multiples) {
      pairs.add(List.of(multiple.index, multiple.multiplier));
    }
    return pairs;
  }
}
