package rescert.kernel.algebra;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Jacobian determinants, by cofactor expansion that computes each minor once. */
public final class Jacobian {
  private Jacobian() {}

  /** The determinant of ∂rows/∂columns, with the variables of {@code zero} then set to 0. */
  public static Polynomial determinant(List<Polynomial> rows, List<Integer> columns, BitSet zero) {
    BitSet unused = (BitSet) zero.clone();
    for (int column : columns) {
      unused.clear(column);
    }
    Map<BitSet, Polynomial> minors = Map.of(new BitSet(), Polynomial.ONE);
    for (Polynomial row : rows) {
      Polynomial near = row.restrict(unused);
      Map<BitSet, Polynomial> larger = new HashMap<>();
      for (int j = 0; j < columns.size(); j++) {
        Polynomial entry = near.derivative(columns.get(j)).restrict(zero);
        for (Map.Entry<BitSet, Polynomial> minor : minors.entrySet()) {
          if (!entry.isZero() && !minor.getKey().get(j)) {
            BitSet used = (BitSet) minor.getKey().clone();
            boolean odd = used.get(j, columns.size()).cardinality() % 2 == 1;
            used.set(j);
            Polynomial product = minor.getValue().multiply(odd ? entry.negate() : entry);
            larger.put(used, product.add(larger.getOrDefault(used, Polynomial.ZERO)));
          }
        }
      }
      minors = larger;
    }
    return minors.isEmpty() ? Polynomial.ZERO : minors.values().iterator().next();
  }
}
