package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * An immutable polynomial over the integers. Its terms are distinct and not 0, and in no order.
 * Exponents lie in one array, {@code width} to a term; later variables have exponent 0.
 */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(0, new long[0], new BigInteger[0]);
  static final Polynomial ONE = monomial(BigInteger.ONE, new long[0]);

  final int width;
  final long[] exponents;
  final BigInteger[] coefficients;
  private int hash;

  Polynomial(int width, long[] exponents, BigInteger[] coefficients) {
    this.width = width;
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  static Polynomial monomial(BigInteger coefficient, long[] exponents) {
    return coefficient.signum() == 0
        ? new Polynomial(0, new long[0], new BigInteger[0])
        : new Polynomial(exponents.length, exponents, new BigInteger[] {coefficient});
  }

  static Polynomial variable(int v) {
    long[] exponents = new long[v + 1];
    exponents[v] = 1;
    return monomial(BigInteger.ONE, exponents);
  }

  int size() {
    return coefficients.length;
  }

  long exponent(int term, int v) {
    return v < width ? exponents[term * width + v] : 0;
  }

  /** Returns a term's exponents of these variables. */
  long[] exponents(int term, int[] variables) {
    long[] part = new long[variables.length];
    for (int i = 0; i < part.length; i++) {
      part[i] = exponent(term, variables[i]);
    }
    return part;
  }

  boolean isZero() {
    return size() == 0;
  }

  boolean isOne() {
    return size() == 1 && coefficients[0].equals(BigInteger.ONE) && support().isEmpty();
  }

  /** Returns v if this is the polynomial x_v, and otherwise -1. */
  int asVariable() {
    int v = size() == 1 ? support().nextSetBit(0) : -1;
    return v >= 0 && equals(variable(v)) ? v : -1;
  }

  /** Returns the variables that occur. */
  BitSet support() {
    BitSet support = new BitSet();
    for (int v = 0; v < width; v++) {
      for (int t = 0; t < size(); t++) {
        if (exponent(t, v) != 0) {
          support.set(v);
          break;
        }
      }
    }
    return support;
  }

  long leastExponent(int v) {
    long least = Long.MAX_VALUE;
    for (int t = 0; t < size(); t++) {
      least = Math.min(least, exponent(t, v));
    }
    return least;
  }

  /** Returns the exponents laid out with another width, which covers all variables that occur. */
  long[] layout(int other) {
    if (other == width) {
      return exponents;
    }
    long[] laid = new long[Math.multiplyExact(size(), other)];
    for (int t = 0; t < size(); t++) {
      System.arraycopy(exponents, t * width, laid, t * other, Math.min(width, other));
    }
    return laid;
  }

  /** Returns the sum of the first so many of these terms, whose numbers ascend. */
  Polynomial select(int[] terms, int count) {
    if (count == size()) {
      return this;
    }
    long[] kept = new long[count * width];
    BigInteger[] values = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(exponents, terms[i] * width, kept, i * width, width);
      values[i] = coefficients[terms[i]];
    }
    return new Polynomial(width, kept, values);
  }

  /** Sets these variables to 0. */
  Polynomial restrict(BitSet zero) {
    payForPass();
    int[] variables = Integers.members(zero);
    int[] terms = new int[size()];
    int count = 0;
    for (int t = 0; t < terms.length; t++) {
      long any = 0;
      for (int i = 0; any == 0 && i < variables.length; i++) {
        any = exponent(t, variables[i]);
      }
      terms[count] = t;
      count += any == 0 ? 1 : 0;
    }
    return select(terms, count);
  }

  /** Sums the terms with equal keys; there is one key for each term. */
  <K extends Comparable<K>> NavigableMap<K, Polynomial> group(List<K> keys) {
    Budget.spend(size() * (8.0 + width));
    Map<K, List<Integer>> classes = new HashMap<>();
    for (int t = 0; t < size(); t++) {
      List<Integer> terms = classes.get(keys.get(t));
      if (terms == null) {
        terms = new ArrayList<>(2);
        classes.put(keys.get(t), terms);
      }
      terms.add(t);
    }
    NavigableMap<K, Polynomial> groups = new TreeMap<>();
    for (Map.Entry<K, List<Integer>> entry : classes.entrySet()) {
      int[] terms = new int[entry.getValue().size()];
      for (int i = 0; i < terms.length; i++) {
        terms[i] = entry.getValue().get(i);
      }
      groups.put(entry.getKey(), select(terms, terms.length));
    }
    return groups;
  }

  /** Returns the coefficient of each monomial in these variables, a polynomial in the others. */
  NavigableMap<Tuple, Polynomial> coefficientsIn(int... variables) {
    List<Tuple> keys = new ArrayList<>(size());
    for (int t = 0; t < size(); t++) {
      keys.add(new Tuple(exponents(t, variables)));
    }
    NavigableMap<Tuple, Polynomial> groups = group(keys);
    for (Map.Entry<Tuple, Polynomial> entry : groups.entrySet()) {
      entry.setValue(entry.getValue().divide(variables, entry.getKey().entries()));
    }
    return groups;
  }

  /** Divides by the monomial with these powers of these variables. */
  Polynomial divide(int[] variables, long[] powers) {
    long[] lowered = exponents;
    for (int i = 0; i < variables.length; i++) {
      if (powers[i] != 0) {
        lowered = lowered == exponents ? Arrays.copyOf(exponents, exponents.length) : lowered;
        for (int t = 0; t < size(); t++) {
          int at = t * width + variables[i];
          lowered[at] = Math.subtractExact(lowered[at], powers[i]);
        }
      }
    }
    return lowered == exponents ? this : new Polynomial(width, lowered, coefficients);
  }

  /** Makes the least exponent of each of these variables 0, and the result normal. */
  Polynomial strip(BitSet units) {
    payForPass();
    int[] variables = Integers.members(units);
    long[] powers = new long[variables.length];
    for (int i = 0; i < variables.length; i++) {
      powers[i] = leastExponent(variables[i]);
    }
    return isZero() ? this : divide(variables, powers).normal();
  }

  /** Returns the multiple without content whose lexicographically first term is positive. */
  Polynomial normal() {
    if (isZero()) {
      return this;
    }
    int first = 0;
    BigInteger content = coefficients[0].abs();
    for (int t = 1; t < size(); t++) {
      first = compareTerms(t, first) > 0 ? t : first;
      content = content.bitLength() == 1 ? content : Integers.gcd(coefficients[t], content);
    }
    BigInteger divisor = coefficients[first].signum() < 0 ? content.negate() : content;
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    BigInteger[] divided = new BigInteger[size()];
    for (int t = 0; t < divided.length; t++) {
      divided[t] = content.bitLength() == 1 ? coefficients[t].negate() : coefficients[t].divide(divisor);
    }
    return new Polynomial(width, exponents, divided);
  }

  int compareTerms(int s, int t) {
    for (int v = 0; v < width; v++) {
      if (exponents[s * width + v] != exponents[t * width + v]) {
        return Long.compare(exponents[s * width + v], exponents[t * width + v]);
      }
    }
    return 0;
  }

  Polynomial negate() {
    BigInteger[] negated = new BigInteger[size()];
    for (int t = 0; t < negated.length; t++) {
      negated[t] = coefficients[t].negate();
    }
    return new Polynomial(width, exponents, negated);
  }

  Polynomial plus(Polynomial other) {
    return new Sum(Math.max(width, other.width)).add(ONE, this).add(ONE, other).value();
  }

  Polynomial times(Polynomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    return new Sum(Math.max(width, other.width)).add(this, other).value();
  }

  Polynomial derivative(int v) {
    payForPass();
    int[] terms = new int[size()];
    int count = 0;
    for (int t = 0; t < terms.length; t++) {
      terms[count] = t;
      count += exponent(t, v) > 0 ? 1 : 0;
    }
    Polynomial held = select(terms, count);
    BigInteger[] scaled = new BigInteger[count];
    for (int t = 0; t < count; t++) {
      scaled[t] = Integers.times(held.coefficients[t], BigInteger.valueOf(held.exponent(t, v)));
    }
    return new Polynomial(width, held.exponents, scaled).divide(new int[] {v}, new long[] {1});
  }

  void payForPass() {
    Budget.spend(4 + size() * (1 + width / 8.0));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Polynomial other) || size() != other.size()) {
      return false;
    }
    return (Arrays.equals(exponents, other.exponents) && Arrays.equals(coefficients, other.coefficients))
        || (hashCode() == other.hashCode() && plus(other.negate()).isZero());
  }

  @Override
  public int hashCode() {
    int sum = hash;
    if (sum == 0) {
      for (int t = 0; t < size(); t++) {
        sum += Sum.scatter(Sum.hash(exponents, t * width, width) + coefficients[t].hashCode());
      }
      hash = sum;
    }
    return sum;
  }
}
