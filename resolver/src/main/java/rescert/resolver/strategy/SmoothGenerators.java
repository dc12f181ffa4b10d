package rescert.resolver.strategy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Combination;
import rescert.kernel.Reduce;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/** A smooth generator cuts an ideal down to one in fewer variables. */
final class SmoothGenerators {
  private SmoothGenerators() {}

  /** The index of a generator and a coordinate whose place it can take; or nothing. */
  static int[] find(Stratum stratum, List<Integer> movable, BitSet taken) {
    List<Polynomial> generators = stratum.goal().generators();
    BitSet local = stratum.local();
    for (Polynomial generator : generators) {
      if (!generator.restrict(local).isZero()) {
        return new int[0];
      }
    }
    int[] best = {};
    long[] bestCost = {Long.MAX_VALUE};
    for (int j = 0; j < generators.size(); j++) {
      Polynomial g = generators.get(j);
      for (int x : movable) {
        long[] cost = {g.degree(x), g.size()};
        boolean cheaper = !taken.get(x) && g.degree(x) > 0 && Arrays.compare(cost, bestCost) < 0;
        if (cheaper
            && !stratum.vanishes(g.derivative(x))
            && stratum.tryUnit(g.derivative(x)) != null) {
          best = new int[] {j, x};
          bestCost = cost;
        }
      }
    }
    return best;
  }

  /** If the generator is the coordinate x times a unit, sets x to 0 in all the others. */
  static void eliminate(Stratum stratum, int index, int x) {
    Polynomial generator = stratum.goal().generators().get(index);
    if (generator.order(x) != 1) {
      return;
    }
    Polynomial unit = Polynomials.lower(generator, x, 1);
    for (int j = 0; unit.size() == 1 && j < stratum.goal().generators().size(); j++) {
      Polynomial other = stratum.goal().generators().get(j);
      if (j != index && other.degree(x) > 0) {
        Polynomial multiple = other.subtract(Polynomials.coefficient(other, x, 0));
        Combination.Multiple part =
            new Combination.Multiple(index, Polynomials.lower(multiple, x, 1));
        stratum.apply(
            new Reduce(
                j,
                unit,
                stratum.unitProof(unit),
                Combination.NONE,
                new Combination(List.of(part))));
      }
    }
  }
}
