package rescert.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Matrix;

/** A simplicial cone, as a list of indices of rays. */
public final class Cone implements Comparable<Cone> {
  private final int[] rays;

  public Cone(int... rays) {
    this.rays = rays.clone();
  }

  public int size() {
    return rays.length;
  }

  public int ray(int position) {
    return rays[position];
  }

  public List<Integer> rays() {
    List<Integer> list = new ArrayList<>();
    for (int ray : rays) {
      list.add(ray);
    }
    return list;
  }

  @Override
  public int compareTo(Cone other) {
    return Arrays.compare(rays, other.rays);
  }

  /** The facet opposite the ray at a position. */
  public Cone without(int position) {
    int[] rest = Arrays.copyOf(rays, rays.length - 1);
    System.arraycopy(rays, position + 1, rest, position, rest.length - position);
    return new Cone(rest);
  }

  /** The rays themselves, as rows. */
  public long[][] vectors(Matrix all) {
    long[][] vectors = new long[rays.length][];
    for (int i = 0; i < rays.length; i++) {
      vectors[i] = all.row(rays[i]);
    }
    return vectors;
  }

  /** Whether the sum of the rays, which have this many natural entries, has no entry 0. */
  boolean isPositive(Matrix all, int dimension) {
    for (int j = 0; j < dimension; j++) {
      boolean positive = false;
      for (int i = 0; !positive && i < rays.length; i++) {
        positive = all.get(rays[i], j) > 0;
      }
      if (!positive) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cone cone && Arrays.equals(rays, cone.rays);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int ray : rays) {
      hash = (hash + ray + 1) * 0x9E3779B1;
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(rays);
  }
}
