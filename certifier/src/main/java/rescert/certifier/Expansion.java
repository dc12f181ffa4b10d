package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * The operations that can make a polynomial far larger. Each predicts its cost before it starts.
 */
final class Expansion {
  /** Returns p·base^e. */
  static Polynomial timesPower(Polynomial p, Polynomial base, long e) {
    if (e == 0 || p.isZero() || base.isOne()) {
      return p;
    } else if (base.size() <= 2) {
      return p.times(e == 1 || base.isZero() ? base : binomialPower(base, e));
    }
    if (e > 8) {
      predictPower(base, e);
    }
    for (long left = e; left > 0; left--) {
      // The later products are the dearer ones.
      Budget.expect(Sum.cost(p, base) * left);
      p = p.times(base);
    }
    return p;
  }

  /** If the base's exponents span d dimensions, its power has about C(e + d, d) terms or more. */
  private static void predictPower(Polynomial base, long e) {
    int width = base.width();
    List<long[]> points =
        Lists.map(base.terms(), t -> Lists.longs(width + 1, v -> v == width ? 1 : t.exponent(v)));
    double terms = 1;
    for (int d = Matrices.rank(points) - 1; d > 0; d--) {
      terms *= 1 + (double) e / d;
    }
    Budget.check(Limit.TERMS, terms);
    Budget.expect(terms * e);
  }

  /** Raises one or two terms to a power by the binomial theorem. */
  private static Polynomial binomialPower(Polynomial base, long e) {
    Term a = base.terms().get(0);
    Term b = base.terms().get(base.size() - 1);
    long last = base.size() == 1 ? 0 : e;
    // The middle coefficients have about as many bits as there are terms.
    Integers.checkBits((double) last);
    List<Term> terms = new ArrayList<>();
    BigInteger c = Integers.power(a.coefficient(), e);
    for (long i = 0; i <= last; i++) {
      long[] powers = {e - i, i};
      terms.add(
          new Term(
              c,
              Lists.longs(
                  base.width(),
                  v -> Integers.dot(powers, new long[] {a.exponent(v), b.exponent(v)}))));
      BigInteger up = b.coefficient().multiply(BigInteger.valueOf(last - i));
      Budget.spend(20 + base.width() + Integers.words(c) * Integers.words(a.coefficient()));
      c = Integers.times(c, up).divide(a.coefficient().multiply(BigInteger.valueOf(i + 1)));
    }
    return new Polynomial(terms);
  }

  /** Returns b^k·p(s = a/b), where k is the degree of p in s. */
  static Polynomial substitute(Polynomial p, int s, Polynomial a, Polynomial b) {
    if (p.isFreeOf(s)) {
      return p;
    }
    NavigableMap<Tuple, Polynomial> byDegree = p.coefficientsIn(s).descendingMap();
    long above = byDegree.firstKey().entries()[0];
    Sum sum = new Sum();
    Polynomial horner = Polynomial.ZERO;
    Polynomial clearing = Polynomial.ONE;
    for (Map.Entry<Tuple, Polynomial> entry : byDegree.entrySet()) {
      long degree = entry.getKey().entries()[0];
      clearing = timesPower(clearing, b, above - degree);
      if (a.size() <= 2) {
        // The powers of a binomial are short, so each term is expanded once and for all.
        sum.add(entry.getValue().times(clearing), timesPower(Polynomial.ONE, a, degree));
      } else {
        Budget.expect(Sum.cost(horner, a) * above);
        Polynomial raised = timesPower(horner, a, Math.max(0, above - degree - 1));
        horner = new Sum().add(raised, a).add(entry.getValue(), clearing).value();
      }
      above = degree;
    }
    return a.size() <= 2 ? sum.value() : timesPower(horner, a, above);
  }

  /**
   * Returns the Jacobian determinant of the rows in these variables, with those of {@code zero} set
   * to 0. It is the one coefficient of the wedge product of the rows' differentials, which maps
   * each set of columns to its coefficient.
   */
  static Polynomial jacobian(List<Polynomial> rows, int[] variables, int[] zero) {
    Map<BitSet, Polynomial> form = Map.of(new BitSet(), Polynomial.ONE);
    for (Polynomial row : rows) {
      Map<BitSet, Sum> wedge = new LinkedHashMap<>();
      for (int v : variables) {
        Budget.spend(row.size() + 50.0 * form.size());
        Polynomial partial = row.derivative(v).restrict(zero);
        for (Map.Entry<BitSet, Polynomial> entry : form.entrySet()) {
          if (!entry.getKey().get(v) && !partial.isZero()) {
            BitSet columns = Lists.copy(entry.getKey());
            columns.set(v);
            boolean even = columns.get(v + 1, columns.length()).cardinality() % 2 == 0;
            Sum sum = wedge.computeIfAbsent(columns, key -> new Sum());
            sum.add(entry.getValue(), even ? partial : partial.negate());
            Budget.check(Limit.TERMS, 8.0 * wedge.size());
          }
        }
      }
      Map<BitSet, Polynomial> next = new LinkedHashMap<>();
      wedge.forEach((columns, sum) -> next.put(columns, sum.value()));
      form = next;
    }
    return form.isEmpty() ? Polynomial.ZERO : form.values().iterator().next();
  }
}
