package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.Arrays;
import java.util.List;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/** The monomial map x = y^M near one orbit, and the subgoal that it gives. */
final class Chart {
  final Object token = new Object();
  final long index;
  private final Subdivision fan;
  private final Cone orbit;

  /** The columns of M. */
  private final long[][] columns;

  private final int free;

  Chart(Subdivision fan, Cone orbit, Matrix completion) {
    this.fan = fan;
    this.orbit = orbit;
    int dimension = fan.variables.size();
    free = dimension - orbit.size();
    require(completion.rows() == free, "orbit.chart", "the completion has the wrong size");
    columns = new long[dimension][];
    for (int j = 0; j < dimension; j++) {
      columns[j] = j < free ? completion.row(j) : fan.rays().row(orbit.ray(j - free));
      require(columns[j].length == dimension, "format.type", "a vector has the wrong length");
    }
    index = Math.absExact(Matrix.determinant(columns));
    require(fan.weighted ? index > 0 : index == 1, "orbit.chart", "the chart has a bad index");
  }

  Goal subgoal(Stack stack) {
    Goal next = fan.goal.copy();
    next.token = token;
    next.conditions = next.conditions.release(fan.variables.subList(0, free));
    for (int j = 0; j < columns.length; j++) {
      Pair pair = j < free ? Pair.NONE : fan.pairs().get(orbit.ray(j - free));
      next.setPair(fan.variables.get(j), pair);
    }
    List<Polynomial> images = next.polynomials();
    for (int i = 0; i < images.size(); i++) {
      long[] divisor = new long[columns.length];
      for (int j = free; j < columns.length; j++) {
        divisor[j] = fan.orders[orbit.ray(j - free)][i];
      }
      images.set(i, pullBack(images.get(i), divisor));
    }
    next.transform(equation -> pullBack(equation, new long[columns.length]), images);
    next.stack = carry(stack);
    return next;
  }

  /** Divides by the given powers of y_0, and by whatever powers of y_* make the least ones 0. */
  private Polynomial pullBack(Polynomial p, long[] divisor) {
    long[][] images = new long[p.size()][columns.length];
    Arrays.fill(divisor, 0, free, Long.MAX_VALUE);
    for (int term = 0; term < images.length; term++) {
      long[] exponent = Face.exponent(p, term, fan.variables);
      for (int j = 0; j < columns.length; j++) {
        images[term][j] = Matrix.dot(columns[j], exponent);
        divisor[j] = j < free ? Math.min(divisor[j], images[term][j]) : divisor[j];
      }
    }
    Terms sum = new Terms(fan.goal.variables(), p.size());
    for (int term = 0; term < images.length; term++) {
      int[] exponent = p.exponents(term, fan.goal.variables());
      for (int j = 0; j < columns.length; j++) {
        long power = Math.subtractExact(images[term][j], divisor[j]);
        exponent[fan.variables.get(j)] = Math.toIntExact(power);
      }
      sum.add(p.coefficient(term), exponent);
    }
    return sum.sum();
  }

  private Stack carry(Stack stack) {
    if (stack.depth() == 0) {
      return stack;
    }
    long[][] gradings = stack.gradings().toArray();
    long[][] old = new long[columns.length][gradings.length];
    for (int level = 0; level < gradings.length; level++) {
      for (int j = 0; j < columns.length; j++) {
        old[j][level] = gradings[level][fan.variables.get(j)];
      }
    }
    long[][] carried = Matrix.adjugateTimes(Matrix.transpose(columns, columns.length), old);
    long sign = Long.signum(Matrix.determinant(columns));
    for (int level = 0; level < gradings.length; level++) {
      long[] grading = gradings[level];
      for (int v = 0; v < grading.length; v++) {
        int j = fan.variables.indexOf(v);
        grading[v] =
            j < 0
                ? Math.multiplyExact(index, grading[v])
                : Math.multiplyExact(sign, carried[j][level]);
      }
    }
    return new Stack(Matrix.of(gradings), stack.heights(), Stack.Case.START, 0);
  }
}
