package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Simplicial cones that cover the positive orthant once. A cone lists its rays' indices. */
record Fan(long[][] rays, int[][] cones) {
  /** Reads a fan, and checks only its format. */
  static Fan read(Json step) {
    long[][] rays = step.get("rays").ascendingVectors();
    Json list = step.get("cones");
    Budget.check(Limit.CONES, list.length());
    Json[] items = list.items();
    int[][] cones = new int[items.length][];
    for (int c = 0; c < cones.length; c++) {
      cones[c] = items[c].ascendingIndices(rays.length);
      list.check(c == 0 || Arrays.compare(cones[c - 1], cones[c]) < 0, "format.order", "must ascend strictly");
    }
    return new Fan(rays, cones);
  }

  /** Returns these rays as the rows of a matrix, the transpose of their exponential matrix. */
  long[][] matrix(int[] indices) {
    long[][] matrix = new long[indices.length][];
    for (int j = 0; j < indices.length; j++) {
      matrix[j] = rays[indices[j]];
    }
    return matrix;
  }

  void check(Json step, int k, boolean weighted) {
    checkRaysAndCones(k);
    int[] signs = checkDeterminants(step.get("determinants").integers(), weighted);
    int walls = countWalls(signs, k);
    checkDegree(signs, k);
    // Each cone has k facets, and a wall is a facet of two cones.
    long sides = (long) k * cones.length - 2L * walls;
    Json cover = step.get("cover").keys("walls", "sides");
    if (cover.get("walls").count() != walls || cover.get("sides").count() != sides) {
      throw new Violation("fan.cover", "the fan has " + walls + " walls and " + sides + " sides");
    }
  }

  private void checkRaysAndCones(int k) {
    for (long[] ray : rays) {
      long divisor = 0;
      for (long entry : ray) {
        require(entry >= 0, "fan.rays", "a ray has a negative entry");
        divisor = Integers.gcd(entry, divisor);
      }
      require(ray.length == k && divisor == 1, "fan.rays", "a ray needs coprime entries, one for each variable");
      Sum.checkExponents(ray);
    }
    require(cones.length > 0, "fan.cones", "there is no cone");
    BitSet used = new BitSet();
    for (int[] cone : cones) {
      require(cone.length == k, "fan.cones", "a cone needs as many rays as there are variables");
      for (int ray : cone) {
        used.set(ray);
      }
    }
    require(used.cardinality() == rays.length, "fan.cones", "a ray is in no cone");
  }

  private int[] checkDeterminants(BigInteger[] claimed, boolean weighted) {
    require(claimed.length == cones.length, "fan.determinant", "it needs one determinant for each cone");
    int[] signs = new int[cones.length];
    boolean unimodular = true;
    boolean simplicial = true;
    for (int c = 0; c < cones.length; c++) {
      if (!Matrices.determinant(matrix(cones[c])).equals(claimed[c])) {
        throw new Violation("fan.determinant", "cone " + c + " has another determinant");
      }
      signs[c] = claimed[c].signum();
      unimodular &= claimed[c].abs().equals(BigInteger.ONE);
      simplicial &= signs[c] != 0;
    }
    if (weighted) {
      require(simplicial && !unimodular, "weighted.simplicial", "a determinant is 0, or all are 1 or -1");
    } else {
      require(unimodular, "fan.unimodular", "a determinant is neither 1 nor -1");
    }
    return signs;
  }

  /** Checks that each facet inside the orthant has just one cone on either side. */
  private int countWalls(int[] signs, int k) {
    Set<Tuple> left = new HashSet<>();
    Set<Tuple> right = new HashSet<>();
    for (int c = 0; c < cones.length; c++) {
      Budget.spend(k * (10.0 + k));
      boolean[] side = sides(cones[c]);
      for (int j = 0; j < k; j++) {
        long[] facet = new long[k - 1];
        for (int i = 0; i < k - 1; i++) {
          facet[i] = cones[c][i < j ? i : i + 1];
        }
        // Moving ray j to the front takes j swaps; the sign then tells its side of the facet.
        if (!side[j] && !((signs[c] > 0) == (j % 2 == 0) ? left : right).add(new Tuple(facet))) {
          throw new Violation("fan.facets", "two cones lie on one side of the facet " + Arrays.toString(facet));
        }
      }
    }
    require(left.equals(right), "fan.facets", "a facet inside the orthant has a cone on one side only");
    return left.size();
  }

  /** The facet without ray j lies in x_i = 0 if ray j is the only one with an entry at i. */
  private boolean[] sides(int[] cone) {
    boolean[] side = new boolean[cone.length];
    for (int i = 0; i < cone.length; i++) {
      int count = 0;
      int last = 0;
      for (int j = 0; j < cone.length; j++) {
        if (rays[cone[j]][i] != 0) {
          count++;
          last = j;
        }
      }
      side[last] |= count == 1;
    }
    return side;
  }

  /**
   * By the facet condition, all points on no facet lie in equally many cones. Near a point inside
   * the first cone and outside every other closed cone, that number is one.
   */
  private void checkDegree(int[] signs, int k) {
    long[] point = new long[k];
    for (long[] ray : matrix(cones[0])) {
      for (int i = 0; i < k; i++) {
        point[i] = Math.addExact(point[i], ray[i]);
      }
    }
    for (int c = 1; c < cones.length; c++) {
      boolean inside = true;
      for (int j = k - 1; inside && j >= 0; j--) {
        // By Cramer's rule this is the sign of the point's coordinate along ray j.
        long[][] replaced = matrix(cones[c]);
        replaced[j] = point;
        inside = Matrices.determinant(replaced).signum() * signs[c] >= 0;
      }
      if (inside) {
        throw new Violation("fan.degree", "cones 0 and " + c + " overlap");
      }
    }
  }
}
