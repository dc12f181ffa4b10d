package rescert.invariants;

import java.math.BigInteger;
import java.util.List;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;
import rescert.resolver.algebra.Polynomials;

/**
 * A polynomial modulo a prime. An algebraic coefficient becomes a root of its minimal polynomial.
 *
 * @param image has coefficients from 1 to the prime less 1
 */
record PrimeReduction(int prime, Polynomial image) {
  /** Chooses the prime. The list has the minimal polynomial of variable n, if there is one. */
  static PrimeReduction of(Polynomial f, List<Polynomial> minimal, int n) {
    for (BigInteger p = BigInteger.valueOf(100_003); ; p = p.nextProbablePrime()) {
      int prime = p.intValueExact();
      if (keepsTerms(f, p) && (minimal.isEmpty() || keepsTerms(minimal.get(0), p))) {
        long root = minimal.isEmpty() ? 0 : root(modulo(minimal.get(0), p), n, prime);
        if (root >= 0) {
          Polynomial rational = f.substitute(n, Polynomials.constant(root), Polynomial.ONE);
          return new PrimeReduction(prime, modulo(rational, p));
        }
      }
    }
  }

  private static boolean keepsTerms(Polynomial f, BigInteger prime) {
    return modulo(f, prime).size() == f.size();
  }

  private static Polynomial modulo(Polynomial f, BigInteger prime) {
    Terms terms = new Terms(f.width(), f.size());
    for (int term = 0; term < f.size(); term++) {
      terms.add(f.coefficient(term).mod(prime), f.exponents(term, f.width()));
    }
    return terms.sum();
  }

  /** A root, or −1. */
  private static long root(Polynomial reduced, int variable, int prime) {
    long[] coefficients = new long[reduced.degree(variable) + 1];
    for (int term = 0; term < reduced.size(); term++) {
      coefficients[reduced.exponent(term, variable)] = reduced.coefficient(term).longValue();
    }
    for (long candidate = 0; candidate < prime; candidate++) {
      Meter.charge(1);
      long value = 0;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        value = (value * candidate + coefficients[k]) % prime;
      }
      if (value == 0) {
        return candidate;
      }
    }
    return -1;
  }
}
