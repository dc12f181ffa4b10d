package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The subgoal of the orbit tau, in the chart x = y^M, where M has these columns. */
record Chart(ToricMap map, int[] tau, List<long[]> columns, BigInteger determinant)
    implements Supplier<Goal> {
  static Chart check(Json entry, ToricMap map, int[] tau) {
    List<long[]> columns = entry.get("completion").map(Json::vector);
    columns.addAll(map.fan().matrix(tau));
    require(columns.size() == map.polyhedron().x.length, "orbit.chart");
    columns.forEach(c -> entry.get("completion").check(c.length == columns.size(), "format.type"));
    BigInteger determinant = Matrices.determinant(columns);
    BigInteger index = entry.get("index").integer();
    boolean allowed = map.weighted() ? index.signum() > 0 : index.equals(BigInteger.ONE);
    require(allowed && index.equals(determinant.abs()), "orbit.chart");
    return new Chart(map, tau, columns, determinant);
  }

  @Override
  public Goal get() {
    int[] x = map.polyhedron().x;
    int free = x.length - tau.length;
    Goal next = map.polyhedron().goal.copy().keepLevels(0);
    for (int j = 0; j < x.length; j++) {
      next.vanishing.set(x[j], j >= free);
      next.units.set(x[j], j < free);
      next.pairs.set(x[j], j < free ? Pair.PLAIN : map.pairs().get(tau[j - free]));
    }
    next.equations.replaceAll(p -> next.strip(pullBack(p, -1)));
    for (int i = 0; i < next.factors.size(); i++) {
      Factor factor = next.factors.get(i);
      next.factors.set(i, factor.with(next.strip(pullBack(factor.polynomial(), i))));
    }
    next.generators.replaceAll(p -> next.strip(pullBack(p, next.factors.size())));
    next.stack.addAll(Lists.map(map.apex().stack(), this::carry));
    return next;
  }

  /**
   * Substitutes, and divides by the orders of a member, or by nothing for -1. M is invertible, so
   * terms stay distinct. Exponents of y_* may be negative until the result is stripped.
   */
  private Polynomial pullBack(Polynomial p, int member) {
    int[] x = map.polyhedron().x;
    long[] orders = new long[x.length];
    for (int j = 0; member >= 0 && j < tau.length; j++) {
      orders[x.length - tau.length + j] = map.polyhedron().orders.get(tau[j])[member];
    }
    Budget.spend(p.size() * (x.length * x.length / 8.0));
    return p.map(term -> pullBack(term, x, orders));
  }

  private Term pullBack(Term term, int[] x, long[] orders) {
    long[] alpha = term.exponentsOf(x);
    long[] exponents = Arrays.copyOf(term.exponents(), map.polyhedron().goal.variables());
    for (int j = 0; j < x.length; j++) {
      exponents[x[j]] = Integers.dot(alpha, columns.get(j)) - orders[j];
    }
    return new Term(term.coefficient(), exponents);
  }

  /** Solves M·w′ = |det M|·w by Cramer's rule, for one entry of w at a time. */
  private Level carry(Level level) {
    int[] x = map.polyhedron().x;
    BigInteger sign = BigInteger.valueOf(determinant.signum());
    List<BigInteger> carried =
        Lists.map(level.grading(), w -> Integers.times(w, determinant.abs()));
    for (int j = 0; j < x.length; j++) {
      BigInteger sum = BigInteger.ZERO;
      for (int v : x) {
        if (level.grading().get(v).signum() != 0) {
          List<long[]> replaced = new ArrayList<>(columns);
          replaced.set(j, Lists.longs(x.length, i -> x[i] == v ? 1 : 0));
          sum = sum.add(Integers.times(level.grading().get(v), Matrices.determinant(replaced)));
        }
      }
      carried.set(x[j], sum.multiply(sign));
    }
    return new Level(carried, level.height());
  }
}
