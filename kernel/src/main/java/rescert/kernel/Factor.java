package rescert.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.algebra.Polynomial;

/** A polynomial and its multiplicity. */
public record Factor(Polynomial polynomial, long multiplicity) {
  /** The pair of a smooth component of this factor. */
  public Pair pair() {
    return new Pair(multiplicity, 1);
  }

  static List<Factor> merge(List<Factor> factors) {
    Map<Polynomial, Long> sums = new LinkedHashMap<>();
    for (Factor f : factors) {
      sums.put(f.polynomial, Math.addExact(f.multiplicity, sums.getOrDefault(f.polynomial, 0L)));
    }
    List<Factor> merged = new ArrayList<>();
    for (Map.Entry<Polynomial, Long> sum : sums.entrySet()) {
      merged.add(new Factor(sum.getKey(), sum.getValue()));
    }
    return merged;
  }
}
