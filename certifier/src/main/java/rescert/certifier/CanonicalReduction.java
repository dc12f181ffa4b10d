package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the record of an orbit's canonical reduction, from the paper's section 2.2. */
final class CanonicalReduction {
  static void check(Json json, ToricMap map, int[] tau, BitSet face) {
    json.keys("cone rows N det_D F det_F G ranks exponents");
    List<long[]> rays = map.fan().matrix(tau);
    List<long[]> columns = new ArrayList<>();
    for (int ray : json.get("cone").in(map.fan().cones())) {
      if (Arrays.binarySearch(tau, ray) < 0) {
        columns.add(map.fan().rays().get(ray));
      }
    }
    int free = columns.size();
    columns.addAll(rays);
    int k = map.polyhedron().x.length;
    require(columns.size() == k, "reduction.cone");
    Budget.spend(k * k * (4 + k / 8.0) + face.cardinality() * (10.0 + k * k));
    int primary = map.apex().primary();
    long[] ranks =
        Lists.longs(primary < 0 ? k : 1, i -> rankWithout(rays, primary < 0 ? i : primary));
    require(Arrays.equals(json.get("ranks").counts(), ranks), "reduction.ranks");
    int[] rows = rows(json.get("rows").counts(), k, free, primary);
    require(primary < 0 || rows[ranks[0] == tau.length ? 0 : k - 1] == primary, "reduction.rows");
    checkMatrices(json, Lists.of(k, i -> Lists.longs(k, j -> columns.get(j)[rows[i]])), free);

    Set<Tuple> images = new HashSet<>();
    for (int t : Lists.members(face)) {
      long[] alpha = map.polyhedron().exponents.get(t);
      long[] image =
          Lists.longs(k, j -> j < free ? alpha[rows[j]] : Integers.dot(alpha, columns.get(j)));
      images.add(new Tuple(image));
    }
    List<Tuple> claimed = Lists.map(json.get("exponents").ascendingVectors(), Tuple::new);
    require(claimed.size() == images.size() && images.containsAll(claimed), "reduction.exponents");
  }

  private static int rankWithout(List<long[]> rays, int entry) {
    return Matrices.rank(Lists.map(rays, r -> Lists.longs(r.length, i -> i == entry ? 0 : r[i])));
  }

  private static int[] rows(long[] given, int k, int free, int primary) {
    long[] sorted = given.clone();
    Arrays.sort(sorted);
    require(Arrays.equals(sorted, Lists.longs(k, i -> i)), "reduction.rows");
    int[] rows = new int[k];
    for (int i = 0; i < k; i++) {
      rows[i] = (int) given[i];
      boolean exempt = i == 0 || i == free || rows[i - 1] == primary || rows[i] == primary;
      require(exempt || rows[i - 1] < rows[i], "reduction.rows");
    }
    return rows;
  }

  /** Takes the rows of M = [A B; C D], where A has so many rows. */
  private static void checkMatrices(Json json, List<long[]> m, int free) {
    int k = m.size();
    List<long[]> right = Lists.map(m, row -> Arrays.copyOfRange(row, free, k));
    BigInteger detD = Matrices.determinant(right.subList(free, k));
    require(json.get("det_D").integer().equals(detD) && detD.signum() != 0, "reduction.det_D");
    List<long[]> n =
        Lists.of(k, i -> Lists.longs(k, j -> j >= free ? m.get(i)[j] : i == j ? 1 : 0));
    require(
        Arrays.deepEquals(json.get("N").map(Json::vector).toArray(), n.toArray()), "reduction.N");

    // D is invertible, so G and F are right just if det D·[A; C] − [B; D]·G = [F; 0].
    List<List<BigInteger>> g = json.get("G").map(row -> row.map(Json::integer));
    require(g.size() == k - free, "reduction.G");
    g.forEach(row -> require(row.size() == free, "reduction.G"));
    List<List<BigInteger>> columns = Lists.of(free, j -> Lists.map(g, row -> row.get(j)));
    List<List<BigInteger>> rest = new ArrayList<>();
    for (int i = 0; i < k; i++) {
      long[] left = m.get(i);
      long[] b = right.get(i);
      rest.add(
          Lists.of(
              free,
              j ->
                  detD.multiply(BigInteger.valueOf(left[j]))
                      .subtract(Integers.dot(b, columns.get(j)))));
      require(
          i < free || Collections.frequency(rest.get(i), BigInteger.ZERO) == free, "reduction.G");
    }
    List<List<BigInteger>> f = json.get("F").map(row -> row.map(Json::integer));
    require(f.equals(rest.subList(0, free)), "reduction.F");
    // F is det D times the Schur complement of D, whose determinant is det M / det D.
    BigInteger detF = Integers.power(detD, free).multiply(Matrices.determinant(m)).divide(detD);
    require(json.get("det_F").integer().equals(detF), "reduction.det_F");
  }
}
