package rescert.resolver.fan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import rescert.kernel.Cone;
import rescert.kernel.algebra.Matrix;

/** Rays and simplicial cones in the order that a trace wants. */
public record SimplicialFan(Matrix rays, List<Cone> cones) {
  /** Sorts the rays, renumbers the cones and sorts them. */
  static SimplicialFan sorted(List<long[]> rays, Collection<int[]> cones) {
    long[][] sorted = rays.toArray(new long[0][]);
    Arrays.sort(sorted, Arrays::compare);
    int[] places = new int[sorted.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = Arrays.binarySearch(sorted, rays.get(i), Arrays::compare);
    }
    List<Cone> renumbered = new ArrayList<>();
    for (int[] cone : cones) {
      int[] indices = new int[cone.length];
      for (int i = 0; i < cone.length; i++) {
        indices[i] = places[cone[i]];
      }
      Arrays.sort(indices);
      renumbered.add(new Cone(indices));
    }
    Collections.sort(renumbered);
    return new SimplicialFan(Matrix.of(sorted), renumbered);
  }

  /** The sum of the cones' indices. It is their number just if the fan is unimodular. */
  public long volume() {
    long volume = 0;
    for (Cone cone : cones) {
      volume = Math.addExact(volume, Math.abs(Matrix.determinant(cone.vectors(rays))));
    }
    return volume;
  }
}
