package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.algebra.Matrix;

/**
 * The choices behind the paper's canonical reduction of an orbit: a maximal cone that holds it, and
 * an order of the rows that makes the exceptional block D invertible.
 */
public record CanonicalReduction(int cone, List<Integer> rows) {
  public CanonicalReduction {
    rows = List.copyOf(rows);
  }

  /** Checks the choices. {@code primary} is a position in X, or −1 if there is none. */
  Certificate certificate(Subdivision fan, Cone orbit, int primary) {
    int k = fan.variables.size();
    int r = orbit.size();
    int free = k - r;
    List<Integer> columns = Refusal.pick(fan.cones(), cone).rays();
    columns.removeAll(orbit.rays());
    require(columns.size() == free, "reduction.cone", "the cone does not hold the orbit");
    columns.addAll(orbit.rays());
    List<Integer> ranks = new ArrayList<>();
    for (int row = 0; row < k; row++) {
      if (primary < 0 || row == primary) {
        ranks.add(rankWithout(orbit.vectors(fan.rays()), row));
      }
    }
    checkRows(k, free, primary, ranks.get(0) == r);
    long[][] m = new long[k][k];
    long[][] n = new long[k][k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        int ray = columns.get(j);
        int entry = rows.get(i);
        m[i][j] = fan.rays().get(ray, entry);
        n[i][j] = j >= free ? m[i][j] : i == j ? 1 : 0;
      }
    }
    long[][] d = block(m, free, k, free, k);
    long detD = Matrix.determinant(d);
    require(detD != 0, "reduction.det_D", "the exceptional block is singular");
    long[][] g = Matrix.adjugateTimes(d, block(m, free, k, 0, free));
    long[][] bg = times(block(m, 0, free, free, k), g, free);
    long[][] f = new long[free][free];
    for (int i = 0; i < free; i++) {
      for (int j = 0; j < free; j++) {
        f[i][j] = Math.subtractExact(Math.multiplyExact(detD, m[i][j]), bg[i][j]);
      }
    }
    // F is det D times the Schur complement of D, and the cover check showed det M is not 0.
    BigInteger detF =
        free == 0
            ? BigInteger.ONE
            : BigInteger.valueOf(detD)
                .pow(free - 1)
                .multiply(BigInteger.valueOf(Matrix.determinant(m)));
    Certificate certificate = new Certificate().put("cone", cone).put("rows", rows).put("N", n);
    certificate.put("det_D", detD).put("F", f).put("det_F", detF).put("G", g).put("ranks", ranks);
    return certificate.put("exponents", exponents(fan.face(orbit), n));
  }

  /** The rank of some vectors without one of their entries. The vectors are changed. */
  public static int rankWithout(long[][] vectors, int entry) {
    for (long[] vector : vectors) {
      vector[entry] = 0;
    }
    return Matrix.rank(vectors);
  }

  private void checkRows(int k, int free, int primary, boolean consistent) {
    require(rows.size() == k, "reduction.rows", "there is not one for each variable");
    for (int i = 0; i < k; i++) {
      require(rows.contains(i), "reduction.rows", "the rows are not a permutation");
      boolean compared = i > 0 && i != free && rows.get(i) != primary && rows.get(i - 1) != primary;
      require(!compared || rows.get(i - 1) < rows.get(i), "reduction.rows", "they do not ascend");
    }
    boolean placed = primary < 0 || rows.get(consistent ? 0 : k - 1) == primary;
    require(placed, "reduction.rows", "the primary variable is misplaced for its rank");
  }

  private long[][] exponents(Face face, long[][] n) {
    List<long[]> ordered = new ArrayList<>();
    for (long[] exponent : face.exponents(0, face.polynomials().size())) {
      long[] alpha = new long[n.length];
      for (int i = 0; i < alpha.length; i++) {
        alpha[i] = exponent[rows.get(i)];
      }
      ordered.add(alpha);
    }
    long[][] images = times(ordered.toArray(new long[0][]), n, n.length);
    Arrays.sort(images, Arrays::compare);
    return images;
  }

  private static long[][] block(long[][] m, int top, int bottom, int left, int right) {
    long[][] block = new long[bottom - top][];
    for (int i = top; i < bottom; i++) {
      block[i - top] = Arrays.copyOfRange(m[i], left, right);
    }
    return block;
  }

  private static long[][] times(long[][] a, long[][] b, int width) {
    long[][] columns = Matrix.transpose(b, width);
    long[][] product = new long[a.length][width];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < width; j++) {
        product[i][j] = Matrix.dot(a[i], columns[j]);
      }
    }
    return product;
  }
}
