package rescert.resolver.strategy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * Looks for coordinates in which the input has fewer terms, by undoing one elementary substitution
 * x ← x + c·m at a time. A germ in disguise then costs what the plain one does.
 */
final class Sparsification {
  /** Terms that are tried as the head a·r·x^k of an expanded a·r·(x + c·m)^k. */
  private static final int MOST_HEADS = 24;

  private static final int MOST_TRIALS = 6;

  /** The substitution that makes this linear function of x the coordinate. */
  private record Shift(int x, Polynomial function, int votes) {
    Polynomial image(Polynomial p) {
      Polynomial rest = Polynomials.coefficient(function, x, 0);
      return p.substitute(
          x, Polynomial.variable(x).subtract(rest), Polynomials.initial(function, x));
    }
  }

  private Sparsification() {}

  /** Moves only coordinates off the boundary, on a stratum with an empty stack. */
  static void run(Stratum stratum, List<Integer> movable) {
    for (Shift shift = best(stratum, movable); shift != null; shift = best(stratum, movable)) {
      Completion.straighten(stratum, shift.function, shift.x);
    }
  }

  private static @Nullable Shift best(Stratum stratum, List<Integer> movable) {
    List<Polynomial> polynomials = stratum.goal().polynomials();
    BitSet local = stratum.local();
    List<Shift> shifts = new ArrayList<>();
    int least = 0;
    for (Polynomial p : polynomials) {
      least += p.size();
    }
    for (int x : least <= 3 ? List.<Integer>of() : movable) {
      Map<Polynomial, Integer> votes = new LinkedHashMap<>();
      for (Polynomial p : polynomials) {
        vote(p, x, votes);
      }
      for (Map.Entry<Polynomial, Integer> vote : votes.entrySet()) {
        if (vote.getValue() >= 2 && vote.getKey().restrict(local).isZero()) {
          shifts.add(new Shift(x, vote.getKey(), vote.getValue()));
        }
      }
    }
    shifts.sort((a, b) -> b.votes - a.votes);
    Shift best = null;
    for (Shift shift : shifts.subList(0, Math.min(MOST_TRIALS, shifts.size()))) {
      int size = 0;
      for (Polynomial p : polynomials) {
        size += shift.image(p).size();
      }
      if (size < least) {
        best = shift;
        least = size;
      }
      if (best != null && shift.votes < best.votes / 2) {
        break;
      }
    }
    return best;
  }

  /** A head and a term one degree lower in x propose a shift, and each term they predict votes. */
  private static void vote(Polynomial p, int x, Map<Polynomial, Integer> votes) {
    NavigableMap<Integer, Polynomial> slices = p.coefficients(x);
    int heads = MOST_HEADS;
    for (Map.Entry<Integer, Polynomial> slice : slices.descendingMap().entrySet()) {
      int k = slice.getKey();
      Polynomial upper = slice.getValue();
      Polynomial lower = slices.getOrDefault(k - 1, Polynomial.ZERO);
      // The first and the last term of a slice are the least likely to mix several sources.
      for (int i = 0; i < upper.size() && !lower.isZero(); i++) {
        if (i > 0 && i < upper.size() - 1 && heads-- <= 0) {
          continue;
        }
        Meter.charge(lower.size());
        for (int j = 0; j < lower.size(); j++) {
          int[] m = lower.exponents(j, p.width());
          boolean divides = true;
          for (int v = 0; v < m.length; v++) {
            m[v] -= upper.exponent(i, v);
            divides &= m[v] >= 0;
          }
          if (divides) {
            BigInteger slope = upper.coefficient(i).multiply(BigInteger.valueOf(k));
            int weight = k == 1 ? 1 : predicts(slices, k, i, j, m) ? k : 0;
            if (weight > 0) {
              Polynomial function =
                  Polynomial.variable(x).scale(slope).add(Polynomial.term(lower.coefficient(j), m));
              votes.merge(function.normal(), weight, Integer::sum);
            }
          }
        }
      }
    }
  }

  /** Whether the third term of the binomial expansion is there too. */
  private static boolean predicts(Map<Integer, Polynomial> slices, int k, int i, int j, int[] m) {
    Polynomial upper = slices.getOrDefault(k, Polynomial.ZERO);
    Polynomial third = slices.getOrDefault(k - 2, Polynomial.ZERO);
    BigInteger second = slices.getOrDefault(k - 1, Polynomial.ZERO).coefficient(j);
    for (int low = 0, high = third.size() - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      long side = 0;
      for (int v = 0; side == 0 && v < m.length; v++) {
        side = third.exponent(middle, v) - upper.exponent(i, v) - 2L * m[v];
      }
      if (side == 0) {
        BigInteger product = upper.coefficient(i).multiply(third.coefficient(middle));
        return product
            .multiply(BigInteger.valueOf(2L * k))
            .equals(second.pow(2).multiply(BigInteger.valueOf(k - 1L)));
      }
      low = side > 0 ? middle + 1 : low;
      high = side > 0 ? high : middle - 1;
    }
    return false;
  }
}
