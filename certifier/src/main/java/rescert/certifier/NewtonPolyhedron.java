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
  final List<long[]> exponents = new ArrayList<>();

  /** For each ray, the order of each member. */
  final List<long[]> orders = new ArrayList<>();

  /** For each ray, its face. */
  final List<BitSet> faces = new ArrayList<>();

  private final List<Term> terms = new ArrayList<>();

  /** For each factor and each generator, the number of its first term; then the count of all. */
  private final int[] starts;

  /** For each member, the number after its last term. */
  private final int[] ends;

  NewtonPolyhedron(Goal goal, int[] x, List<long[]> rays) {
    this.goal = goal;
    this.x = x;
    List<Polynomial> polynomials = Lists.map(goal.factors, Factor::polynomial);
    polynomials.addAll(goal.generators);
    starts = new int[polynomials.size() + 1];
    ends = new int[goal.members()];
    for (int i = 0; i < polynomials.size(); i++) {
      terms.addAll(polynomials.get(i).terms());
      starts[i + 1] = terms.size();
      ends[Math.min(i, ends.length - 1)] = terms.size();
    }
    Budget.spend((10.0 + rays.size()) * terms.size() * (1 + x.length / 8.0));
    exponents.addAll(Lists.map(terms, term -> term.exponentsOf(x)));
    for (long[] ray : rays) {
      Budget.checkInterrupt();
      long[] order = new long[ends.length];
      BitSet face = new BitSet();
      for (int m = 0; m < ends.length; m++) {
        for (int t = starts[m]; t < ends[m]; t++) {
          long value = Integers.dot(ray, exponents.get(t));
          if (t == starts[m] || value < order[m]) {
            order[m] = value;
            face.clear(starts[m], t);
          }
          if (value == order[m]) {
            face.set(t);
          }
        }
      }
      orders.add(order);
      faces.add(face);
    }
  }

  /** Returns whether the face of a cone has an exponent of every member. */
  boolean hasVertex(int[] cone) {
    Budget.spend(cone.length * (1 + terms.size() / 256.0) + ends.length);
    BitSet face = Lists.copy(faces.get(cone[0]));
    for (int ray : cone) {
      face.and(faces.get(ray));
    }
    boolean all = true;
    for (int m = 0; m < ends.length; m++) {
      all &= face.previousSetBit(ends[m] - 1) >= starts[m];
    }
    return all;
  }

  /** Returns whether a member has more than one exponent on a face of the fan. */
  boolean isSpread(BitSet face, int member) {
    long[] first = exponents.get(face.nextSetBit(starts[member]));
    int t = face.previousSetBit(ends[member] - 1);
    while (t >= starts[member] && Arrays.equals(exponents.get(t), first)) {
      t = face.previousSetBit(t - 1);
    }
    return t >= starts[member];
  }

  boolean isVertex(BitSet face) {
    boolean vertex = true;
    for (int m = 0; vertex && m < ends.length; m++) {
      vertex = !isSpread(face, m);
    }
    return vertex;
  }

  /** Returns the terms on a face of the i-th of the factors and generators. */
  Polynomial facePolynomial(BitSet face, int i) {
    int[] on = Lists.members(face.get(starts[i], starts[i + 1]));
    return new Polynomial(Lists.of(on.length, t -> terms.get(starts[i] + on[t])));
  }

  boolean isIndependent(BitSet face) {
    List<long[]> differences = new ArrayList<>();
    boolean unitGenerator = false;
    for (int i = 0; i < starts.length - 1; i++) {
      NavigableMap<Tuple, Polynomial> on = facePolynomial(face, i).coefficientsIn(x);
      for (Map.Entry<Tuple, Polynomial> term : on.entrySet()) {
        long[] alpha = term.getKey().entries();
        long[] first = on.firstKey().entries();
        if (i >= goal.factors.size()) {
          unitGenerator |= on.size() == 1 && Refutation.isPlainUnit(goal, term.getValue());
        } else if (!Refutation.isPlainUnit(goal, term.getValue())) {
          return false;
        } else if (!Arrays.equals(alpha, first)) {
          differences.add(Lists.longs(x.length, j -> alpha[j] - first[j]));
        }
      }
    }
    return unitGenerator == goal.ideal && Matrices.rank(differences) == differences.size();
  }
}
