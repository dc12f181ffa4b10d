package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import rescert.invariants.constructible.Lattice;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/**
 * Khovanskii's formula for nondegenerate polynomials on a torus orbit. With P_i their polytopes,
 * the points where just those in I vanish have as Euler characteristic the top degree part of ∏_I
 * P_i / ∏ (1 + P_i), with products read as mixed volumes.
 *
 * <p>The fan already subdivides the normal fan, so no polytope is built: a mixed volume is a sum
 * over the maximal cones around the orbit, at any generic linear form (Brion's formula).
 */
final class MixedVolumes {
  /**
   * The terms are cut off this many bits after the point. Their sum is an integer, so it is still
   * found exactly, while the common denominator would grow with each cone.
   */
  private static final int BITS = 96;

  private final Subdivision fan;
  private final Cone orbit;
  private final List<Polynomial> polynomials;
  private final Map<BitSet, BigInteger> sums = new LinkedHashMap<>();

  private MixedVolumes(Subdivision fan, Cone orbit, List<Polynomial> polynomials) {
    this.fan = fan;
    this.orbit = orbit;
    this.polynomials = polynomials;
  }

  /** The Euler characteristic of each pattern in a chart of this index, where it is not 0. */
  static Map<BitSet, BigInteger> of(
      Subdivision fan, Cone orbit, long index, List<Cone> star, List<Polynomial> facePolynomials) {
    MixedVolumes volumes = new MixedVolumes(fan, orbit, facePolynomials);
    // Only finitely many forms on the moment curve lie on a wall.
    for (long base = 10_007; !volumes.sumOver(star, index, BigInteger.valueOf(base)); base *= 3) {
      volumes.sums.clear();
    }
    Map<BitSet, BigInteger> characteristics = new LinkedHashMap<>();
    for (Map.Entry<BitSet, BigInteger> sum : volumes.sums.entrySet()) {
      BigInteger raised = sum.getValue().add(BigInteger.valueOf(star.size()));
      BigInteger error = raised.mod(BigInteger.ONE.shiftLeft(BITS));
      Consistency.check(error.bitLength() <= Integer.SIZE, "a mixed volume is an integer");
      if (raised.shiftRight(BITS).signum() != 0) {
        characteristics.put(sum.getKey(), raised.shiftRight(BITS));
      }
    }
    return characteristics;
  }

  private boolean sumOver(List<Cone> star, long index, BigInteger base) {
    int k = fan.variables().size();
    long[][] identity = new long[k][];
    Arrays.setAll(identity, j -> Lattice.unit(j, k));
    for (Cone cone : star) {
      long[][] rays = cone.vectors(fan.rays());
      long[][] columns = Matrix.transpose(rays, k);
      long determinant = Matrix.determinant(columns);
      long[][] edges = Matrix.adjugateTimes(columns, identity);
      BigFraction weight = new BigFraction(index, Math.abs(determinant));
      for (int j = 0; j < k; j++) {
        if (!orbit.rays().contains(cone.ray(j))) {
          BigInteger slope = value(edges[j], base);
          if (slope.signum() == 0) {
            return false;
          }
          weight = weight.multiply(-determinant).divide(slope);
        }
      }
      List<BigInteger> heights = new ArrayList<>();
      for (Polynomial p : polynomials) {
        heights.add(value(vertex(p, rays), base).subtract(value(exponent(p, 0), base)));
      }
      addPatterns(new BitSet(), weight, heights, inverseSeries(heights, k - orbit.size()));
    }
    return true;
  }

  private void addPatterns(
      BitSet pattern, BigFraction weight, List<BigInteger> heights, BigInteger[] series) {
    Meter.charge(20);
    int left = series.length - 1 - pattern.cardinality();
    BigInteger numerator = weight.getNumerator().multiply(series[left]).shiftLeft(BITS);
    sums.merge(pattern, numerator.divide(weight.getDenominator()), BigInteger::add);
    for (int i = pattern.length(); left > 0 && i < heights.size(); i++) {
      if (heights.get(i).signum() != 0) {
        BitSet larger = (BitSet) pattern.clone();
        larger.set(i);
        addPatterns(larger, weight.multiply(heights.get(i)), heights, series);
      }
    }
  }

  /** The coefficients of 1/∏ (1 + h·t), up to a degree. */
  private static BigInteger[] inverseSeries(List<BigInteger> heights, int degree) {
    BigInteger[] series = new BigInteger[degree + 1];
    Arrays.setAll(series, d -> d == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (BigInteger height : heights) {
      for (int d = 1; d <= degree; d++) {
        series[d] = series[d].subtract(height.multiply(series[d - 1]));
      }
    }
    return series;
  }

  /** The exponent that a maximal cone selects, from a face that contains it. */
  private long[] vertex(Polynomial p, long[][] rays) {
    long[] best = exponent(p, 0);
    for (int term = 1; term < p.size(); term++) {
      long[] other = exponent(p, term);
      long rise = 0;
      for (long[] ray : rays) {
        rise = Math.addExact(rise, Matrix.dot(ray, other) - Matrix.dot(ray, best));
      }
      best = rise < 0 ? other : best;
    }
    return best;
  }

  private long[] exponent(Polynomial p, int term) {
    return Face.exponent(p, term, fan.variables());
  }

  private static BigInteger value(long[] vector, BigInteger base) {
    BigInteger value = BigInteger.ZERO;
    for (long entry : vector) {
      value = value.multiply(base).add(BigInteger.valueOf(entry));
    }
    return value;
  }
}
