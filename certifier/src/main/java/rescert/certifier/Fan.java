package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Simplicial cones that cover the positive orthant once. A cone lists its rays' indices. */
record Fan(List<long[]> rays, List<int[]> cones) {
  /** Reads a fan, and checks only its format. */
  static Fan read(Json step) {
    List<long[]> rays = step.get("rays").ascendingVectors();
    Budget.check(Limit.CONES, step.get("cones").length());
    List<int[]> cones = step.get("cones").map(cone -> cone.ascendingIndices(rays.size()));
    for (int c = 1; c < cones.size(); c++) {
      require(Arrays.compare(cones.get(c - 1), cones.get(c)) < 0, "format.order", "cone", c);
    }
    return new Fan(rays, cones);
  }

  /** Returns these rays as the rows of a matrix, the transpose of their exponential matrix. */
  List<long[]> matrix(int[] indices) {
    return Lists.of(indices.length, j -> rays.get(indices[j]));
  }

  void check(Json step, int k, boolean weighted) {
    checkRaysAndCones(k);
    List<BigInteger> determinants = step.get("determinants").map(Json::integer);
    require(determinants.size() == cones.size(), "fan.determinant");
    boolean unimodular = true;
    for (int c = 0; c < cones.size(); c++) {
      BigInteger determinant = Matrices.determinant(matrix(cones.get(c)));
      require(determinant.equals(determinants.get(c)), "fan.determinant", "cone", c);
      unimodular &= determinant.abs().equals(BigInteger.ONE);
    }
    boolean simplicial = !determinants.contains(BigInteger.ZERO);
    require(weighted || unimodular, "fan.unimodular");
    require(!weighted || (simplicial && !unimodular), "weighted.simplicial");
    int[] signs = Lists.ints(determinants, BigInteger::signum);
    int walls = countWalls(signs, k);
    checkDegree(signs, k);
    // Each cone has k facets, and a wall is a facet of two cones.
    long sides = (long) k * cones.size() - 2L * walls;
    Json cover = step.get("cover").keys("walls sides");
    require(cover.get("walls").count() == walls, "fan.cover", "walls:", walls);
    require(cover.get("sides").count() == sides, "fan.cover", "sides:", sides);
  }

  private void checkRaysAndCones(int k) {
    for (int r = 0; r < rays.size(); r++) {
      long divisor = 0;
      for (long entry : rays.get(r)) {
        require(entry >= 0, "fan.rays", "ray", r);
        divisor = Integers.gcd(entry, divisor);
      }
      require(rays.get(r).length == k && divisor == 1, "fan.rays", "ray", r);
    }
    BitSet used = new BitSet();
    for (int[] cone : cones) {
      require(cone.length == k, "fan.cones");
      for (int ray : cone) {
        used.set(ray);
      }
    }
    require(!cones.isEmpty() && used.cardinality() == rays.size(), "fan.cones");
  }

  /** Checks that each facet inside the orthant has just one cone on either side. */
  private int countWalls(int[] signs, int k) {
    Set<Tuple> left = new HashSet<>();
    Set<Tuple> right = new HashSet<>();
    for (int c = 0; c < cones.size(); c++) {
      Budget.spend(k * (10.0 + k));
      int[] cone = cones.get(c);
      for (int j = 0; j < k; j++) {
        int[] facet = Arrays.copyOf(cone, k - 1);
        System.arraycopy(cone, j + 1, facet, j, k - 1 - j);
        Tuple key = new Tuple(Lists.longs(k - 1, i -> facet[i]));
        // Moving ray j to the front takes j swaps; the sign then tells its side of the facet.
        Set<Tuple> side = (signs[c] > 0) == (j % 2 == 0) ? left : right;
        require(!isPositive(facet) || side.add(key), "fan.facets", "cone", c);
      }
    }
    require(left.equals(right), "fan.facets");
    return left.size();
  }

  /** Returns whether the sum of these rays has no entry 0: they lie in no coordinate hyperplane. */
  boolean isPositive(int[] indices) {
    boolean positive = true;
    for (int i = 0; positive && i < rays.get(0).length; i++) {
      positive = false;
      for (int j = indices.length - 1; !positive && j >= 0; j--) {
        positive = rays.get(indices[j])[i] != 0;
      }
    }
    return positive;
  }

  /**
   * By the facet condition, all points on no facet lie in equally many cones. Near a point inside
   * the first cone and outside every other closed cone, that number is one.
   */
  private void checkDegree(int[] signs, int k) {
    long[] point = new long[k];
    for (long[] ray : matrix(cones.get(0))) {
      Arrays.setAll(point, i -> Math.addExact(point[i], ray[i]));
    }
    for (int c = 1; c < cones.size(); c++) {
      boolean inside = true;
      for (int j = k - 1; inside && j >= 0; j--) {
        // By Cramer's rule this is the sign of the point's coordinate along ray j.
        List<long[]> replaced = matrix(cones.get(c));
        replaced.set(j, point);
        inside = Matrices.determinant(replaced).signum() * signs[c] >= 0;
      }
      require(!inside, "fan.degree", "cone 0 overlaps cone", c);
    }
  }
}
