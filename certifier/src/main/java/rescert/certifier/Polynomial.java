package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An immutable polynomial over the integers. Its terms are distinct, not 0, and in no order. */
record Polynomial(List<Term> terms) {
  static final Polynomial ZERO = new Polynomial(List.of());
  static final Polynomial ONE = monomial(BigInteger.ONE);

  static Polynomial monomial(BigInteger coefficient, long... exponents) {
    return new Polynomial(List.of(new Term(coefficient, exponents)));
  }

  static Polynomial variable(int v) {
    return monomial(BigInteger.ONE, Lists.longs(v + 1, i -> i == v ? 1 : 0));
  }

  int size() {
    return terms.size();
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isOne() {
    return equals(ONE);
  }

  /** Returns v if this is the polynomial x_v, and otherwise -1. */
  int asVariable() {
    int v = size() == 1 ? terms.get(0).exponents().length - 1 : -1;
    return v >= 0 && equals(variable(v)) ? v : -1;
  }

  boolean isFreeOf(int... variables) {
    return restrict(variables).size() == size();
  }

  long leastExponent(int v) {
    long least = Long.MAX_VALUE;
    for (Term term : terms) {
      least = Math.min(least, term.exponent(v));
    }
    return least;
  }

  /** Applies a map that keeps the terms distinct and not 0. */
  Polynomial map(Function<Term, Term> f) {
    Budget.spend(size() * (3 + width() / 4.0));
    return new Polynomial(Lists.map(terms, f));
  }

  /** Returns the number of variables up to the last that occurs. */
  int width() {
    int width = 0;
    for (Term term : terms) {
      width = Math.max(width, term.exponents().length);
    }
    return width;
  }

  Polynomial filter(Predicate<Term> keep) {
    List<Term> kept = new ArrayList<>();
    for (Term term : terms) {
      if (keep.test(term)) {
        kept.add(term);
      }
    }
    return kept.size() == size() ? this : new Polynomial(kept);
  }

  /** Sets these variables to 0. */
  Polynomial restrict(int... variables) {
    Budget.spend(4 + size() * (1 + variables.length / 8.0));
    return filter(term -> term.isFreeOf(variables));
  }

  /** Sums the terms that have equal keys. */
  <K extends Comparable<K>> NavigableMap<K, Polynomial> group(Function<Term, K> key) {
    Budget.spend(size() * (12.0 + width()));
    NavigableMap<K, Polynomial> groups = new TreeMap<>();
    for (Term term : terms) {
      groups
          .computeIfAbsent(key.apply(term), k -> new Polynomial(new ArrayList<>()))
          .terms
          .add(term);
    }
    return groups;
  }

  /** Returns the coefficient of each monomial in these variables, a polynomial in the others. */
  NavigableMap<Tuple, Polynomial> coefficientsIn(int... variables) {
    NavigableMap<Tuple, Polynomial> groups = group(term -> new Tuple(term.exponentsOf(variables)));
    groups.replaceAll((powers, group) -> group.divide(variables, powers.entries()));
    return groups;
  }

  /** Divides by the monomial with these powers of these ascending variables. */
  Polynomial divide(int[] variables, long... powers) {
    boolean one = Arrays.equals(powers, new long[powers.length]);
    return one ? this : map(term -> term.divide(variables, powers));
  }

  /**
   * Makes the least exponent of each of these variables 0, and takes the multiple without content
   * whose lexicographically first term is positive. With no variables, that is the normal form.
   */
  Polynomial strip(int... units) {
    Budget.spend(4 + size() * (2 + units.length / 4.0));
    if (isZero()) {
      return this;
    }
    Polynomial p = divide(units, Lists.longs(units.length, i -> leastExponent(units[i])));
    Term first = p.terms.get(0);
    BigInteger content = first.coefficient().abs();
    for (Term term : p.terms) {
      first = Arrays.compare(term.exponents(), first.exponents()) > 0 ? term : first;
      content = content.bitLength() == 1 ? content : Integers.gcd(term.coefficient(), content);
    }
    BigInteger divisor = first.coefficient().signum() < 0 ? content.negate() : content;
    return divisor.equals(BigInteger.ONE) ? p : p.scale(c -> c.divide(divisor));
  }

  private Polynomial scale(UnaryOperator<BigInteger> f) {
    return map(term -> new Term(f.apply(term.coefficient()), term.exponents()));
  }

  Polynomial negate() {
    return scale(BigInteger::negate);
  }

  Polynomial plus(Polynomial other) {
    return other.isZero() ? this : new Sum().add(ONE, this).add(ONE, other).value();
  }

  Polynomial times(Polynomial other) {
    return isOne() ? other : other.isOne() ? this : new Sum().add(this, other).value();
  }

  Polynomial derivative(int v) {
    return filter(term -> term.exponent(v) > 0)
        .map(
            t ->
                new Term(
                    t.coefficient().multiply(BigInteger.valueOf(t.exponent(v))), t.exponents()))
        .divide(new int[] {v}, 1);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Polynomial other) || size() != other.size()) {
      return false;
    }
    for (int t = 0; t < size(); t++) {
      Term a = terms.get(t);
      Term b = other.terms.get(t);
      if (!Arrays.equals(a.exponents(), b.exponents())
          || !a.coefficient().equals(b.coefficient())) {
        // The same terms may come in another order.
        return size() > 1 && hashCode() == other.hashCode() && plus(other.negate()).isZero();
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    Budget.spend(size());
    int sum = 0;
    for (Term term : terms) {
      sum += Sum.scatter(Sum.hash(term.exponents()) + term.coefficient().hashCode());
    }
    return sum;
  }
}
