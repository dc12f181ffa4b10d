package rescert.resolver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.Face;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/**
 * Coordinates on the lattice that a polynomial's exponents span, and the way back. A face
 * polynomial has fewer variables and far lower degrees in them, and the same factors.
 */
public record SupportLattice(MonomialMap compress, MonomialMap restore) {
  public static SupportLattice of(Polynomial p) {
    List<Integer> variables = Polynomials.list(Polynomials.variables(List.of(p)));
    int count = variables.size();
    List<long[]> exponents = new ArrayList<>();
    for (int i = 0; i < p.size(); i++) {
      exponents.add(Face.exponent(p, i, variables));
    }
    LatticeBasis basis = new LatticeBasis(count);
    long[][] identity = basis.vectors();
    int rank = basis.separate(LatticeBasis.differences(exponents));
    basis.reduce(LatticeBasis.spread(exponents, count), new int[] {count - rank, count}, 1e-9);
    // Where nothing is gained the given variables stay, since they keep sparse factors sparse.
    long[][] forward = rank < count ? basis.vectors() : identity;
    long[][] backward = Matrix.adjugateTimes(forward, identity);
    long sign = Matrix.determinant(forward);
    for (long[] row : backward) {
      Arrays.setAll(row, j -> row[j] * sign);
    }
    return new SupportLattice(
        new MonomialMap(variables, Matrix.of(forward)),
        new MonomialMap(variables, Matrix.of(backward)));
  }
}
