package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.Arrays;

/** The subgoal of the orbit tau, in the chart x = y^M, where M has these columns. */
record Chart(ToricMap map, int[] tau, long[][] columns, BigInteger determinant) implements Subgoal {
  static Chart check(Json entry, ToricMap map, int[] tau) {
    int k = map.polyhedron().x.length;
    long[][] completion = entry.get("completion").vectors();
    BigInteger index = entry.get("index").integer();
    require(completion.length + tau.length == k, "orbit.chart", "the completion has the wrong number of vectors");
    long[][] columns = new long[k][];
    for (int j = 0; j < k; j++) {
      columns[j] = j < completion.length ? completion[j] : map.fan().rays()[tau[j - completion.length]];
      require(columns[j].length == k, "format.type", "a vector of the completion has the wrong length");
    }
    BigInteger determinant = Matrices.determinant(columns);
    require(index.equals(determinant.abs()), "orbit.chart", "the index is not the absolute determinant of the chart matrix");
    require(map.weighted() ? index.signum() > 0 : index.equals(BigInteger.ONE), "orbit.chart", "the index must be 1, or positive in a weighted fan");
    return new Chart(map, tau, columns, determinant);
  }

  @Override
  public Goal make() {
    int[] x = map.polyhedron().x;
    int free = x.length - tau.length;
    Goal next = map.polyhedron().goal.copy();
    for (int j = 0; j < x.length; j++) {
      next.vanishing.set(x[j], j >= free);
      next.units.set(x[j], j < free);
      next.pairs.set(x[j], j < free ? Pair.PLAIN : map.pairs()[tau[j - free]]);
    }
    for (int j = 0; j < next.equations.size(); j++) {
      next.equations.set(j, pullBack(next.equations.get(j), new long[x.length], next));
    }
    for (int i = 0; i < next.factors.size(); i++) {
      Factor factor = next.factors.get(i);
      next.factors.set(i, factor.with(pullBack(factor.polynomial(), orders(i), next)));
    }
    for (int j = 0; j < next.generators.size(); j++) {
      next.generators.set(j, pullBack(next.generators.get(j), orders(next.factors.size()), next));
    }
    next.keepLevels(0);
    for (Level level : map.apex().stack()) {
      next.stack.add(carry(level));
    }
    return next;
  }

  /** Returns the power of each y that a member is divided by. */
  private long[] orders(int member) {
    long[] orders = new long[columns.length];
    for (int j = 0; j < tau.length; j++) {
      orders[columns.length - tau.length + j] = map.polyhedron().orders[tau[j]][member];
    }
    return orders;
  }

  /** M is invertible, so terms stay distinct. Stripping clears the negative exponents of y_*. */
  private Polynomial pullBack(Polynomial p, long[] orders, Goal next) {
    int[] x = map.polyhedron().x;
    int width = next.variables();
    Budget.spend(p.size() * (2 + (width + x.length * x.length) / 8.0));
    long[] exponents = Arrays.copyOf(p.layout(width), p.size() * width);
    for (int t = 0; t < p.size(); t++) {
      long[] alpha = p.exponents(t, x);
      for (int j = 0; j < x.length; j++) {
        exponents[t * width + x[j]] = Integers.dot(alpha, columns[j]) - orders[j];
      }
    }
    Polynomial stripped = next.strip(new Polynomial(width, exponents, p.coefficients));
    Sum.checkExponents(stripped.exponents);
    return stripped;
  }

  /** Solves M·w′ = |det M|·w by Cramer's rule. */
  private Level carry(Level level) {
    int[] x = map.polyhedron().x;
    BigInteger[] carried = new BigInteger[level.grading().length];
    for (int v = 0; v < carried.length; v++) {
      carried[v] = Integers.times(level.grading()[v], determinant.abs());
    }
    BigInteger[] weights = new BigInteger[x.length];
    BigInteger[][] matrix = new BigInteger[x.length][];
    for (int j = 0; j < x.length; j++) {
      weights[j] = level.grading()[x[j]];
      matrix[j] = Integers.widen(columns[j]);
    }
    for (int j = 0; j < x.length; j++) {
      BigInteger[][] replaced = matrix.clone();
      replaced[j] = weights;
      BigInteger numerator = Matrices.determinant(replaced);
      carried[x[j]] = determinant.signum() < 0 ? numerator.negate() : numerator;
    }
    return new Level(carried, level.height());
  }
}
