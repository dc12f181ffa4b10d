package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/**
 * Looks for a power of each variable among the lowest terms of an ideal's elements, modulo a prime.
 * If it finds them, the ideal's local algebra at the origin has finite dimension. Then it has over
 * Q too, since ranks only fall modulo a prime.
 *
 * <p>All terms from some degree on are dropped, which never changes a lowest term. A monomial is
 * packed in a {@code long}, its degree first, so that the order of numbers is a local order.
 */
final class StandardBasis {
  /** The monomials ascend. */
  private record Series(long[] monomials, int[] coefficients) {}

  /** An element of the ideal that has no term below this monomial. */
  private record Pending(long monomial, long serial, Supplier<Series> series) {}

  private enum Outcome {
    FINITE,
    TOO_LARGE,
    UNDECIDED
  }

  /** Beyond this, counting the monomials outside the ideal costs more than it can save. */
  private static final long MOST_COUNTED = 1_000_000;

  private final List<Integer> variables;
  private final int prime;
  private final int cutoff;
  private final int bits;

  /** The top bit of each exponent's field, which no exponent reaches. */
  private final long guards;

  private final List<Series> basis = new ArrayList<>();
  private final BitSet powers = new BitSet();
  private final PriorityQueue<Pending> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Pending::monomial).thenComparingLong(Pending::serial));
  private long serial;

  private StandardBasis(List<Integer> variables, int prime, int cutoff) {
    this.variables = variables;
    this.prime = prime;
    this.cutoff = cutoff;
    bits = fieldBits(variables.size());
    long mask = 0;
    for (int j = 0; j < variables.size(); j++) {
      mask = mask << bits | 1L << (bits - 1);
    }
    guards = mask;
  }

  private static int fieldBits(int variables) {
    return Math.min(24, 63 / (variables + 1));
  }

  /** True only for a finite dimension. It gives up once the dimension exceeds {@code most}. */
  static boolean showsFinite(
      List<Polynomial> generators, List<Integer> variables, int prime, long most) {
    int highest = (1 << fieldBits(variables.size())) / 2;
    for (int cutoff = Math.min(6, highest); ; cutoff = Math.min(highest, cutoff + 1 + cutoff / 8)) {
      Outcome outcome = new StandardBasis(variables, prime, cutoff).run(generators, most);
      if (outcome != Outcome.UNDECIDED || cutoff == highest) {
        return outcome == Outcome.FINITE;
      }
    }
  }

  private Outcome run(List<Polynomial> generators, long most) {
    for (Polynomial generator : generators) {
      postpone(series(generator));
    }
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      reduce(next.series.get(), degree(next.monomial));
      if (powers.cardinality() == variables.size()) {
        return Outcome.FINITE;
      }
    }
    return most < MOST_COUNTED && outside(0, 0, most + 1) > most
        ? Outcome.TOO_LARGE
        : Outcome.UNDECIDED;
  }

  /** Reduces the terms of one degree; the rest waits until the lower degrees are complete. */
  private void reduce(Series start, long degree) {
    Series head = times(start, 0, 1, degree + 1);
    // Summands of like length are added first, so that a short one never costs a long merge.
    Deque<Series> summands = new ArrayDeque<>(List.of(start));
    while (head.monomials.length > 0) {
      Series reducer = reducer(head.monomials[0]);
      if (reducer == null) {
        insert(summands.stream().reduce(this::sum).orElseThrow());
        return;
      }
      long shift = head.monomials[0] - reducer.monomials[0];
      long factor = cancelling(head, reducer);
      head = sum(head, times(reducer, shift, factor, degree + 1));
      Series summand = times(reducer, shift, factor, cutoff);
      while (!summands.isEmpty()
          && summands.getFirst().monomials.length <= 2 * summand.monomials.length) {
        summand = sum(summand, summands.pop());
      }
      summands.push(summand);
    }
    postpone(summands.stream().reduce(this::sum).orElseThrow());
  }

  private void postpone(Series series) {
    if (series.monomials.length > 0) {
      queue.add(new Pending(series.monomials[0], serial++, () -> series));
    }
  }

  private @Nullable Series reducer(long monomial) {
    Meter.charge(1 + basis.size() / 16);
    Series shortest = null;
    for (Series other : basis) {
      if (divides(other.monomials[0], monomial)
          && (shortest == null || other.monomials.length < shortest.monomials.length)) {
        shortest = other;
      }
    }
    return shortest;
  }

  private void insert(Series series) {
    long lead = series.monomials[0];
    for (int j = 0; j < variables.size(); j++) {
      if (exponent(lead, j) == degree(lead)) {
        powers.set(j);
      }
    }
    TreeMap<Long, Series> partners = new TreeMap<>();
    for (Series other : basis) {
      partners.putIfAbsent(multiple(lead, other.monomials[0]), other);
    }
    // Buchberger's criteria: only the minimal common multiples matter, and no product does.
    List<Long> minimal = new ArrayList<>();
    partners.forEach(
        (multiple, other) -> {
          Meter.charge(1 + minimal.size() / 16);
          if (degree(multiple) < cutoff && minimal.stream().noneMatch(m -> divides(m, multiple))) {
            minimal.add(multiple);
            long shift = multiple - other.monomials[0];
            if (shift != lead) {
              queue.add(
                  new Pending(
                      multiple, serial++, () -> cancel(series, multiple - lead, other, shift)));
            }
          }
        });
    basis.add(series);
  }

  /** The combination of two series, each times a monomial, in which their equal leads cancel. */
  private Series cancel(Series a, long shiftA, Series b, long shiftB) {
    return sum(times(a, shiftA, 1, cutoff), times(b, shiftB, cancelling(a, b), cutoff));
  }

  /** The factor that makes b's first coefficient the negative of a's. */
  private long cancelling(Series a, Series b) {
    long inverse =
        BigInteger.valueOf(b.coefficients[0]).modInverse(BigInteger.valueOf(prime)).longValue();
    return prime - a.coefficients[0] * inverse % prime;
  }

  /** The terms below a degree of a series times a monomial and a number. */
  private Series times(Series series, long shift, long factor, long below) {
    int found = Arrays.binarySearch(series.monomials, (below << (bits * variables.size())) - shift);
    int size = found < 0 ? -found - 1 : found;
    long[] monomials = new long[size];
    int[] coefficients = new int[size];
    for (int i = 0; i < size; i++) {
      monomials[i] = series.monomials[i] + shift;
      coefficients[i] = (int) (factor * series.coefficients[i] % prime);
    }
    return new Series(monomials, coefficients);
  }

  private Series sum(Series a, Series b) {
    int length = a.monomials.length + b.monomials.length;
    Meter.charge(1 + length / 8);
    long[] monomials = new long[length];
    int[] coefficients = new int[length];
    int size = 0;
    for (int i = 0, j = 0; i + j < length; ) {
      long left = i < a.monomials.length ? a.monomials[i] : Long.MAX_VALUE;
      long right = j < b.monomials.length ? b.monomials[j] : Long.MAX_VALUE;
      int sum = left <= right ? a.coefficients[i++] : 0;
      sum += right <= left ? b.coefficients[j++] : 0;
      monomials[size] = Math.min(left, right);
      coefficients[size] = sum >= prime ? sum - prime : sum;
      size += coefficients[size] == 0 ? 0 : 1;
    }
    return new Series(Arrays.copyOf(monomials, size), Arrays.copyOf(coefficients, size));
  }

  /** Counts, up to a bound, a monomial's multiples by later variables that lead no element. */
  private long outside(long monomial, int from, long bound) {
    if (from == variables.size()) {
      return 1;
    }
    long count = 0;
    long step = unit(from);
    for (long m = monomial; count < bound && degree(m) < cutoff && reducer(m) == null; m += step) {
      count += outside(m, from + 1, bound - count);
    }
    return count;
  }

  private Series series(Polynomial p) {
    TreeMap<Long, Integer> terms = new TreeMap<>();
    for (int term = 0; term < p.size(); term++) {
      long degree = 0;
      long monomial = 0;
      for (int j = 0; j < variables.size(); j++) {
        degree += p.exponent(term, variables.get(j));
        monomial += p.exponent(term, variables.get(j)) * unit(j);
      }
      int coefficient = p.coefficient(term).mod(BigInteger.valueOf(prime)).intValue();
      if (degree < cutoff && coefficient != 0) {
        terms.put(monomial, coefficient);
      }
    }
    return new Series(
        terms.keySet().stream().mapToLong(Long::longValue).toArray(),
        terms.values().stream().mapToInt(Integer::intValue).toArray());
  }

  private long multiple(long a, long b) {
    long multiple = 0;
    for (int j = 0; j < variables.size(); j++) {
      multiple += Math.max(exponent(a, j), exponent(b, j)) * unit(j);
    }
    return multiple;
  }

  private boolean divides(long a, long b) {
    return ((b - a) & guards) == 0;
  }

  private long unit(int position) {
    return 1L << (bits * variables.size()) | 1L << (bits * position);
  }

  private long exponent(long monomial, int position) {
    return monomial >> (bits * position) & (1L << bits) - 1;
  }

  private long degree(long monomial) {
    return monomial >> (bits * variables.size());
  }
}
