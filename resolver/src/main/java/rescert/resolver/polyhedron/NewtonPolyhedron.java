package rescert.resolver.polyhedron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;

/** The convex hull of some exponents plus the orthant, by its vertices and facets. */
public final class NewtonPolyhedron {
  /** The inequality ⟨normal, α⟩ ≥ order, stored as (normal, −order), and where it is tight. */
  private static final class Facet {
    final long[] form;
    final BitSet tight;

    Facet(long[] form, BitSet tight) {
      this.form = form;
      this.tight = tight;
    }
  }

  private final int dimension;

  /** Points that were outside the hull when they came. Bit dimension + i stands for point i. */
  private final List<long[]> points = new ArrayList<>();

  private List<Facet> facets = new ArrayList<>();

  private NewtonPolyhedron(int dimension) {
    this.dimension = dimension;
  }

  /** The polyhedron of at least one exponent, by the double description method. */
  public static NewtonPolyhedron of(Collection<long[]> exponents) {
    List<long[]> corners = staircase(exponents);
    NewtonPolyhedron polyhedron = new NewtonPolyhedron(corners.get(0).length);
    polyhedron.start(corners.get(0));
    for (long[] corner : corners.subList(1, corners.size())) {
      polyhedron.include(corner);
    }
    return polyhedron;
  }

  /** The polyhedron of a product, from the exponents of its factors. */
  public static NewtonPolyhedron ofProduct(List<List<long[]>> factors) {
    NewtonPolyhedron product = of(factors.get(0));
    for (List<long[]> factor : factors.subList(1, factors.size())) {
      List<long[]> sums = new ArrayList<>();
      List<long[]> vertices = product.vertices();
      for (long[] b : of(factor).vertices()) {
        for (long[] a : vertices) {
          long[] sum = new long[a.length];
          Arrays.setAll(sum, j -> a[j] + b[j]);
          sums.add(sum);
        }
      }
      product = of(sums);
    }
    return product;
  }

  /** The exponents that no other one divides, by ascending degree. */
  public static List<long[]> staircase(Collection<long[]> exponents) {
    List<long[]> corners = new ArrayList<>();
    for (long[] exponent : exponents) {
      Meter.charge(1 + corners.size() / 16);
      if (!isAbove(exponent, corners)) {
        corners.removeIf(corner -> divides(exponent, corner));
        corners.add(exponent);
      }
    }
    corners.sort(NewtonPolyhedron::byDegree);
    return corners;
  }

  /** Whether one of the corners divides the exponent. */
  public static boolean isAbove(long[] exponent, List<long[]> corners) {
    for (int i = corners.size() - 1; i >= 0; i--) {
      if (divides(corners.get(i), exponent)) {
        return true;
      }
    }
    return false;
  }

  /** Orders exponents by degree, then lexicographically. */
  public static int byDegree(long[] a, long[] b) {
    long difference = 0;
    for (int j = 0; j < a.length; j++) {
      difference += a[j] - b[j];
    }
    return difference != 0 ? Long.signum(difference) : Arrays.compare(a, b);
  }

  private static boolean divides(long[] a, long[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
    }
    return true;
  }

  /** The orthant at one point, and the facet at infinity, which holds the axes' directions. */
  private void start(long[] point) {
    points.add(point);
    for (int j = 0; j <= dimension; j++) {
      long[] form = new long[dimension + 1];
      form[dimension] = j < dimension ? -point[j] : 0;
      form[j] = 1;
      BitSet tight = new BitSet();
      tight.set(0, dimension + 1);
      tight.clear(j);
      facets.add(new Facet(form, tight));
    }
  }

  private long height(Facet facet, long[] point) {
    return Math.addExact(Matrix.dot(point, facet.form), facet.form[dimension]);
  }

