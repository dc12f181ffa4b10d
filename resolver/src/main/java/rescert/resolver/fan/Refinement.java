package rescert.resolver.fan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import rescert.kernel.Cone;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.resolver.algebra.LatticeBasis;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/**
 * Makes a simplicial fan unimodular by star subdivisions. Each is at the point of a cone's
 * fundamental parallelepiped with the least sum of coefficients, which lowers the volume most.
 */
public final class Refinement {
  /** A maximal cone that is replaced when it is subdivided. */
  private static final class Cell {
    final int[] rays;
    final long index;
    final int serial;
    boolean replaced;

    Cell(int[] rays, long index, int serial) {
      this.rays = rays;
      this.index = index;
      this.serial = serial;
    }
  }

  private final List<long[]> rays = new ArrayList<>();
  private final List<List<Cell>> stars = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final PriorityQueue<Cell> waiting =
      new PriorityQueue<>(
          (a, b) -> a.index != b.index ? Long.compare(b.index, a.index) : a.serial - b.serial);

  private Refinement() {}

  public static SimplicialFan unimodular(SimplicialFan fan) {
    Refinement refinement = new Refinement();
    for (long[] ray : fan.rays().toArray()) {
      refinement.addRay(ray);
    }
    for (Cone cone : fan.cones()) {
      int[] indices = new int[cone.size()];
      Arrays.setAll(indices, cone::ray);
      refinement.addCell(indices, Math.abs(Matrix.determinant(cone.vectors(fan.rays()))));
    }
    for (Cell cell = refinement.waiting.poll(); cell != null; cell = refinement.waiting.poll()) {
      if (!cell.replaced) {
        refinement.subdivide(cell);
      }
    }
    List<int[]> cones = new ArrayList<>();
    for (Cell cell : refinement.cells) {
      if (!cell.replaced) {
        cones.add(cell.rays);
      }
    }
    return SimplicialFan.sorted(refinement.rays, cones);
  }

  private void addRay(long[] ray) {
    rays.add(ray);
    stars.add(new ArrayList<>());
  }

  private void addCell(int[] indices, long index) {
    Meter.charge(4L * indices.length);
    Cell cell = new Cell(indices, index, cells.size());
    cells.add(cell);
    for (int ray : indices) {
      stars.get(ray).add(cell);
    }
    if (index > 1) {
      waiting.add(cell);
    }
  }

  private void subdivide(Cell cell) {
    int k = cell.rays.length;
    long[][] vectors = new long[k][];
    Arrays.setAll(vectors, i -> rays.get(cell.rays[i]));
    long[][] matrix = Matrix.transpose(vectors, k);
    long[] weights = leastPoint(matrix, cell.index);
    long[] ray = new long[k];
    Arrays.setAll(ray, j -> Matrix.dot(matrix[j], weights) / cell.index);
    Map<Integer, Long> support = new TreeMap<>();
    int rarest = -1;
    for (int i = 0; i < k; i++) {
      if (weights[i] > 0) {
        support.put(cell.rays[i], weights[i]);
        boolean rarer = rarest < 0 || stars.get(cell.rays[i]).size() < stars.get(rarest).size();
        rarest = rarer ? cell.rays[i] : rarest;
      }
    }
    addRay(ray);
    stars.get(rarest).removeIf(old -> old.replaced);
    Meter.charge(1 + stars.get(rarest).size() / 2);
    for (Cell other : List.copyOf(stars.get(rarest))) {
      int shared = 0;
      for (int index : other.rays) {
        shared += support.containsKey(index) ? 1 : 0;
      }
      other.replaced = shared == support.size();
      for (int i = 0; other.replaced && i < k; i++) {
        Long weight = support.get(other.rays[i]);
        if (weight != null) {
          int[] indices = other.rays.clone();
          indices[i] = rays.size() - 1;
          addCell(indices, Math.multiplyExact(other.index, weight) / cell.index);
        }
      }
    }
  }

  /** Walks the group of the cone. An element is a point's coefficients times the index. */
  private static long[] leastPoint(long[][] matrix, long index) {
    int k = matrix.length;
    long[][] adjugate = Matrix.adjugateTimes(matrix, new LatticeBasis(k).vectors());
    List<long[]> group = new ArrayList<>();
    group.add(new long[k]);
    Set<Matrix> members = new HashSet<>(List.of(key(new long[k])));
    for (long[] generator : Matrix.transpose(adjugate, k)) {
      int subgroup = group.size();
      for (int coset = 0; group.size() < index; coset += subgroup) {
        if (members.contains(key(add(group.get(coset), generator, index)))) {
          break;
        }
        Meter.charge(2L * subgroup);
        for (int i = 0; i < subgroup; i++) {
          group.add(add(group.get(coset + i), generator, index));
          members.add(key(group.get(group.size() - 1)));
        }
      }
    }
    return Collections.min(group.subList(1, group.size()), NewtonPolyhedron::byDegree);
  }

  private static Matrix key(long[] element) {
    return Matrix.of(new long[][] {element});
  }

  private static long[] add(long[] a, long[] b, long modulus) {
    long[] sum = new long[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.floorMod(a[i] + b[i], modulus);
    }
    return sum;
  }
}
