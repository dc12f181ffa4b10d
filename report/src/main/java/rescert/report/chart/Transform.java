package rescert.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rescert.kernel.Cone;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Polynomial;

/**
 * The total transform in one chart, up to a unit: a goal without its stratum. A polynomial counts
 * as its factors times the ideal with the one generator 1.
 */
record Transform(
    List<Pair> pairs,
    List<Factor> factors,
    List<Polynomial> generators,
    List<Polynomial> equations) {

  static Transform of(Goal goal) {
    return new Transform(
        IntStream.range(0, goal.variables()).mapToObj(goal::pair).toList(),
        goal.factors(),
        goal.generators().isEmpty() ? List.of(Polynomial.ONE) : goal.generators(),
        goal.equations());
  }

  /** The transform in the chart of a maximal cone, for which the kernel makes no goal. */
  Transform in(Subdivision fan, Cone cone, MonomialMap map) {
    int width = pairs.size();
    List<Pair> newPairs = new ArrayList<>(pairs);
    for (int j = 0; j < cone.size(); j++) {
      newPairs.set(fan.variables().get(j), fan.pairs().get(cone.ray(j)));
    }
    List<Factor> newFactors = new ArrayList<>();
    for (Factor factor : factors) {
      Polynomial p = factor.polynomial();
      newFactors.add(new Factor(map.pullBack(p, map.orders(p, width)), factor.multiplicity()));
    }
    List<long[]> orders =
        generators.stream().filter(p -> !p.isZero()).map(p -> map.orders(p, width)).toList();
    long[] shared = orders.get(0);
    for (long[] each : orders) {
      for (int v = 0; v < width; v++) {
        shared[v] = Math.min(shared[v], each[v]);
      }
    }
    return new Transform(
        newPairs,
        newFactors,
        generators.stream().map(p -> map.pullBack(p, shared)).toList(),
        equations.stream().map(p -> map.pullBack(p, new long[width])).toList());
  }

  Product monomial() {
    return Product.monomial(pairs.stream().mapToLong(Pair::n).toArray());
  }

  Product jacobian() {
    return Product.monomial(pairs.stream().mapToLong(pair -> pair.nu() - 1).toArray());
  }

  /** The first term of the monomial times the factors. */
  Product leading() {
    Product term = monomial();
    for (Factor factor : factors) {
      term = term.times(Product.leading(factor.polynomial()).pow(factor.multiplicity()));
    }
    return term;
  }
}
