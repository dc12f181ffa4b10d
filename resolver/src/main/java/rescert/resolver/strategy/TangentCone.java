package rescert.resolver.strategy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.Refutation;
import rescert.kernel.Stack;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.LatticeBasis;
import rescert.resolver.algebra.Polynomials;

/** The lowest forms of the members on the boundary, and the paper's linear modification. */
final class TangentCone {
  private final Stratum stratum;
  private final List<Integer> movable;

  /** For each member, the lowest form of one piece of least order. */
  private final List<Polynomial> forms = new ArrayList<>();

  private final List<Integer> orders = new ArrayList<>();

  private TangentCone(Stratum stratum, List<Integer> movable) {
    this.stratum = stratum;
    this.movable = movable;
  }

  /** Null if some member vanishes on the whole boundary stratum. */
  static @Nullable TangentCone of(Stratum stratum, List<Integer> movable) {
    TangentCone cone = new TangentCone(stratum, movable);
    Goal goal = stratum.goal();
    BitSet boundary = stratum.local();
    for (int x : movable) {
      boundary.clear(x);
    }
    for (List<Polynomial> member : Levels.members(goal)) {
      Polynomial best = Polynomial.ZERO;
      int least = Integer.MAX_VALUE;
      for (Polynomial p : member) {
        for (Polynomial piece : goal.stack().pieces(p.restrict(boundary), goal.stack().depth())) {
          BitSet terms = new BitSet();
          int order = cone.lowest(piece, terms);
          if (order < least || (order == least && terms.cardinality() < best.size())) {
            least = order;
            best = piece.select(terms);
          }
        }
      }
      if (best.isZero()) {
        return null;
      }
      cone.forms.add(best);
      cone.orders.add(least);
    }
    return cone;
  }

  private int lowest(Polynomial piece, BitSet terms) {
    int order = Integer.MAX_VALUE;
    for (int term = 0; term < piece.size(); term++) {
      int degree = 0;
      for (int x : movable) {
        degree += piece.exponent(term, x);
      }
      if (degree < order) {
        terms.clear();
        order = degree;
      }
      terms.set(term, degree == order);
    }
    return order;
  }

  /** The least height that any direction has. */
  int height() {
    int height = 0;
    for (int order : orders) {
      height += order;
    }
    return height;
  }

  /**
   * Turns a coordinate into a sparse direction of least height. False if the gradings forbid it.
   */
  boolean modify() {
    List<Polynomial> scales = scales();
    List<Polynomial> direction = new ArrayList<>(scales);
    for (long seed = 1; !scales.isEmpty() && !isTransversal(direction); seed++) {
      if (seed > 50) {
        throw new Stuck("no direction has the least order");
      }
      for (int j = 0; j < scales.size(); j++) {
        direction.set(j, scales.get(j).scale(BigInteger.valueOf(1 + seed * j * (j + seed) % 97)));
      }
    }
    int primary = -1;
    for (int j = scales.size() - 1; j >= 0; j--) {
      Polynomial kept = direction.get(j);
      for (long value : new long[] {0, 1, -1, 2}) {
        direction.set(j, scales.get(j).scale(BigInteger.valueOf(value)));
        if (isTransversal(direction)) {
          kept = direction.get(j);
          break;
        }
      }
      direction.set(j, kept);
      primary = kept.isZero() ? primary : j;
    }
    for (int j = primary + 1; primary >= 0 && j < scales.size(); j++) {
      if (!direction.get(j).isZero()) {
        Polynomial shift = direction.get(j).multiply(Polynomial.variable(movable.get(primary)));
        stratum.apply(
            new Substitute(
                movable.get(j), shift, direction.get(primary), Refutation.PLAIN, Refutation.PLAIN));
      }
    }
    return primary >= 0;
  }

  private boolean isTransversal(List<Polynomial> direction) {
    for (Polynomial form : forms) {
      Polynomial value = form;
      for (int j = 0; j < movable.size(); j++) {
        value = value.substitute(movable.get(j), direction.get(j), Polynomial.ONE);
      }
      if (stratum.vanishes(value)) {
        return false;
      }
    }
    return true;
  }

  /** Monomials in units whose weights differ as those of the coordinates do; none if impossible. */
  private List<Polynomial> scales() {
    Stack stack = stratum.goal().stack();
    List<Integer> units = Polynomials.list(stratum.conditions().unitVariables());
    int count = units.size();
    long[][] powers = new long[movable.size()][];
    long[] least = new long[count];
    for (int j = 0; j < powers.length; j++) {
      List<long[]> forms = new ArrayList<>();
      for (long[] grading : stack.gradings().toArray()) {
        long[] form = new long[count + 1];
        for (int i = 0; i < count; i++) {
          form[i] = grading[units.get(i)];
        }
        form[count] = grading[movable.get(0)] - grading[movable.get(j)];
        forms.add(form);
      }
      LatticeBasis basis = new LatticeBasis(count + 1);
      int last = count - basis.separate(forms);
      long[] multiple = new long[count + 1];
      multiple[count] = 1;
      if (basis.separate(List.of(multiple)) == 0) {
        return List.of();
      }
      basis.reduce(new double[count + 1][count + 1], new int[] {last, last + 1, count + 1}, 1);
      powers[j] = basis.vectors()[last];
      if (Math.abs(powers[j][count]) != 1) {
        return List.of();
      }
      for (int i = 0; i < count; i++) {
        powers[j][i] *= powers[j][count];
        least[i] = Math.min(least[i], powers[j][i]);
      }
    }
    List<Polynomial> scales = new ArrayList<>();
    for (long[] power : powers) {
      int[] exponent = new int[stratum.goal().variables()];
      for (int i = 0; i < count; i++) {
        exponent[units.get(i)] = Math.toIntExact(power[i] - least[i]);
      }
      scales.add(Polynomial.term(BigInteger.ONE, exponent));
    }
    return scales;
  }
}
