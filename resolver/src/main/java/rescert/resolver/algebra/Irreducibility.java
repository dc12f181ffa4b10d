package rescert.resolver.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import rescert.kernel.algebra.Polynomial;

/**
 * Proves most irreducible polynomials so, far faster than factoring them. The degrees of a factor
 * must be a sum of degrees of factors modulo every prime, at every value of the other variables.
 */
final class Irreducibility {
  private static final int[] PRIMES = {101, 103, 107, 109, 113, 127, 131, 137, 139, 149};
  private static final int MOST_DEGREE = 48;

  private final int prime;

  private Irreducibility(int prime) {
    this.prime = prime;
  }

  /** True only for an irreducible polynomial. No variable divides the argument. */
  static boolean isShown(Polynomial p) {
    int chosen = -1;
    int least = MOST_DEGREE + 1;
    for (int v = 0; v < p.width(); v++) {
      int degree = p.degree(v);
      if (degree > 0 && degree < least && hasMonomialCoefficient(p, v, degree)) {
        chosen = v;
        least = degree;
      }
    }
    if (chosen < 0) {
      return false;
    }
    long possible = (1L << least) - 2;
    int useless = 0;
    for (int trial = 0; possible != 0 && trial < PRIMES.length && useless < 3; trial++) {
      long sums = new Irreducibility(PRIMES[trial]).degreeSums(p, chosen, least);
      useless += sums == -1 ? 1 : 0;
      possible &= sums;
    }
    return possible == 0;
  }

  /** If so, every factor holds the variable. */
  private static boolean hasMonomialCoefficient(Polynomial p, int variable, int degree) {
    int[] counts = new int[degree + 1];
    for (int i = 0; i < p.size(); i++) {
      counts[p.exponent(i, variable)]++;
    }
    for (int count : counts) {
      if (count == 1) {
        return true;
      }
    }
    return false;
  }

  /** The possible degrees of factors as bits, or all bits if this prime says nothing. */
  private long degreeSums(Polynomial p, int variable, int degree) {
    int[] f = new int[degree + 1];
    BigInteger modulus = BigInteger.valueOf(prime);
    for (int i = 0; i < p.size(); i++) {
      int value = p.coefficient(i).mod(modulus).intValue();
      for (int v = 0; v < p.width(); v++) {
        int point = 2 + (v + 1) * (v + 7) * (prime % 23 + 3) % (prime - 3);
        value = v == variable ? value : value * power(point, p.exponent(i, v)) % prime;
      }
      f[p.exponent(i, variable)] = (f[p.exponent(i, variable)] + value) % prime;
    }
    int[] slope = new int[degree];
    for (int k = 1; k <= degree; k++) {
      slope[k - 1] = k * f[k] % prime;
    }
    if (f[degree] == 0 || gcd(f, trim(slope)).length > 1) {
      return -1;
    }
    // The gcd with x^(prime^k) − x holds the factors whose degrees divide k.
    long sums = 1;
    int left = degree;
    int[] found = new int[degree + 1];
    int[] frobenius = {0, 1};
    for (int k = 1; 2 * k <= left; k++) {
      frobenius = power(frobenius, f);
      int[] moved = Arrays.copyOf(frobenius, Math.max(2, frobenius.length));
      moved[1] = (moved[1] + prime - 1) % prime;
      found[k] = gcd(f, trim(moved)).length - 1;
      for (int divisor = 1; divisor < k; divisor++) {
        found[k] -= k % divisor == 0 ? found[divisor] : 0;
      }
      for (int copies = found[k] / k; copies > 0; copies--) {
        sums |= sums << k;
      }
      left -= found[k];
    }
    return sums | sums << left;
  }

  private int power(int base, int exponent) {
    int result = 1;
    for (int e = exponent, square = base; e > 0; e /= 2, square = square * square % prime) {
      result = e % 2 == 1 ? result * square % prime : result;
    }
    return result;
  }

  private int[] power(int[] base, int[] modulus) {
    int[] result = base;
    for (int bit = Integer.highestOneBit(prime) / 2; bit > 0; bit /= 2) {
      result = remainder(multiply(result, result), modulus);
      result = (prime & bit) == 0 ? result : remainder(multiply(result, base), modulus);
    }
    return result;
  }

  private static int[] multiply(int[] a, int[] b) {
    int[] product = new int[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  /** Overwrites the dividend. Entries stay far below overflow, so they are reduced only at need. */
  private int[] remainder(int[] a, int[] b) {
    int inverse = power(b[b.length - 1], prime - 2);
    for (int top = a.length - 1; top >= b.length - 1; top--) {
      int factor = prime - a[top] % prime * inverse % prime;
      for (int j = 0; j < b.length; j++) {
        a[top - b.length + 1 + j] += factor * b[j];
      }
    }
    int[] rest = Arrays.copyOf(a, b.length - 1);
    for (int i = 0; i < rest.length; i++) {
      rest[i] %= prime;
    }
    return trim(rest);
  }

  private int[] gcd(int[] a, int[] b) {
    return b.length == 0 ? a : gcd(b, remainder(a.clone(), b));
  }

  private static int[] trim(int[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length == a.length ? a : Arrays.copyOf(a, length);
  }
}
