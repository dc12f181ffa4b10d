package rescert.resolver.strategy;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.fan.Charts;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/** A polynomial seen as one in the local coordinates. */
final class Coefficients {
  private Coefficients() {}

  /** The terms of each exponent, by ascending degree. */
  static NavigableMap<long[], BitSet> groups(Polynomial p, List<Integer> local) {
    Meter.charge(p.size());
    NavigableMap<long[], BitSet> groups = new TreeMap<>(NewtonPolyhedron::byDegree);
    for (int term = 0; term < p.size(); term++) {
      long[] exponent = Face.exponent(p, term, local);
      groups.computeIfAbsent(exponent, key -> new BitSet()).set(term);
    }
    return groups;
  }

  /** Divides terms that share an exponent by its monomial. */
  static Polynomial of(Polynomial terms, List<Integer> local) {
    int[] divisor = new int[terms.width()];
    for (int v : local) {
      if (v < divisor.length) {
        divisor[v] = -terms.exponent(0, v);
      }
    }
    return terms.shift(divisor);
  }

  /** The coefficient of one exponent. */
  static Polynomial at(Polynomial p, List<Integer> local, long[] exponent) {
    return of(terms(p, local, exponent), local);
  }

  /** The terms with one exponent. */
  static Polynomial terms(Polynomial p, List<Integer> local, long[] exponent) {
    BitSet terms = new BitSet();
    for (int term = 0; term < p.size(); term++) {
      int j = 0;
      while (j < exponent.length && p.exponent(term, local.get(j)) == exponent[j]) {
        j++;
      }
      terms.set(term, j == exponent.length);
    }
    return p.select(terms);
  }

  /** The Newton polyhedron of the factors times the ideal of the generators. */
  static NewtonPolyhedron polyhedron(Goal goal, List<Integer> local) {
    List<List<long[]>> members = Charts.members(goal, goal.polynomials(), local);
    members.add(0, List.of(new long[local.size()]));
    return NewtonPolyhedron.ofProduct(members.subList(members.size() > 1 ? 1 : 0, members.size()));
  }
}
