package rescert.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/**
 * The monomial transformation x = y^M. The new variables take the numbers of the old.
 *
 * @param variables the variables x
 * @param columns the columns of M
 */
public record MonomialMap(List<Integer> variables, long[][] columns) {
  /** The map that leads to an orbit's subgoal. */
  public static MonomialMap near(Subdivision fan, Fan.Orbit orbit) {
    Matrix completion = orbit.completion();
    List<long[]> columns = new ArrayList<>();
    if (completion != null) {
      columns.addAll(Arrays.asList(completion.toArray()));
    }
    columns.addAll(Arrays.asList(orbit.rays().vectors(fan.rays())));
    return new MonomialMap(fan.variables(), columns.toArray(new long[0][]));
  }

  /** The exponent of the image of one of the variables x, with {@code width} entries. */
  public long[] image(int variable, int width) {
    long[] exponent = new long[width];
    int row = variables.indexOf(variable);
    for (int j = 0; j < columns.length; j++) {
      exponent[variables.get(j)] = columns[j][row];
    }
    return exponent;
  }

  /** The exponent of the largest monomial in y that divides the image, and 0 for the image 0. */
  public long[] orders(Polynomial p, int width) {
    long[] orders = new long[width];
    for (int term = 0; term < p.size(); term++) {
      long[] exponent = Face.exponent(p, term, variables);
      for (int j = 0; j < columns.length; j++) {
        long order = Matrix.dot(columns[j], exponent);
        int y = variables.get(j);
        orders[y] = term == 0 ? order : Math.min(orders[y], order);
      }
    }
    return orders;
  }

  /** The image divided by a monomial in y, which must leave a polynomial. */
  public Polynomial pullBack(Polynomial p, long[] divisor) {
    Terms image = new Terms(divisor.length, p.size());
    for (int term = 0; term < p.size(); term++) {
      long[] exponent = Face.exponent(p, term, variables);
      int[] moved = p.exponents(term, divisor.length);
      for (int j = 0; j < columns.length; j++) {
        int y = variables.get(j);
        moved[y] =
            Math.toIntExact(Math.subtractExact(Matrix.dot(columns[j], exponent), divisor[y]));
      }
      image.add(p.coefficient(term), moved);
    }
    return image.sum();
  }
}
