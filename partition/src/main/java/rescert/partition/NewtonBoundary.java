package rescert.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.numeric.Logarithms;
import rescert.partition.numeric.Position;

/**
 * Which terms of a goal lie on which faces of a fan, and how far a face dominates at a position.
 * This measures the distance from an orbit on the scale of the polynomials themselves.
 */
final class NewtonBoundary {
  /** Stands for log 0, so that terms with the same power of a zero can still be compared. */
  private static final double LOG_ZERO = -1e9;

  /** Rounds off the corner that a modulus has at 0. */
  private static final double ROUNDING = 1e-9;

  /** A term, with the rays on which it reaches its member's order. */
  private record Term(Polynomial polynomial, int index, BitSet rays) {}

  /** A factor, or all generators together. */
  private record Member(List<Term> terms, long[] orders) {}

  private final Goal goal;
  private final Subdivision fan;
  private final List<Member> members;

  NewtonBoundary(Goal goal, Subdivision fan) {
    this.goal = goal;
    this.fan = fan;
    List<Member> all = new ArrayList<>();
    goal.factors().forEach(factor -> all.add(member(List.of(factor.polynomial()), fan)));
    if (!goal.generators().isEmpty()) {
      all.add(member(goal.generators(), fan));
    }
    members = all;
  }

  private static Member member(List<Polynomial> polynomials, Subdivision fan) {
    List<Term> terms = new ArrayList<>();
    List<long[]> exponents = new ArrayList<>();
    for (Polynomial p : polynomials) {
      for (int index = 0; index < p.size(); index++) {
        terms.add(new Term(p, index, new BitSet()));
        exponents.add(Face.exponent(p, index, fan.variables()));
      }
    }
    long[] orders = new long[fan.rays().rows()];
    for (int r = 0; r < orders.length; r++) {
      long[] ray = fan.rays().row(r);
      long[] values = exponents.stream().mapToLong(alpha -> Matrix.dot(ray, alpha)).toArray();
      orders[r] = Arrays.stream(values).min().orElse(0);
      for (int t = 0; t < values.length; t++) {
        terms.get(t).rays.set(r, values[t] == orders[r]);
      }
    }
    return new Member(terms, orders);
  }

  /** The order of a factor on a ray. */
  long order(int factor, int ray) {
    return members.get(factor).orders[ray];
  }

  /** The terms of a factor on the face of these rays. */
  Polynomial face(int factor, List<Integer> rays) {
    BitSet kept = new BitSet();
    for (Term term : members.get(factor).terms) {
      kept.set(term.index, rays.stream().allMatch(term.rays::get));
    }
    return goal.factors().get(factor).polynomial().select(kept);
  }

  /** Whether a factor, divided by its vertex, has no zero over X = 0 in the chart of a cone. */
  boolean isUnit(int factor, Cone cone) {
    for (Term term : members.get(factor).terms) {
      List<Integer> reached = cone.rays().stream().filter(term.rays::get).toList();
      if (reached.size() < cone.size() && isCompact(reached)) {
        return false;
      }
    }
    Polynomial vertex = face(factor, cone.rays());
    int[] divisor = new int[goal.variables()];
    fan.variables().forEach(v -> divisor[v] = -vertex.order(v));
    return goal.conditions().plainlyUnit(vertex.shift(divisor));
  }

  private boolean isCompact(List<Integer> rays) {
    for (int j = 0; j < fan.variables().size(); j++) {
      int entry = j;
      if (rays.stream().allMatch(ray -> fan.rays().get(ray, entry) == 0)) {
        return false;
      }
    }
    return true;
  }

  /** The size of the terms off an orbit's face beside those on it. It is 0 on the orbit. */
  double offFace(Cone orbit, Position position) {
    List<Integer> rays = orbit.rays();
    return remainder(term -> rays.stream().allMatch(term.rays::get), position);
  }

  /** The size of the terms off all compact faces beside the others. It tends to 0 with X. */
  double offBoundary(Position position) {
    return remainder(term -> isCompact(term.rays.stream().boxed().toList()), position);
  }

  private double remainder(Predicate<Term> leading, Position position) {
    double[] logs = new double[goal.variables()];
    Arrays.setAll(logs, v -> Math.max(LOG_ZERO, position.log(v)));
    // A leading coefficient may vanish on the stratum, and must set the scale all the same.
    double[] scales = logs.clone();
    BitSet zeros = goal.conditions().zeroVariables();
    fan.variables().forEach(zeros::clear);
    zeros.stream().forEach(v -> scales[v] = 0);
    double total = 0;
    for (Member member : members) {
      List<Term> rest = new ArrayList<>();
      List<Term> first = new ArrayList<>();
      member.terms.forEach(term -> (leading.test(term) ? first : rest).add(term));
      double scale = Logarithms.length(sizes(first, scales));
      double sum = 0;
      for (double size : sizes(rest, logs)) {
        sum += Math.hypot(Math.exp(size - scale), ROUNDING) - ROUNDING;
      }
      total = Math.hypot(total, sum);
    }
    return total;
  }

  private static double[] sizes(List<Term> terms, double[] logs) {
    return terms.stream()
        .mapToDouble(term -> Logarithms.ofTerm(term.polynomial, term.index, logs))
        .toArray();
  }
}
