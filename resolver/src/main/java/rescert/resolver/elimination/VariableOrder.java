package rescert.resolver.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Conditions;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/** Chooses which variables to eliminate first. */
final class VariableOrder {
  private VariableOrder() {}

  /**
   * Puts all other variables above the given ones. Low degrees and short initials go to the top,
   * since solving for those needs few splits. Variables of the nonzeros alone are never solved for.
   */
  static List<Integer> extend(List<Integer> lowest, List<Polynomial> zeros, Conditions conditions) {
    List<long[]> keys = new ArrayList<>();
    BitSet used = Polynomials.variables(zeros);
    for (int v : Polynomials.list(used)) {
      if (!lowest.contains(v)) {
        long degree = 0;
        long initials = 0;
        for (Polynomial p : zeros) {
          int top = p.degree(v);
          degree = Math.max(degree, top);
          for (int term = 0; top > 0 && term < p.size(); term++) {
            initials += p.exponent(term, v) == top ? 1 : 0;
          }
        }
        keys.add(new long[] {-degree, -initials, -v});
      }
    }
    keys.sort(Arrays::compare);
    List<Integer> order = new ArrayList<>(lowest);
    for (long[] key : keys) {
      order.add((int) -key[2]);
    }
    for (int v : Polynomials.list(Polynomials.variables(conditions.nonzero()))) {
      if (!order.contains(v)) {
        order.add(v);
      }
    }
    return order;
  }
}
