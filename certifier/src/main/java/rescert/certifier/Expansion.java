package rescert.certifier;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** The operations that can make a polynomial far larger. Each predicts its cost before it starts. */
final class Expansion {
  private Expansion() {}

  /** Returns p·base^e. */
  static Polynomial timesPower(Polynomial p, Polynomial base, long e) {
    if (e == 0 || p.isZero() || base.isOne()) {
      return p;
    } else if (e == 1 || base.isZero()) {
      return p.times(base);
    } else if (base.size() <= 2) {
      return p.times(binomialPower(base, e));
    }
    // A power of several terms has at least e + 1, and the later products are the dearer ones.
    Budget.expect((double) e * e);
    for (long left = e; left > 0; left--) {
      Budget.expect(Sum.cost(p, base) * left);
      p = p.times(base);
    }
    return p;
  }

  /** Raises one or two terms to a power by the binomial theorem. */
  private static Polynomial binomialPower(Polynomial base, long e) {
    int last = base.size() - 1;
    if (last > 0) {
      Integers.checkBits((double) e);
      double bits = (double) e * (1 + Math.max(base.coefficients[0].bitLength(), base.coefficients[1].bitLength()));
      Budget.check(Limit.TERMS, e * Math.max(1, bits / 1536));
    }
    BigInteger[] coefficients = new BigInteger[Math.toIntExact(e * last + 1)];
    long[] exponents = new long[Math.multiplyExact(coefficients.length, base.width)];
    coefficients[0] = Integers.power(base.coefficients[0], e);
    for (int i = 0; i < coefficients.length; i++) {
      if (i > 0) {
        BigInteger up = base.coefficients[1].multiply(BigInteger.valueOf(e - i + 1));
        BigInteger down = base.coefficients[0].multiply(BigInteger.valueOf(i));
        Budget.spend(10 + Integers.words(coefficients[i - 1]) * Integers.words(down));
        coefficients[i] = Integers.times(coefficients[i - 1], up).divide(down);
      }
      for (int v = 0; v < base.width; v++) {
        long first = Math.multiplyExact(base.exponent(0, v), e - i);
        exponents[i * base.width + v] = Math.addExact(first, Math.multiplyExact(base.exponent(last, v), i));
      }
    }
    Sum.checkExponents(exponents);
    return new Polynomial(base.width, exponents, coefficients);
  }

  /** Returns b^k·p(s = a/b), where k is the degree of p in s. */
  static Polynomial substitute(Polynomial p, int s, Polynomial a, Polynomial b) {
    if (!p.support().get(s)) {
      return p;
    }
    NavigableMap<Tuple, Polynomial> byDegree = p.coefficientsIn(s).descendingMap();
    long above = byDegree.firstKey().entries()[0];
    int width = Math.max(p.width, Math.max(a.width, b.width));
    Sum sum = new Sum(width);
    Polynomial horner = Polynomial.ZERO;
    Polynomial clearing = Polynomial.ONE;
    for (Map.Entry<Tuple, Polynomial> entry : byDegree.entrySet()) {
      long degree = entry.getKey().entries()[0];
      clearing = timesPower(clearing, b, above - degree);
      if (a.size() <= 2) {
        // The powers of a binomial are short, so each term is expanded once and for all.
        sum.add(entry.getValue().times(clearing), timesPower(Polynomial.ONE, a, degree));
      } else {
        Budget.expect(Sum.cost(horner, a) * above / 4);
        Polynomial raised = timesPower(horner, a, Math.max(0, above - degree - 1));
        horner = new Sum(width).add(raised, a).add(entry.getValue(), clearing).value();
      }
      above = degree;
    }
    return a.size() <= 2 ? sum.value() : timesPower(horner, a, above);
  }

  /**
   * Returns the Jacobian determinant of the rows in these variables, with those of {@code zero} set
   * to 0. It is the one coefficient of the wedge product of the rows' differentials.
   */
  static Polynomial jacobian(List<Polynomial> rows, int[] variables, BitSet zero) {
    Map<BitSet, Polynomial> form = Map.of(new BitSet(), Polynomial.ONE);
    int width = 0;
    for (Polynomial row : rows) {
      width = Math.max(width, row.width);
      Map<BitSet, Sum> wedge = new LinkedHashMap<>();
      for (int v : variables) {
        BitSet others = Integers.copy(zero);
        others.clear(v);
        Polynomial partial = row.restrict(others).derivative(v).restrict(zero);
        if (!partial.isZero()) {
          addWedge(wedge, form, partial, v, width);
        }
      }
      form = new LinkedHashMap<>();
      for (Map.Entry<BitSet, Sum> entry : wedge.entrySet()) {
        form.put(entry.getKey(), entry.getValue().value());
      }
    }
    return form.isEmpty() ? Polynomial.ZERO : form.values().iterator().next();
  }

  /** Adds form ∧ partial·dx_v. */
  private static void addWedge(
      Map<BitSet, Sum> wedge, Map<BitSet, Polynomial> form, Polynomial partial, int v, int width) {
    Polynomial negated = partial.negate();
    Budget.spend(50.0 * form.size());
    for (Map.Entry<BitSet, Polynomial> entry : form.entrySet()) {
      if (!entry.getKey().get(v) && !entry.getValue().isZero()) {
        BitSet key = Integers.copy(entry.getKey());
        key.set(v);
        Sum sum = wedge.get(key);
        if (sum == null) {
          Budget.check(Limit.TERMS, wedge.size() * (8.0 + width));
          sum = new Sum(width);
          wedge.put(key, sum);
        }
        boolean even = key.get(v + 1, key.length()).cardinality() % 2 == 0;
        sum.add(entry.getValue(), even ? partial : negated);
      }
    }
  }
}
