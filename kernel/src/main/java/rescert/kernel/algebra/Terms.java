package rescert.kernel.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/** Gathers terms in any order and turns them into a polynomial. */
public final class Terms {
  private final int width;
  private int[] exponents;
  private BigInteger[] coefficients;
  private int[] table;
  private int size;

  /** Makes room for about {@code expected} terms in the variables below {@code width}. */
  public Terms(int width, int expected) {
    int capacity = Integer.highestOneBit(Math.max(2, Math.min(expected, 1 << 16))) * 2;
    this.width = width;
    exponents = new int[capacity * width];
    coefficients = new BigInteger[capacity];
    table = new int[capacity * 2];
  }

  /** Adds one term. The exponent has {@code width} natural entries and is copied. */
  public void add(BigInteger coefficient, int[] exponent) {
    int slot = find(exponent, 0);
    int known = table[slot] - 1;
    if (known >= 0) {
      coefficients[known] = coefficients[known].add(coefficient);
      return;
    }
    for (int v = 0; v < width; v++) {
      if (exponent[v] < 0) {
        throw new ArithmeticException("an exponent is negative or too large");
      }
      exponents[size * width + v] = exponent[v];
    }
    coefficients[size++] = coefficient;
    table[slot] = size;
    if (size == coefficients.length) {
      grow();
    }
  }

  /** Adds a·b. */
  public void addProduct(Polynomial a, Polynomial b) {
    int[] exponent = new int[width];
    long cost = 1 + (long) a.words() * b.words() / 8;
    for (int i = 0; i < a.size(); i++) {
      Meter.charge(b.size() * cost);
      for (int j = 0; j < b.size(); j++) {
        for (int v = 0; v < width; v++) {
          exponent[v] = Math.addExact(a.exponent(i, v), b.exponent(j, v));
        }
        add(a.coefficient(i).multiply(b.coefficient(j)), exponent);
      }
    }
  }

  /** The sum of the terms added so far. */
  public Polynomial sum() {
    int[] order = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (coefficients[i].signum() != 0) {
        order[count++] = i;
      }
    }
    Meter.charge(count + 1);
    sort(order.clone(), order, 0, count);
    int[] sorted = new int[count * width];
    BigInteger[] values = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(exponents, order[i] * width, sorted, i * width, width);
      values[i] = coefficients[order[i]];
    }
    return Polynomial.ofSorted(width, sorted, values, count);
  }

  private int find(int[] source, int from) {
    int hash = 0;
    for (int v = 0; v < width; v++) {
      hash = (hash + source[from + v]) * 0x9E3779B1;
    }
    int slot = (hash ^ hash >>> 15) & (table.length - 1);
    while (table[slot] != 0 && compare(source, from, (table[slot] - 1) * width) != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int compare(int[] source, int from, int own) {
    for (int v = 0; v < width; v++) {
      if (source[from + v] != exponents[own + v]) {
        return source[from + v] < exponents[own + v] ? -1 : 1;
      }
    }
    return 0;
  }

  private void grow() {
    exponents = Arrays.copyOf(exponents, Math.multiplyExact(size * 2, width));
    BigInteger[] larger = new BigInteger[size * 2];
    System.arraycopy(coefficients, 0, larger, 0, size);
    coefficients = larger;
    table = new int[Math.multiplyExact(size, 4)];
    for (int i = 0; i < size; i++) {
      table[find(exponents, i * width)] = i + 1;
    }
  }

  /** Merge sort into descending order; both arrays start with the same range. */
  private void sort(int[] spare, int[] target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle);
    sort(target, spare, middle, to);
    for (int out = from, i = from, j = middle; out < to; out++) {
      boolean left =
          j == to || (i < middle && compare(exponents, spare[i] * width, spare[j] * width) > 0);
      target[out] = left ? spare[i++] : spare[j++];
    }
  }
}
