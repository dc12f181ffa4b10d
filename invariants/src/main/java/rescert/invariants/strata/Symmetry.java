package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.invariants.constructible.Lattice;
import rescert.kernel.Face;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * How a goal covers a partial resolution with quotient singularities. A weighted chart is a finite
 * cover. Its deck transformations that fix the stratum form a group G, which multiplies each
 * variable by a character; the others act freely.
 *
 * @param invariants the exponents of the monomials that G fixes; its index is the order of G
 * @param share one over the number of the stratum's points above each point of the quotient
 * @param diagonal false once a step has brought in a variable that G does not just multiply; the
 *     steps below it then cover no resolution, and the other fields mean nothing
 */
record Symmetry(Lattice invariants, BigFraction share, boolean diagonal) {
  /** At the root no group acts, and there is one point for each conjugate of the input. */
  static Symmetry root(int variables, int conjugates) {
    List<long[]> units = new ArrayList<>();
    for (int v = 0; v < variables; v++) {
      units.add(Lattice.unit(v, variables));
    }
    return new Symmetry(Lattice.span(units, variables), new BigFraction(1, conjugates), true);
  }

  BigInteger order() {
    return invariants.index();
  }

  private boolean isTrivial() {
    return order().equals(BigInteger.ONE);
  }

  /** The chart of this index whose last variables belong to the rays. */
  Symmetry chart(List<Integer> variables, long[][] rays, long index) {
    if (index == 1 && isTrivial()) {
      return this;
    }
    int free = variables.size() - rays.length;
    List<long[]> monomials = invariants.basis();
    int n = monomials.size();
    for (long[] monomial : monomials) {
      long[] old = variables.stream().mapToLong(v -> monomial[v]).toArray();
      for (int j = 0; j < old.length; j++) {
        monomial[variables.get(j)] = j < free ? 0 : Matrix.dot(rays[j - free], old);
      }
    }
    for (int v : variables.subList(0, free)) {
      monomials.add(Lattice.unit(v, n));
    }
    Lattice fixed = Lattice.span(monomials, n);
    BigInteger decks = order().multiply(BigInteger.valueOf(index));
    return new Symmetry(fixed, share.multiply(fixed.index()).divide(decks), diagonal);
  }

  /** After a variable is replaced by one that equals this polynomial in the old variables. */
  Symmetry substitute(Polynomial replacement) {
    return isSemiInvariant(replacement) ? this : new Symmetry(invariants, share, false);
  }

  /** After a simple root u of the equation is adjoined, given which variables then vanish. */
  Symmetry adjoin(Polynomial equation, BitSet vanishing) {
    List<long[]> monomials = new ArrayList<>();
    int u = invariants.rank();
    for (long[] monomial : invariants.basis()) {
      monomials.add(Arrays.copyOf(monomial, u + 1));
    }
    // A root that is 0 has a term unit·u, and so the character of the terms without u.
    Polynomial rest = Polynomials.coefficient(equation, u, 0);
    long[] quotient = new long[u + 1];
    if (vanishing.get(u) && !rest.isZero()) {
      Arrays.setAll(quotient, v -> -rest.exponent(0, v));
    }
    quotient[u] = 1;
    monomials.add(quotient);
    return new Symmetry(Lattice.span(monomials, u + 1), share, diagonal).substitute(equation);
  }

  /** Whether all terms have one character. */
  boolean isSemiInvariant(Polynomial p) {
    if (isTrivial()) {
      return true;
    }
    long[] first = exponent(p, 0);
    for (int term = 1; term < p.size(); term++) {
      long[] difference = exponent(p, term);
      Arrays.setAll(difference, v -> difference[v] - first[v]);
      if (!invariants.order(difference).equals(BigInteger.ONE)) {
        return false;
      }
    }
    return true;
  }

  /** The order of the character of a semi-invariant polynomial. */
  long characterOrder(Polynomial p) {
    return isTrivial() ? 1 : invariants.order(exponent(p, 0)).longValueExact();
  }

  /** The number of elements that move this variable alone: the ramification along its divisor. */
  long reflections(int variable) {
    long common = 0;
    for (long[] monomial : invariants.basis()) {
      common = Matrix.gcd(common, monomial[variable]);
    }
    return common;
  }

  private long[] exponent(Polynomial p, int term) {
    return Face.exponent(p, term, IntStream.range(0, invariants.rank()).boxed().toList());
  }
}
