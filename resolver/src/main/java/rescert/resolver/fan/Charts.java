package rescert.resolver.fan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.CanonicalReduction;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.LatticeBasis;

/** Chooses the completion and the canonical reduction of the orbits of one fan. */
public final class Charts {
  private final Subdivision fan;
  private final Goal goal;
  private double @Nullable [][] spread;

  public Charts(Goal goal, Subdivision fan) {
    this.goal = goal;
    this.fan = fan;
  }

  /**
   * Completes an orbit's rays with the least index. The face polynomials then use as few variables
   * as they can, in low degrees, and the other terms' exponents spread little.
   */
  public Matrix completion(Cone orbit) {
    int k = fan.variables().size();
    int r = orbit.size();
    if (r == k) {
      return Matrix.of(new long[0][]);
    }
    List<List<long[]>> members = members(goal, fan.face(orbit).polynomials(), fan.variables());
    double[][] form = new double[k][k];
    LatticeBasis basis = new LatticeBasis(k);
    int used = 0;
    for (List<long[]> exponents : members) {
      used += basis.separate(LatticeBasis.differences(exponents));
      add(form, LatticeBasis.spread(exponents, k), 1e4);
    }
    LatticeBasis normal = new LatticeBasis(k);
    normal.separate(Arrays.asList(orbit.vectors(fan.rays())));
    normal.reduce(new double[k][k], new int[] {k - r, k}, 1);
    basis.separate(Arrays.asList(normal.vectors()).subList(0, k - r));
    add(form, spread(), 1);
    basis.reduce(form, new int[] {r, k - used, k}, 1e-3);
    long[][] vectors = basis.vectors();
    long[][] completion = new long[k - r][];
    Arrays.setAll(completion, j -> vectors[k - 1 - j]);
    orient(completion, members);
    return Matrix.of(completion);
  }

  /** Inverts a variable where that lowers the degrees of the face polynomials' terms. */
  private static void orient(long[][] completion, List<List<long[]>> members) {
    for (long[] vector : completion) {
      long skew = 0;
      for (List<long[]> exponents : members) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long[] exponent : exponents) {
          long value = Matrix.dot(vector, exponent);
          least = Math.min(least, value);
          most = Math.max(most, value);
          skew += 2 * value;
        }
        skew -= exponents.size() * (least + most);
      }
      for (int a = 0; skew > 0 && a < vector.length; a++) {
        vector[a] = -vector[a];
      }
    }
  }

  private double[][] spread() {
    double[][] form = spread;
    if (form == null) {
      int k = fan.variables().size();
      form = new double[k][k];
      for (List<long[]> exponents : members(goal, goal.polynomials(), fan.variables())) {
        add(form, LatticeBasis.spread(exponents, k), 1);
      }
      spread = form;
    }
    return form;
  }

  private static void add(double[][] sum, double[][] form, double weight) {
    for (int a = 0; a < sum.length; a++) {
      for (int b = 0; b < sum.length; b++) {
        sum[a][b] += weight * form[a][b];
      }
    }
  }

  /** The exponents of each factor, then those of all generators together. */
  public static List<List<long[]>> members(
      Goal goal, List<Polynomial> polynomials, List<Integer> variables) {
    List<List<long[]>> members = new ArrayList<>();
    for (int i = 0; i < polynomials.size(); i++) {
      if (i <= goal.factors().size()) {
        members.add(new ArrayList<>());
      }
      for (int term = 0; term < polynomials.get(i).size(); term++) {
        members.get(members.size() - 1).add(Face.exponent(polynomials.get(i), term, variables));
      }
    }
    return members;
  }

  /** Orders the rows for an invertible D. {@code primary} is a position in X, or −1. */
  public CanonicalReduction reduction(Cone orbit, int primary) {
    int k = fan.variables().size();
    long[][] rows = Matrix.transpose(orbit.vectors(fan.rays()), k);
    // Rows that do not raise the rank go first. The primary variable is tried last.
    LatticeBasis basis = new LatticeBasis(orbit.size());
    List<Integer> upper = new ArrayList<>();
    List<Integer> lower = new ArrayList<>();
    for (int row = k - 1; row >= 0; row--) {
      if (row != primary) {
        boolean raises = orbit.size() == k || basis.separate(List.of(rows[row])) > 0;
        (raises ? lower : upper).add(0, row);
      }
    }
    boolean consistent = lower.size() == orbit.size();
    upper.addAll(lower);
    if (primary >= 0) {
      upper.add(consistent ? 0 : upper.size(), primary);
    }
    return new CanonicalReduction(fan.coneOf(orbit), upper);
  }
}
