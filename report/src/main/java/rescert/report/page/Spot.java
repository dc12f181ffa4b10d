package rescert.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A point of a picture. As in SVG, y grows downwards. */
record Spot(double x, double y) {
  Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** The linear combination of some directions. */
  static Spot combine(List<Spot> directions, double[] coefficients) {
    Spot sum = new Spot(0, 0);
    for (int i = 0; i < coefficients.length; i++) {
      sum = sum.plus(directions.get(i).times(coefficients[i]));
    }
    return sum;
  }

  /** Unit vectors spread around the circle, unevenly enough that few lattice points coincide. */
  static List<Spot> star(int count) {
    List<Spot> directions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double skew = count == 3 ? 0 : 0.22 * (i * i % 3) / count * 4;
      double angle = 2 * Math.PI * (i + 1) / count + skew;
      directions.add(new Spot(-StrictMath.sin(angle), -StrictMath.cos(angle)));
    }
    return directions;
  }

  /** The corners of the convex hull in order: one for a point, two for a segment. */
  static List<Spot> hull(Collection<Spot> spots) {
    List<Spot> sorted =
        spots.stream()
            .map(s -> new Spot(Math.rint(s.x * 1e6) / 1e6 + 0.0, Math.rint(s.y * 1e6) / 1e6 + 0.0))
            .distinct()
            .sorted(Comparator.comparingDouble(Spot::x).thenComparingDouble(Spot::y))
            .toList();
    if (sorted.size() < 3) {
      return sorted;
    }
    List<Spot> hull = new ArrayList<>();
    for (boolean upper : new boolean[] {false, true}) {
      int base = hull.size();
      for (int i = 0; i < sorted.size(); i++) {
        Spot next = sorted.get(upper ? sorted.size() - 1 - i : i);
        while (hull.size() >= base + 2
            && !turns(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(next);
      }
      hull.remove(hull.size() - 1);
    }
    return hull;
  }

  private static boolean turns(Spot a, Spot b, Spot c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) > 1e-2;
  }
}
