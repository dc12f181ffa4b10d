package rescert.certifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * The exponents of a goal's members, seen from the rays of a fan. The terms of the factors and then
 * of the generators are numbered in one sequence, and a face is a set of these numbers.
 */
final class NewtonPolyhedron {
  final Goal goal;
  final int[] x;

  /** For each ray, the order of each member. */
  final long[][] orders;

  /** For each ray, its face. */
  final BitSet[] faces;

  /** The factors, then the generators. */
  final List<Polynomial> polynomials = new ArrayList<>();

  /** For each of the polynomials, the number of its first term; then the number of all terms. */
  private final int[] starts;

  private final long[][] exponents;

  NewtonPolyhedron(Goal goal, int[] x, long[][] rays) {
    this.goal = goal;
    this.x = x;
    for (Factor factor : goal.factors) {
      polynomials.add(factor.polynomial());
    }
    polynomials.addAll(goal.generators);
    starts = new int[polynomials.size() + 1];
    List<long[]> all = new ArrayList<>();
    for (int i = 0; i < polynomials.size(); i++) {
      Polynomial p = polynomials.get(i);
      for (int t = 0; t < p.size(); t++) {
        all.add(p.exponents(t, x));
      }
      starts[i + 1] = all.size();
    }
    exponents = all.toArray(new long[0][]);
    Budget.expect((double) rays.length * exponents.length * (1 + x.length / 4.0));
    orders = new long[rays.length][goal.members()];
    faces = new BitSet[rays.length];
    long[] values = new long[exponents.length];
    for (int r = 0; r < rays.length; r++) {
      Budget.spend(exponents.length * (1 + x.length / 4.0));
      faces[r] = new BitSet();
      for (int m = 0; m < goal.members(); m++) {
        int end = m < goal.factors.size() ? starts[m + 1] : exponents.length;
        long order = Long.MAX_VALUE;
        for (int t = starts[m]; t < end; t++) {
          values[t] = Integers.dot(rays[r], exponents[t]);
          order = Math.min(order, values[t]);
        }
        for (int t = starts[m]; t < end; t++) {
          if (values[t] == order) {
            faces[r].set(t);
          }
        }
        orders[r][m] = order;
      }
    }
  }

  private int end(int member) {
    return member < goal.factors.size() ? starts[member + 1] : exponents.length;
  }

  /** Returns whether the face of a cone has an exponent of every member. */
  boolean hasVertex(int[] cone) {
    Budget.spend(cone.length * (1 + exponents.length / 256.0) + goal.members());
    BitSet face = Integers.copy(faces[cone[0]]);
    for (int ray : cone) {
      face.and(faces[ray]);
    }
    for (int m = 0; m < goal.members(); m++) {
      int t = face.nextSetBit(starts[m]);
      if (t < 0 || t >= end(m)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a member has more than one exponent on a face of the fan. */
  boolean isSpread(BitSet face, int member) {
    int first = face.nextSetBit(starts[member]);
    for (int t = face.nextSetBit(first + 1); t >= 0 && t < end(member); t = face.nextSetBit(t + 1)) {
      if (!Arrays.equals(exponents[t], exponents[first])) {
        return true;
      }
    }
    return false;
  }

  boolean isVertex(BitSet face) {
    for (int m = 0; m < goal.members(); m++) {
      if (isSpread(face, m)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the exponent of each term on a face. */
  List<long[]> exponentsOn(BitSet face) {
    List<long[]> on = new ArrayList<>();
    for (int t : Integers.members(face)) {
      on.add(exponents[t]);
    }
    return on;
  }

  /** Returns the terms on a face of the i-th polynomial. */
  Polynomial facePolynomial(BitSet face, int i) {
    int[] terms = Integers.members(face.get(starts[i], starts[i + 1]));
    return polynomials.get(i).select(terms, terms.length);
  }

  boolean isIndependent(BitSet face) {
    List<long[]> differences = new ArrayList<>();
    boolean unitGenerator = false;
    for (int i = 0; i < polynomials.size(); i++) {
      NavigableMap<Tuple, Polynomial> terms = facePolynomial(face, i).coefficientsIn(x);
      for (Map.Entry<Tuple, Polynomial> term : terms.entrySet()) {
        if (i >= goal.factors.size()) {
          unitGenerator |= terms.size() == 1 && Refutation.isPlainUnit(goal, term.getValue());
        } else if (!Refutation.isPlainUnit(goal, term.getValue())) {
          return false;
        } else if (!term.getKey().equals(terms.firstKey())) {
          differences.add(difference(term.getKey().entries(), terms.firstKey().entries()));
        }
      }
    }
    return unitGenerator == goal.ideal && Matrices.rank(differences.toArray(new long[0][])) == differences.size();
  }

  private static long[] difference(long[] a, long[] b) {
    long[] difference = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = a[i] - b[i];
    }
    return difference;
  }
}
