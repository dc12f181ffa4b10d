package rescert.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Matrix;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Position;

/**
 * The map x = y^M, where y_j takes the number of the j-th variable.
 *
 * @param variables the variables x
 * @param exponents M: row i has the exponents of x_i
 * @param index |det M|, the number of points y over a general x
 * @param inverse index·M⁻¹: row j has the exponents of y_j^index
 */
public record MonomialMap(List<Integer> variables, Matrix exponents, long index, Matrix inverse)
    implements Change {
  static MonomialMap ofColumns(List<Integer> variables, long[][] columns) {
    int size = columns.length;
    long[][] matrix = Matrix.transpose(columns, size);
    long determinant = Matrix.determinant(matrix);
    long[][] signs = new long[size][size];
    for (int i = 0; i < size; i++) {
      signs[i][i] = Long.signum(determinant);
    }
    Matrix inverse = Matrix.of(Matrix.adjugateTimes(matrix, signs));
    return new MonomialMap(variables, Matrix.of(matrix), Math.abs(determinant), inverse);
  }

  /** Each log|y_j| from the log|x_i| by variable number, or null if some y_j has a pole. */
  double @Nullable [] logs(IntToDoubleFunction old) {
    double[] logs = new double[variables.size()];
    for (int i = 0; i < logs.length; i++) {
      double log = old.applyAsDouble(variables.get(i));
      for (int j = 0; j < logs.length; j++) {
        long exponent = inverse.get(j, i);
        if (exponent < 0 && Double.isInfinite(log)) {
          return null;
        }
        logs[j] += exponent == 0 ? 0 : exponent * log / index;
      }
    }
    return logs;
  }

  /** The principal preimage, log y = M⁻¹·Log x, of a position where no y_j has a pole. */
  Position forward(Position position) {
    List<BigComplex> roots = variables.stream().map(v -> position.get(v).root(index)).toList();
    return monomials(position, roots, inverse);
  }

  @Override
  public Position back(Position position) {
    return monomials(position, variables.stream().map(position::get).toList(), exponents);
  }

  private Position monomials(Position position, List<BigComplex> bases, Matrix powers) {
    List<BigComplex> values = new ArrayList<>(position.values());
    for (int j = 0; j < bases.size(); j++) {
      BigComplex product = position.precision().getOne();
      for (int i = 0; i < bases.size(); i++) {
        product = product.multiply(bases.get(i).pow(powers.get(j, i)));
      }
      values.set(variables.get(j), product);
    }
    return new Position(values);
  }
}
