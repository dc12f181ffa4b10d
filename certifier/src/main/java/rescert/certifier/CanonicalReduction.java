package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the record of an orbit's canonical reduction, from the paper's section 2.2. */
final class CanonicalReduction {
  private CanonicalReduction() {}

  /** Takes the position in X of the primary variable, or -1, and the exponents on tau's face. */
  static void check(Json json, Fan fan, int[] tau, int primary, List<long[]> exponents) {
    json.keys("cone", "rows", "N", "det_D", "F", "det_F", "G", "ranks", "exponents");
    long[][] columns = fan.matrix(withLast(fan.cones()[json.get("cone").index(fan.cones().length)], tau));
    int k = columns.length;
    int r = tau.length;
    int free = k - r;
    Budget.spend(k * k * (2 + k / 8.0) + exponents.size() * (10.0 + k * r));
    long[] ranks = new long[primary < 0 ? k : 1];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rankWithout(fan.matrix(tau), primary < 0 ? i : primary);
    }
    require(Arrays.equals(json.get("ranks").counts(), ranks), "reduction.ranks", "the ranks are not those of the rays");
    int[] rows = rows(json.get("rows").counts(), k, free, primary, ranks[0] == r);

    long[][] m = new long[k][k];
    long[][] n = new long[k][k];
    long[][] exceptional = new long[k][];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        m[i][j] = columns[j][rows[i]];
        n[i][j] = j >= free ? m[i][j] : i == j ? 1 : 0;
      }
      exceptional[i] = Arrays.copyOfRange(m[i], free, k);
    }
    BigInteger detD = Matrices.determinant(part(exceptional, free));
    require(json.get("det_D").integer().equals(detD) && detD.signum() != 0, "reduction.det_D", "it is not the determinant of D, or is 0");
    require(Arrays.deepEquals(json.get("N").vectors(), n), "reduction.N", "N is not [E B; 0 D]");
    // As D is invertible, G = adj(D)·C just if D·G = det D·C.
    BigInteger[][] g = columns(json.get("G"), r, free, "reduction.G");
    for (int j = 0; j < free; j++) {
      for (int i = free; i < k; i++) {
        require(defect(detD, m[i][j], exceptional[i], g[j]).signum() == 0, "reduction.G", "G is not adj(D)*C");
      }
    }
    BigInteger[][] f = columns(json.get("F"), free, free, "reduction.F");
    for (int j = 0; j < free; j++) {
      for (int i = 0; i < free; i++) {
        require(defect(detD, m[i][j], exceptional[i], g[j]).equals(f[j][i]), "reduction.F", "F is not det D*A - B*G");
      }
    }
    // F is det D times the Schur complement of D, whose determinant is det M / det D.
    BigInteger detF = free == 0 ? BigInteger.ONE : Integers.power(detD, free - 1).multiply(Matrices.determinant(m));
    require(json.get("det_F").integer().equals(detF), "reduction.det_F", "it is not the determinant of F");
    checkExponents(json.get("exponents").ascendingVectors(), exponents, columns, rows, free);
  }

  private static long[][] part(long[][] matrix, int from) {
    long[][] part = new long[matrix.length - from][];
    System.arraycopy(matrix, from, part, 0, part.length);
    return part;
  }

  private static BigInteger defect(BigInteger detD, long entry, long[] row, BigInteger[] column) {
    return detD.multiply(BigInteger.valueOf(entry)).subtract(Integers.dot(row, column));
  }

  /** Returns the cone's rays with tau's last. */
  private static int[] withLast(int[] cone, int[] tau) {
    int[] ordered = new int[cone.length];
    int others = 0;
    for (int ray : cone) {
      if (Arrays.binarySearch(tau, ray) < 0) {
        ordered[others++] = ray;
      }
    }
    require(others + tau.length == cone.length, "reduction.cone", "the cone does not contain the orbit's rays");
    System.arraycopy(tau, 0, ordered, others, tau.length);
    return ordered;
  }

  private static int rankWithout(long[][] rays, int entry) {
    for (int j = 0; j < rays.length; j++) {
      rays[j] = Arrays.copyOf(rays[j], rays[j].length);
      rays[j][entry] = 0;
    }
    return Matrices.rank(rays);
  }

  private static int[] rows(long[] given, int k, int free, int primary, boolean consistent) {
    require(given.length == k, "reduction.rows", "it needs one row for each variable");
    int[] rows = new int[k];
    boolean[] seen = new boolean[k];
    for (int i = 0; i < k; i++) {
      require(0 <= given[i] && given[i] < k && !seen[(int) given[i]], "reduction.rows", "the rows are not a permutation");
      rows[i] = (int) given[i];
      seen[rows[i]] = true;
      boolean first = i == 0 || i == free || rows[i - 1] == primary;
      require(first || rows[i] == primary || rows[i - 1] < rows[i], "reduction.rows", "the rows of a block do not ascend");
    }
    require(primary < 0 || rows[consistent ? 0 : k - 1] == primary, "reduction.rows", "the primary variable must be first if it is consistent, and otherwise last");
    return rows;
  }

  /** Reads a matrix of this shape, and returns its columns. */
  private static BigInteger[][] columns(Json json, int height, int width, String condition) {
    Json[] rows = json.items();
    json.check(rows.length == height, condition, "has the wrong number of rows");
    BigInteger[][] columns = new BigInteger[width][height];
    for (int i = 0; i < height; i++) {
      BigInteger[] row = rows[i].integers();
      json.check(row.length == width, condition, "has a row of the wrong length");
      for (int j = 0; j < width; j++) {
        columns[j][i] = row[j];
      }
    }
    return columns;
  }

  private static void checkExponents(long[][] claimed, List<long[]> exponents, long[][] columns, int[] rows, int free) {
    Set<Tuple> images = new HashSet<>();
    for (long[] alpha : exponents) {
      long[] image = new long[rows.length];
      for (int j = 0; j < image.length; j++) {
        image[j] = j < free ? alpha[rows[j]] : Integers.dot(alpha, columns[j]);
      }
      images.add(new Tuple(image));
    }
    for (long[] image : claimed) {
      require(images.remove(new Tuple(image)), "reduction.exponents", "one is not the image of an exponent on the face");
    }
    require(images.isEmpty(), "reduction.exponents", "an exponent on the face is left out");
  }
}
