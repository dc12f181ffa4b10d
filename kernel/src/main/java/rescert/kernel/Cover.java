package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;

/** Simplicial cones that are shown to cover the orthant exactly once. */
final class Cover {
  final int dimension;
  final Matrix rays;
  final List<Cone> cones;
  final long[] determinants;
  final Certificate counts = new Certificate();

  private Cover(int dimension, Matrix rays, List<Cone> cones) {
    this.dimension = dimension;
    this.rays = rays;
    this.cones = List.copyOf(cones);
    this.determinants = new long[cones.size()];
  }

  static Cover check(int dimension, Matrix rays, List<Cone> cones, boolean weighted) {
    Cover cover = new Cover(dimension, rays, cones);
    cover.checkRays();
    cover.checkCones();
    cover.checkDeterminants(weighted);
    cover.checkFacets();
    cover.checkDegree();
    return cover;
  }

  private void checkRays() {
    for (int i = 0; i < rays.rows(); i++) {
      long[] ray = rays.row(i);
      long divisor = 0;
      for (long entry : ray) {
        require(entry >= 0, "fan.rays", "a ray has a negative entry");
        divisor = Matrix.gcd(divisor, entry);
      }
      require(ray.length == dimension, "fan.rays", "a ray has the wrong length");
      require(divisor == 1, "fan.rays", "a ray is not primitive");
      boolean rising = i == 0 || Arrays.compare(rays.row(i - 1), ray) < 0;
      require(rising, "format.order", "the rays do not ascend");
    }
  }

  private void checkCones() {
    BitSet used = new BitSet();
    for (int c = 0; c < cones.size(); c++) {
      Cone cone = cones.get(c);
      Refusal.ascending(cone.rays(), rays.rows());
      boolean rising = c == 0 || cones.get(c - 1).compareTo(cone) < 0;
      require(rising, "format.order", "the cones do not ascend");
      require(cone.size() == dimension, "fan.cones", "a cone has the wrong number of rays");
      for (int i = 0; i < dimension; i++) {
        used.set(cone.ray(i));
      }
    }
    require(!cones.isEmpty(), "fan.cones", "there is no cone");
    require(used.cardinality() == rays.rows(), "fan.cones", "a ray is in no cone");
  }

  private void checkDeterminants(boolean weighted) {
    boolean unimodular = true;
    boolean simplicial = true;
    for (int c = 0; c < cones.size(); c++) {
      determinants[c] = Matrix.determinant(cones.get(c).vectors(rays));
      unimodular &= determinants[c] == 1 || determinants[c] == -1;
      simplicial &= determinants[c] != 0;
    }
    if (weighted) {
      require(simplicial && !unimodular, "weighted.simplicial", "a flat cone, or no weighted one");
    } else {
      require(unimodular, "fan.unimodular", "a determinant is not 1 or -1");
    }
  }

  private void checkFacets() {
    // Bit 0 or bit 1 for each side of the facet on which a cone lies.
    Map<Cone, Integer> walls = new HashMap<>();
    Set<Cone> sides = new HashSet<>();
    for (int c = 0; c < cones.size(); c++) {
      Meter.charge(dimension);
      for (int i = 0; i < dimension; i++) {
        Cone facet = cones.get(c).without(i);
        if (facet.isPositive(rays, dimension)) {
          int side = (determinants[c] > 0) == (i % 2 == 0) ? 1 : 2;
          int seen = walls.getOrDefault(facet, 0);
          require((seen & side) == 0, "fan.facets", "two cones lie on one side of a facet");
          walls.put(facet, seen | side);
        } else {
          sides.add(facet);
        }
      }
    }
    for (int seen : walls.values()) {
      require(seen == 3, "fan.facets", "an inner facet has a cone on one side only");
    }
    counts.put("walls", walls.size()).put("sides", sides.size());
  }

  /** The cones cut the simplex Σx = 1 into pieces, whose shares of its volume must sum to 1. */
  private void checkDegree() {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    long[] ones = new long[dimension];
    Arrays.fill(ones, 1);
    for (int c = 0; c < cones.size(); c++) {
      BigInteger norms = BigInteger.ONE;
      for (long[] ray : cones.get(c).vectors(rays)) {
        norms = norms.multiply(BigInteger.valueOf(Matrix.dot(ray, ones)));
      }
      Meter.charge(1 + denominator.bitLength() / 64);
      BigInteger missing = norms.divide(norms.gcd(denominator.mod(norms)));
      denominator = denominator.multiply(missing);
      BigInteger volume = BigInteger.valueOf(determinants[c]).abs();
      numerator = numerator.multiply(missing).add(volume.multiply(denominator.divide(norms)));
    }
    require(numerator.equals(denominator), "fan.degree", "the cones do not cover exactly once");
  }

  /** Every cone over X = 0, with the index of a maximal cone that holds it. */
  Map<Cone, Integer> orbits() {
    Map<Cone, Integer> orbits = new HashMap<>();
    Deque<Cone> waiting = new ArrayDeque<>();
    for (int c = 0; c < cones.size(); c++) {
      waiting.push(cones.get(c));
      while (!waiting.isEmpty()) {
        Cone cone = waiting.pop();
        if (cone.isPositive(rays, dimension) && orbits.putIfAbsent(cone, c) == null) {
          Meter.charge(cone.size());
          for (int i = 0; i < cone.size(); i++) {
            waiting.push(cone.without(i));
          }
        }
      }
    }
    return orbits;
  }
}
