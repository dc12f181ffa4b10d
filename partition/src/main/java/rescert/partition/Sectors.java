package rescert.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.partition.numeric.Position;

/**
 * The sectors {|y_j| ≤ 1} of a fan's cones, which cover the punctured unit polydisc, with the data
 * of the paper's section 3.
 *
 * @param fan the fan
 * @param maps the monomial map of each cone
 */
public record Sectors(Subdivision fan, List<MonomialMap> maps) {
  /**
   * The coordinate of a sector that belongs to one wall.
   *
   * @param cone the sector
   * @param coordinate the position in the cone of the ray opposite the wall
   * @param power the least power of the coordinate that is a monomial in x; 1 in a unimodular cone
   */
  public record Side(int cone, int coordinate, long power) {}

  /** The two sides of a wall. Their coordinates, each raised to its power, have the product 1. */
  public record Conjugates(Side first, Side second) {}

  public static Sectors of(Subdivision fan) {
    List<MonomialMap> maps = new ArrayList<>();
    for (Cone cone : fan.cones()) {
      maps.add(MonomialMap.ofColumns(fan.variables(), cone.vectors(fan.rays())));
    }
    return new Sectors(fan, List.copyOf(maps));
  }

  /** One pair for each wall. */
  public List<Conjugates> conjugates() {
    Map<Cone, Side> seen = new HashMap<>();
    List<Conjugates> pairs = new ArrayList<>();
    for (int c = 0; c < maps.size(); c++) {
      MonomialMap map = maps.get(c);
      for (int j = 0; j < fan.variables().size(); j++) {
        long common = Arrays.stream(map.inverse().row(j)).reduce(map.index(), Matrix::gcd);
        Side side = new Side(c, j, map.index() / common);
        Side other = seen.put(fan.cones().get(c).without(j), side);
        if (other != null) {
          pairs.add(new Conjugates(other, side));
        }
      }
    }
    return pairs;
  }

  /** The paper's b_j: how many cones with j + 1 rays lie in no coordinate hyperplane. */
  public long[] interiorFaces() {
    long[] counts = new long[fan.variables().size()];
    for (Face face : fan.faces()) {
      for (Cone orbit : face.orbits()) {
        counts[orbit.size() - 1]++;
      }
    }
    return counts;
  }

  /** The alternating sum of the interior faces, from the largest down. A cover gives 1. */
  public long eulerCount() {
    long count = 0;
    for (long faces : interiorFaces()) {
      count = faces - count;
    }
    return count;
  }

  /** The paper's d_j: the largest j-th row sum of the cones' matrices. */
  public long[] exponents() {
    long[] exponents = new long[fan.variables().size()];
    for (MonomialMap map : maps) {
      for (int j = 0; j < exponents.length; j++) {
        long sum = Arrays.stream(map.exponents().row(j)).reduce(0, Math::addExact);
        exponents[j] = Math.max(exponents[j], sum);
      }
    }
    return exponents;
  }

  /** ψ = φ/Σφ for each sector. All are 0 if no sector holds the position. */
  double[] weights(Goal goal, Position position, Radii radii) {
    double[] weights = new double[maps.size()];
    for (int c = 0; c < weights.length; c++) {
      double[] logs = maps.get(c).logs(v -> Radii.retract(position.log(v), goal.pair(v)));
      if (logs != null && isFinite(maps.get(c), logs, position)) {
        weights[c] = Arrays.stream(logs).map(radii::inSector).reduce(1, (a, b) -> a * b);
      }
    }
    double sum = Arrays.stream(weights).sum();
    return sum == 0 ? weights : Arrays.stream(weights).map(bump -> bump / sum).toArray();
  }

  /**
   * Whether as many y vanish as x. Then those y belong to coordinate rays, and no divisor is
   * collapsed at the position.
   */
  private static boolean isFinite(MonomialMap map, double[] logs, Position position) {
    return Arrays.stream(logs).filter(Double::isInfinite).count()
        == map.variables().stream().filter(v -> position.get(v).isZero()).count();
  }
}
