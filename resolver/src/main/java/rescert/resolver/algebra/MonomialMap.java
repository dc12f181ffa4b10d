package rescert.resolver.algebra;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import rescert.kernel.Face;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/** Sends the exponent α of some variables to its products with the rows of a matrix. */
public record MonomialMap(List<Integer> variables, Matrix rows) {
  /** The image, less its greatest monomial in these variables. */
  public Polynomial apply(Polynomial p) {
    int count = variables.size();
    long[][] matrix = rows.toArray();
    long[][] images = new long[p.size()][count];
    long[] least = new long[count];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int i = 0; i < p.size(); i++) {
      long[] exponent = Face.exponent(p, i, variables);
      for (int j = 0; j < count; j++) {
        images[i][j] = Matrix.dot(matrix[j], exponent);
        least[j] = Math.min(least[j], images[i][j]);
      }
    }
    int width = Math.max(p.width(), Collections.max(variables) + 1);
    Terms terms = new Terms(width, p.size());
    for (int i = 0; i < p.size(); i++) {
      int[] exponent = p.exponents(i, width);
      for (int j = 0; j < count; j++) {
        exponent[variables.get(j)] = Math.toIntExact(images[i][j] - least[j]);
      }
      terms.add(p.coefficient(i), exponent);
    }
    return terms.sum().normal();
  }
}
