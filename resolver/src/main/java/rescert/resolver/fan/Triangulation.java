package rescert.resolver.fan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.algebra.Meter;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/**
 * Cuts the vertex cones of a polyhedron into simplicial ones without a new ray. Each face is pulled
 * from its first ray, so neighbouring cones cut their common face alike.
 */
public final class Triangulation {
  /** The vertex cones and the coordinate hyperplanes. Their meets are the faces of the fan. */
  private final List<BitSet> cutters;

  private final Map<BitSet, List<int[]>> done = new HashMap<>();

  private Triangulation(List<BitSet> cutters) {
    this.cutters = cutters;
  }

  public static SimplicialFan of(NewtonPolyhedron polyhedron) {
    List<long[]> normals = polyhedron.normals();
    int dimension = normals.get(0).length;
    // Pulling from large rays first keeps the cones over compact faces few.
    List<long[]> rays = new ArrayList<>(normals);
    rays.sort((a, b) -> NewtonPolyhedron.byDegree(b, a));
    List<BitSet> cutters = new ArrayList<>();
    for (BitSet cone : polyhedron.vertexCones()) {
      BitSet renumbered = new BitSet();
      for (int i = cone.nextSetBit(0); i >= 0; i = cone.nextSetBit(i + 1)) {
        renumbered.set(rays.indexOf(normals.get(i)));
      }
      cutters.add(renumbered);
    }
    int vertices = cutters.size();
    for (int j = 0; j < dimension; j++) {
      BitSet hyperplane = new BitSet();
      for (int i = 0; i < rays.size(); i++) {
        hyperplane.set(i, rays.get(i)[j] == 0);
      }
      cutters.add(hyperplane);
    }
    Triangulation triangulation = new Triangulation(cutters);
    List<int[]> cones = new ArrayList<>();
    for (BitSet cone : cutters.subList(0, vertices)) {
      cones.addAll(triangulation.pull(cone, dimension));
    }
    return SimplicialFan.sorted(rays, cones);
  }

  private List<int[]> pull(BitSet face, int dimension) {
    List<int[]> simplices = done.get(face);
    if (simplices != null) {
      return simplices;
    }
    simplices = new ArrayList<>();
    if (face.cardinality() == dimension) {
      int[] simplex = new int[dimension];
      for (int i = 0, ray = face.nextSetBit(0); ray >= 0; ray = face.nextSetBit(ray + 1)) {
        simplex[i++] = ray;
      }
      simplices.add(simplex);
      return simplices;
    }
    int apex = face.nextSetBit(0);
    for (BitSet facet : facets(face)) {
      if (!facet.get(apex)) {
        for (int[] base : pull(facet, dimension - 1)) {
          Meter.charge(2);
          int[] simplex = Arrays.copyOf(base, dimension);
          simplex[dimension - 1] = apex;
          simplices.add(simplex);
        }
      }
    }
    done.put(face, simplices);
    return simplices;
  }

  private List<BitSet> facets(BitSet face) {
    Meter.charge(cutters.size());
    List<BitSet> facets = new ArrayList<>();
    for (BitSet cutter : cutters) {
      BitSet meet = (BitSet) face.clone();
      meet.and(cutter);
      boolean maximal = !meet.equals(face);
      for (int i = 0; maximal && i < facets.size(); i++) {
        maximal = !NewtonPolyhedron.contains(facets.get(i), meet);
      }
      if (maximal) {
        facets.removeIf(smaller -> NewtonPolyhedron.contains(meet, smaller));
        facets.add(meet);
      }
    }
    return facets;
  }
}
