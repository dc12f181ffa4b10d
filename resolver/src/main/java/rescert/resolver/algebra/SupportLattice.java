package rescert.resolver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.Face;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/**
 * Coordinates on the lattice that a polynomial's exponents span. A face polynomial has fewer
 * variables and far lower degrees in them, and the same factors.
 */
final class SupportLattice {
  private final int width;
  private final long[][] forward;
  private final long[][] backward;

  SupportLattice(Polynomial p) {
    width = p.width();
    List<Integer> all = new ArrayList<>();
    for (int v = 0; v < width; v++) {
      all.add(v);
    }
    List<long[]> exponents = new ArrayList<>();
    for (int i = 0; i < p.size(); i++) {
      exponents.add(Face.exponent(p, i, all));
    }
    LatticeBasis basis = new LatticeBasis(width);
    int rank = basis.separate(LatticeBasis.differences(exponents));
    basis.reduce(LatticeBasis.spread(exponents, width), new int[] {width - rank, width}, 1e-9);
    // Where nothing is gained the given variables stay, since they keep sparse factors sparse.
    boolean gains = rank < Polynomials.variables(List.of(p)).cardinality();
    long[][] vectors = gains ? basis.vectors() : new LatticeBasis(width).vectors();
    forward = vectors;
    backward = Matrix.adjugateTimes(vectors, new LatticeBasis(width).vectors());
    long sign = Matrix.determinant(vectors);
    for (long[] row : backward) {
      for (int j = 0; j < width; j++) {
        row[j] *= sign;
      }
    }
  }

  Polynomial compress(Polynomial p) {
    return map(p, forward);
  }

  Polynomial restore(Polynomial p) {
    return map(p, backward);
  }

  private Polynomial map(Polynomial p, long[][] rows) {
    long[][] images = new long[p.size()][width];
    long[] least = new long[width];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int i = 0; i < p.size(); i++) {
      for (int j = 0; j < width; j++) {
        for (int v = 0; v < width; v++) {
          images[i][j] =
              Math.addExact(images[i][j], Math.multiplyExact(rows[j][v], p.exponent(i, v)));
        }
        least[j] = Math.min(least[j], images[i][j]);
      }
    }
    Terms terms = new Terms(width, p.size());
    int[] exponent = new int[width];
    for (int i = 0; i < p.size(); i++) {
      for (int j = 0; j < width; j++) {
        exponent[j] = Math.toIntExact(images[i][j] - least[j]);
      }
      terms.add(p.coefficient(i), exponent);
    }
    return terms.sum().normal();
  }
}
