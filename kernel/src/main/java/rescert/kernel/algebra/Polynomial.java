package rescert.kernel.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * An immutable polynomial with integer coefficients in variables numbered from 0. Terms fall in
 * lexicographic order. An exponent that overflows throws {@link ArithmeticException}.
 */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(0, new int[0], new BigInteger[0]);
  public static final Polynomial ONE = constant(BigInteger.ONE);

  private final int width;
  private final int[] exponents;
  private final BigInteger[] coefficients;
  private int hash;

  private Polynomial(int width, int[] exponents, BigInteger[] coefficients) {
    this.width = width;
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  /** Takes over the first terms of the arrays, cut to the least width so that equality is plain. */
  static Polynomial ofSorted(int width, int[] exponents, BigInteger[] coefficients, int size) {
    int used = 0;
    for (int i = 0; i < size && used < width; i++) {
      for (int v = used; v < width; v++) {
        used = exponents[i * width + v] > 0 ? v + 1 : used;
      }
    }
    if (used == width && size == coefficients.length) {
      return new Polynomial(width, exponents, coefficients);
    }
    int[] cut = new int[size * used];
    BigInteger[] values = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(exponents, i * width, cut, i * used, used);
      values[i] = coefficients[i];
    }
    return new Polynomial(used, cut, values);
  }

  public static Polynomial constant(BigInteger value) {
    return term(value, new int[0]);
  }

  public static Polynomial variable(int variable) {
    return power(variable, 1);
  }

  /** One variable to a natural power. */
  public static Polynomial power(int variable, int power) {
    int[] exponent = new int[variable + 1];
    exponent[variable] = power;
    return term(BigInteger.ONE, exponent);
  }

  public static Polynomial term(BigInteger coefficient, int[] exponent) {
    for (int entry : exponent) {
      if (entry < 0) {
        throw new ArithmeticException("an exponent is negative");
      }
    }
    BigInteger[] values = {coefficient};
    return ofSorted(exponent.length, exponent.clone(), values, Math.abs(coefficient.signum()));
  }

  /** The number of terms. */
  public int size() {
    return coefficients.length;
  }

  /** One more than the last variable that occurs. */
  public int width() {
    return width;
  }

  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  public int exponent(int term, int variable) {
    return variable < width ? exponents[term * width + variable] : 0;
  }

  /** A copy of a term's exponent with {@code length} entries, which is at least the width. */
  public int[] exponents(int term, int length) {
    int[] exponent = new int[length];
    System.arraycopy(exponents, term * width, exponent, 0, width);
    return exponent;
  }

  public boolean isZero() {
    return size() == 0;
  }

  /** True for 0 too. */
  public boolean isConstant() {
    return width == 0;
  }

  public int degree(int variable) {
    int degree = 0;
    for (int i = 0; variable < width && i < size(); i++) {
      degree = Math.max(degree, exponents[i * width + variable]);
    }
    return degree;
  }

  /** The least exponent of a variable, and 0 for the zero polynomial. */
  public int order(int variable) {
    int order = isZero() ? 0 : exponent(0, variable);
    for (int i = 1; order > 0 && i < size(); i++) {
      order = Math.min(order, exponent(i, variable));
    }
    return order;
  }

  /** The length of the longest coefficient in 64-bit words, for counting work. */
  public int words() {
    int bits = 0;
    for (BigInteger c : coefficients) {
      bits = Math.max(bits, c.bitLength());
    }
    return 1 + bits / 64;
  }

  public Polynomial add(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Meter.charge(size() + other.size());
    int wide = Math.max(width, other.width);
    int[] merged = new int[Math.multiplyExact(size() + other.size(), wide)];
    BigInteger[] values = new BigInteger[size() + other.size()];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int side = i == size() ? -1 : j == other.size() ? 1 : 0;
      for (int v = 0; side == 0 && v < wide; v++) {
        side = Integer.compare(exponent(i, v), other.exponent(j, v));
      }
      Polynomial from = side >= 0 ? this : other;
      int term = side >= 0 ? i++ : j++;
      values[count] = from.coefficients[term];
      if (side == 0) {
        values[count] = values[count].add(other.coefficients[j++]);
      }
      if (values[count].signum() != 0) {
        System.arraycopy(from.exponents, term * from.width, merged, count++ * wide, from.width);
      }
    }
    return ofSorted(wide, merged, values, count);
  }

  public Polynomial negate() {
    return scale(BigInteger.ONE.negate());
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  public Polynomial scale(BigInteger factor) {
    if (factor.signum() == 0 || factor.equals(BigInteger.ONE)) {
      return factor.signum() == 0 ? ZERO : this;
    }
    Meter.charge(size() * (1 + (long) words() * factor.bitLength() / 512));
    BigInteger[] values = coefficients.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i].multiply(factor);
    }
    return new Polynomial(width, exponents, values);
  }

  /** Multiplies by the monomial with this exponent, whose negative entries divide exactly. */
  public Polynomial shift(int[] exponent) {
    Meter.charge(size());
    int wide = Math.max(width, exponent.length);
    int[] moved = new int[Math.multiplyExact(size(), wide)];
    for (int i = 0; i < size(); i++) {
      for (int v = 0; v < wide; v++) {
        moved[i * wide + v] = Math.addExact(exponent(i, v), v < exponent.length ? exponent[v] : 0);
        if (moved[i * wide + v] < 0) {
          throw new ArithmeticException("the monomial does not divide");
        }
      }
    }
    return ofSorted(wide, moved, coefficients, size());
  }

  public Polynomial multiply(Polynomial other) {
    if (size() < other.size()) {
      return other.multiply(this);
    }
    if (other.size() <= 1) {
      Polynomial moved = other.isConstant() ? this : shift(other.exponents);
      return other.isZero() ? ZERO : moved.scale(other.coefficients[0]);
    }
    Terms product = new Terms(Math.max(width, other.width), size() + other.size());
    product.addProduct(other, this);
    return product.sum();
  }

  public Polynomial pow(int power) {
    if (power < 0) {
      throw new ArithmeticException("a power is negative");
    }
    if (power <= 1) {
      return power == 0 ? ONE : this;
    }
    if (size() > 1 || power % 2 == 1) {
      // Repeated multiplication beats squaring on sparse polynomials.
      Polynomial result = size() > 1 ? this : pow(power - 1);
      for (int k = size() > 1 ? 1 : power - 1; k < power; k++) {
        result = result.multiply(this);
      }
      return result;
    }
    return multiply(this).pow(power / 2);
  }

  public Polynomial derivative(int variable) {
    int[] lowered = new int[exponents.length];
    BigInteger[] values = new BigInteger[size()];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      if (exponent(i, variable) > 0) {
        System.arraycopy(exponents, i * width, lowered, count * width, width);
        lowered[count * width + variable]--;
        values[count++] = coefficients[i].multiply(BigInteger.valueOf(exponent(i, variable)));
      }
    }
    Meter.charge(count + 1);
    return ofSorted(width, lowered, values, count);
  }

  /** The sum of the terms with these numbers. */
  public Polynomial select(BitSet terms) {
    int size = terms.cardinality();
    if (size == size()) {
      return this;
    }
    Meter.charge(size + 1);
    int[] kept = new int[size * width];
    BigInteger[] values = new BigInteger[size];
    for (int i = terms.nextSetBit(0), k = 0; i >= 0; i = terms.nextSetBit(i + 1), k++) {
      System.arraycopy(exponents, i * width, kept, k * width, width);
      values[k] = coefficients[i];
    }
    return ofSorted(width, kept, values, size);
  }

  /** Sets these variables to 0. */
  public Polynomial restrict(BitSet variables) {
    BitSet kept = new BitSet();
    kept.set(0, size());
    for (int v = variables.nextSetBit(0); v >= 0 && v < width; v = variables.nextSetBit(v + 1)) {
      for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
        kept.set(i, exponents[i * width + v] == 0);
      }
    }
    return select(kept);
  }

  /** The non-zero coefficient of each power of one variable. */
  public NavigableMap<Integer, Polynomial> coefficients(int variable) {
    NavigableMap<Integer, BitSet> groups = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      groups.computeIfAbsent(exponent(i, variable), power -> new BitSet()).set(i);
    }
    NavigableMap<Integer, Polynomial> result = new TreeMap<>();
    int[] divisor = new int[variable + 1];
    for (var group : groups.entrySet()) {
      divisor[variable] = -group.getKey();
      result.put(group.getKey(), select(group.getValue()).shift(divisor));
    }
    return result;
  }

  /** With k the degree in the variable, denominator^k times the value at numerator/denominator. */
  public Polynomial substitute(int variable, Polynomial numerator, Polynomial denominator) {
    int degree = degree(variable);
    if (degree == 0) {
      return this;
    }
    int wide = Math.max(width, Math.max(numerator.width, denominator.width));
    Terms sum = new Terms(wide, size() * 2);
    Polynomial power = ONE;
    int reached = 0;
    for (var entry : coefficients(variable).entrySet()) {
      int gap = entry.getKey() - reached;
      for (int k = 0; numerator.size() > 1 && k < gap; k++) {
        power = power.multiply(numerator);
      }
      reached = entry.getKey();
      power = numerator.size() > 1 ? power : numerator.pow(reached);
      sum.addProduct(power, entry.getValue().multiply(denominator.pow(degree - reached)));
    }
    return sum.sum();
  }

  /** The multiple whose coefficients have no common divisor and whose first is positive. */
  public Polynomial normal() {
    BigInteger content = BigInteger.ZERO;
    for (int i = 0; i < size() && !content.equals(BigInteger.ONE); i++) {
      long words = coefficients[i].bitLength() / 64;
      Meter.charge(1 + words * (i < 2 ? words : 1));
      content = content.gcd(coefficients[i]);
    }
    if (isZero() || content.equals(BigInteger.ONE)) {
      return isZero() || coefficients[0].signum() > 0 ? this : negate();
    }
    BigInteger divisor = coefficients[0].signum() > 0 ? content : content.negate();
    BigInteger[] values = coefficients.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i].divide(divisor);
    }
    return new Polynomial(width, exponents, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial p
        && Arrays.equals(exponents, p.exponents)
        && Arrays.equals(coefficients, p.coefficients);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * Arrays.hashCode(exponents) + Arrays.hashCode(coefficients);
    }
    return hash;
  }

  /** The terms in the variables x0, x1, …, for messages. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      text.append(i > 0 && coefficients[i].signum() > 0 ? "+" : "").append(coefficients[i]);
      for (int v = 0; v < width; v++) {
        int power = exponent(i, v);
        text.append(power == 0 ? "" : power == 1 ? "*x" + v : "*x" + v + "^" + power);
      }
    }
    return isZero() ? "0" : text.toString();
  }
}
