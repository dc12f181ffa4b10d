package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * Finds a few coordinates in which a polynomial of many is homogeneous, such as one row of a
 * determinant. A fan on those alone lowers the order with a handful of orbits, where the fan on all
 * coordinates has thousands.
 */
final class Slices {
  private static final int FEWEST_COORDINATES = 6;
  private static final int LARGEST_SLICE = 4;

  private Slices() {}

  /** The smallest such set of movable coordinates, or none. */
  static List<Integer> find(Goal goal, List<Integer> movable) {
    List<Polynomial> polynomials = goal.polynomials();
    BitSet used = Polynomials.variables(polynomials);
    List<Integer> variables = new ArrayList<>(movable);
    variables.removeIf(v -> !used.get(v));
    if (variables.size() < FEWEST_COORDINATES || polynomials.size() != 1) {
      return List.of();
    }
    Polynomial p = polynomials.get(0);
    for (int size = 2; size <= LARGEST_SLICE && p.size() > 4; size++) {
      for (List<Integer> slice : Polynomials.subsets(variables, size)) {
        if (isHomogeneous(p, slice)) {
          return slice;
        }
      }
    }
    return List.of();
  }

  private static boolean isHomogeneous(Polynomial p, List<Integer> slice) {
    Meter.charge(1);
    long common = 0;
    for (int term = 0; term < p.size(); term++) {
      long degree = 0;
      for (int v : slice) {
        degree += p.exponent(term, v);
      }
      if (degree == 0 || (term > 0 && degree != common)) {
        return false;
      }
      common = degree;
    }
    return true;
  }
}
