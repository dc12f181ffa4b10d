package rescert.certifier;

import java.math.BigInteger;
import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A sum of products of polynomials, whose terms are collected in a hash table. */
final class Sum {
  private final int width;

  /** For each slot, 1 + the number of its term, or 0. At most half are taken. */
  private int[] slots = new int[16];

  /** For each term, a part of its coefficient and then its exponents. */
  private long[] terms;

  /** For each term, the rest of its coefficient, where a long is too short. */
  private @Nullable BigInteger[] excess = new BigInteger[8];

  private int size;
  private int longestBits;
  private long collisions;

  Sum(int width) {
    this.width = width;
    this.terms = new long[8 * (width + 1)];
  }

  /** This hash is linear, so a product's is the sum of its factors'. Trailing zeros add nothing. */
  static long hash(long[] exponents, int from, int width) {
    long hash = 0;
    for (int v = width - 1; v >= 0; v--) {
      hash = (hash + exponents[from + v]) * 0xd1342543de82ef95L;
    }
    return hash;
  }

  static int scatter(long hash) {
    return (int) (((hash ^ (hash >>> 29)) * 0x9e3779b97f4a7c15L) >>> 32);
  }

  /** Returns the operations that a product takes. */
  static double cost(Polynomial p, Polynomial q) {
    double pairs = (double) p.size() * q.size();
    double small = pairs * (1 + Math.max(p.width, q.width) / 8.0);
    return bits(p) + bits(q) < 63 ? small : small + 5 * pairs + (words(p) + p.size()) * (words(q) + q.size()) / 8;
  }

  private static int bits(Polynomial p) {
    int bits = 0;
    for (BigInteger coefficient : p.coefficients) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  private static double words(Polynomial p) {
    double words = 0;
    for (BigInteger coefficient : p.coefficients) {
      words += Integers.words(coefficient);
    }
    return words;
  }

  /** Adds p·q. Their variables must lie within the width of this sum. */
  Sum add(Polynomial p, Polynomial q) {
    if (p.size() > q.size()) {
      return add(q, p);
    }
    double cost = cost(p, q);
    Budget.expect(cost);
    longestBits = Math.max(longestBits, bits(p) + bits(q));
    Integers.checkBits(longestBits);
    long[] left = p.layout(width);
    long[] right = q.layout(width);
    long[] hashes = new long[q.size()];
    long[] values = new long[q.size()];
    int[] bits = new int[q.size()];
    for (int t = 0; t < hashes.length; t++) {
      hashes[t] = hash(right, t * width, width);
      values[t] = q.coefficients[t].longValue();
      bits[t] = q.coefficients[t].bitLength();
    }
    for (int s = 0; s < p.size(); s++) {
      Budget.spend(cost / p.size());
      BigInteger factor = p.coefficients[s];
      long hash = hash(left, s * width, width);
      long value = factor.longValue();
      int room = 63 - factor.bitLength();
      boolean one = factor.equals(BigInteger.ONE);
      for (int t = 0; t < hashes.length; t++) {
        int term = find(hash + hashes[t], left, s * width, right, t * width);
        if (bits[t] < room) {
          addSmall(term, value * values[t]);
        } else {
          addLarge(term, one ? q.coefficients[t] : factor.multiply(q.coefficients[t]));
        }
      }
    }
    return this;
  }

  private void addSmall(int term, long value) {
    long old = terms[term * (width + 1)];
    long sum = old + value;
    if (((old ^ sum) & (value ^ sum)) < 0) {
      addLarge(term, BigInteger.valueOf(old));
      sum = value;
    }
    terms[term * (width + 1)] = sum;
  }

  private void addLarge(int term, BigInteger value) {
    BigInteger old = excess[term];
    excess[term] = old == null ? value : old.add(value);
  }

  /** Returns the number of the term whose exponents are the sum of these two, making it if new. */
  private int find(long hash, long[] a, int i, long[] b, int j) {
    int slot = scatter(hash) & (slots.length - 1);
    for (; slots[slot] != 0; slot = nextSlot(slot)) {
      int at = (slots[slot] - 1) * (width + 1) + 1;
      int v = 0;
      while (v < width && terms[at + v] == a[i + v] + b[j + v]) {
        v++;
      }
      if (v == width) {
        return slots[slot] - 1;
      }
    }
    for (int v = 0; v < width; v++) {
      terms[size * (width + 1) + 1 + v] = Math.addExact(a[i + v], b[j + v]);
    }
    slots[slot] = ++size;
    if (size == excess.length) {
      grow();
    }
    return size - 1;
  }

  /** Collisions are paid for, since a trace could be made of nothing else. */
  private int nextSlot(int slot) {
    if (++collisions % 4096 == 0) {
      Budget.spend(2048);
    }
    return (slot + 1) & (slots.length - 1);
  }

  private void grow() {
    checkSize();
    Budget.spend(4.0 * size);
    terms = Arrays.copyOf(terms, Math.multiplyExact(terms.length, 2));
    excess = Arrays.copyOf(excess, 2 * size);
    slots = new int[Math.multiplyExact(size, 4)];
    for (int term = 0; term < size; term++) {
      int slot = scatter(hash(terms, term * (width + 1) + 1, width)) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = nextSlot(slot);
      }
      slots[slot] = term + 1;
    }
  }

  /** The limit on terms is there to bound memory, so a long term counts as several. */
  private void checkSize() {
    Budget.check(Limit.TERMS, size * Math.max(1, (width + longestBits / 64.0) / 12));
  }

  Polynomial value() {
    checkSize();
    Budget.spend(8 + 3.0 * size);
    int count = 0;
    for (int term = 0; term < size; term++) {
      long small = terms[term * (width + 1)];
      if (small != 0) {
        addLarge(term, BigInteger.valueOf(small));
        terms[term * (width + 1)] = 0;
      }
      BigInteger coefficient = excess[term];
      count += coefficient == null || coefficient.signum() == 0 ? 0 : 1;
    }
    long[] exponents = new long[count * width];
    BigInteger[] coefficients = new BigInteger[count];
    for (int term = 0, t = 0; t < count; term++) {
      BigInteger coefficient = excess[term];
      if (coefficient != null && coefficient.signum() != 0) {
        System.arraycopy(terms, term * (width + 1) + 1, exponents, t * width, width);
        coefficients[t++] = coefficient;
      }
    }
    checkExponents(exponents);
    return new Polynomial(width, exponents, coefficients);
  }

  static void checkExponents(long[] exponents) {
    long highest = 0;
    for (long exponent : exponents) {
      highest = Math.max(highest, exponent);
    }
    Budget.check(Limit.EXPONENT, (double) highest);
  }
}
