package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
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
    for (int cutoff = Math.min(6, highest); ; cutoff = Math.min(highest, cutoff + cutoff / 3)) {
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
    Series rest = start;
    while (rest.monomials.length > 0 && degree(rest.monomials[0]) == degree) {
      Series reducer = reducer(rest.monomials[0]);
      if (reducer == null) {
        insert(rest);
        return;
      }
      rest = cancel(rest, 0, reducer, rest.monomials[0] - reducer.monomials[0]);
    }
    postpone(rest);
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
    int length = a.monomials.length + b.monomials.length;
    Meter.charge(1 + length / 8);
    long inverse =
        BigInteger.valueOf(b.coefficients[0]).modInverse(BigInteger.valueOf(prime)).longValue();
    long factor = prime - a.coefficients[0] * inverse % prime;
    long end = (long) cutoff << (bits * variables.size());
    long[] monomials = new long[length];
    int[] coefficients = new int[length];
    int size = 0;
    for (int i = 1, j = 1; ; ) {
      long left = i < a.monomials.length ? a.monomials[i] + shiftA : end;
      long right = j < b.monomials.length ? b.monomials[j] + shiftB : end;
      long monomial = Math.min(left, right);
      if (monomial >= end) {
        return new Series(Arrays.copyOf(monomials, size), Arrays.copyOf(coefficients, size));
      }
      long sum = left == monomial ? a.coefficients[i++] : 0;
      sum = right == monomial ? (sum + factor * b.coefficients[j++]) % prime : sum;
      monomials[size] = monomial;
      coefficients[size] = (int) sum;
      size += sum == 0 ? 0 : 1;
    }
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