  private void include(long[] point) {
    Meter.charge(facets.size());
    long[] heights = new long[facets.size()];
    boolean outside = false;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = height(facets.get(i), point);
      outside |= heights[i] < 0;
    }
    if (!outside) {
      return;
    }
    int bit = dimension + points.size();
    points.add(point);
    List<Facet> next = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      for (int j = 0; heights[i] < 0 && j < heights.length; j++) {
        BitSet ridge = heights[j] > 0 ? ridge(i, j) : null;
        if (ridge != null) {
          ridge.set(bit);
          next.add(new Facet(turn(facets.get(i), heights[j], facets.get(j), -heights[i]), ridge));
        }
      }
    }
    for (int i = 0; i < heights.length; i++) {
      if (heights[i] >= 0) {
        facets.get(i).tight.set(bit, heights[i] == 0);
        next.add(facets.get(i));
      }
    }
    facets = next;
  }

  /** What two facets share, if they are neighbours: then no third facet holds all of it. */
  private @Nullable BitSet ridge(int i, int j) {
    BitSet shared = (BitSet) facets.get(i).tight.clone();
    shared.and(facets.get(j).tight);
    if (shared.cardinality() < dimension - 1) {
      return null;
    }
    Meter.charge(1 + facets.size() / 4);
    for (int l = 0; l < facets.size(); l++) {
      if (l != i && l != j && contains(facets.get(l).tight, shared)) {
        return null;
      }
    }
    return shared;
  }

  /** Whether the second set is part of the first. */
  public static boolean contains(BitSet whole, BitSet part) {
    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
      if (!whole.get(bit)) {
        return false;
      }
    }
    return true;
  }

  private static long[] turn(Facet a, long timesA, Facet b, long timesB) {
    long common = Matrix.gcd(timesA, timesB);
    long[] times = {timesA / common, timesB / common};
    long[] form = new long[a.form.length];
    long divisor = 0;
    for (int j = 0; j < form.length; j++) {
      form[j] = Matrix.dot(times, new long[] {a.form[j], b.form[j]});
      divisor = Matrix.gcd(divisor, form[j]);
    }
    for (int j = 0; j < form.length; j++) {
      form[j] /= divisor;
    }
    return form;
  }

  private boolean isFinite(Facet facet) {
    return facet.tight.length() > dimension;
  }

  /** The primitive inner normals of the facets. */
  public List<long[]> normals() {
    List<long[]> normals = new ArrayList<>();
    for (Facet facet : facets) {
      if (isFinite(facet)) {
        normals.add(Arrays.copyOf(facet.form, dimension));
      }
    }
    return normals;
  }

  /** For each point, then each axis direction, the indices of the normals of its facets. */
  private List<BitSet> incidences() {
    List<BitSet> incidences = new ArrayList<>();
    for (int i = 0; i < points.size() + dimension; i++) {
      int bit = i < points.size() ? dimension + i : i - points.size();
      BitSet normals = new BitSet();
      int index = 0;
      for (Facet facet : facets) {
        if (isFinite(facet)) {
          normals.set(index++, facet.tight.get(bit));
        }
      }
      incidences.add(normals);
    }
    return incidences;
  }

  private boolean isVertex(int point, List<BitSet> incidences) {
    for (int other = 0; other < incidences.size(); other++) {
      if (other != point && contains(incidences.get(other), incidences.get(point))) {
        return false;
      }
    }
    return true;
  }

  public List<long[]> vertices() {
    List<BitSet> incidences = incidences();
    List<long[]> vertices = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (isVertex(i, incidences)) {
        vertices.add(points.get(i).clone());
      }
    }
    return vertices;
  }

  /** The paper's vertex cones, each as a set of indices of normals. */
  public List<BitSet> vertexCones() {
    List<BitSet> incidences = incidences();
    List<BitSet> cones = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (isVertex(i, incidences)) {
        cones.add(incidences.get(i));
      }
    }
    return cones;
  }

  public boolean contains(long[] exponent) {
    for (Facet facet : facets) {
      if (height(facet, exponent) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether an exponent lies in the polyhedron but on none of its compact faces. */
  public boolean hides(long[] exponent) {
    BitSet positive = new BitSet();
    for (Facet facet : facets) {
      long height = height(facet, exponent);
      if (height < 0) {
        return false;
      }
      for (int j = 0; height == 0 && j < dimension; j++) {
        if (facet.form[j] > 0) {
          positive.set(j);
        }
      }
    }
    return positive.cardinality() < dimension;
  }
}
