package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Polynomials in t over the rationals, modulo a monic one. A residue lists as many coefficients as
 * the modulus has degree, in ascending degree.
 */
record Residues(Rational[] modulus) {
  int degree() {
    return modulus.length - 1;
  }

  /** Pads coefficients with zeros. */
  Rational[] of(Rational... coefficients) {
    Budget.spend(degree());
    Rational[] residue = new Rational[degree()];
    Arrays.fill(residue, Rational.ZERO);
    System.arraycopy(coefficients, 0, residue, 0, coefficients.length);
    return residue;
  }

  /** Returns whether all coefficients from this degree on are 0. */
  static boolean vanishesFrom(Rational[] residue, int degree) {
    for (int i = degree; i < residue.length; i++) {
      if (!residue[i].isZero()) {
        return false;
      }
    }
    return true;
  }

  /** Multiplies by Horner's rule in t, which reduces after each step. */
  Rational[] times(Rational[] a, Rational[] b) {
    Rational[] product = of();
    for (int i = degree() - 1; i >= 0; i--) {
      Rational carry = product[degree() - 1].negate();
      System.arraycopy(product, 0, product, 1, degree() - 1);
      product[0] = Rational.ZERO;
      addMultiple(product, carry, modulus);
      addMultiple(product, a[i], b);
    }
    return product;
  }

  private static void addMultiple(Rational[] sum, Rational factor, Rational[] residue) {
    Budget.spend(sum.length);
    for (int i = 0; !factor.isZero() && i < sum.length; i++) {
      sum[i] = residue[i].isZero() ? sum[i] : sum[i].plus(factor.times(residue[i]));
    }
  }

  Rational[] evaluate(Polynomial p, Rational[][] point) {
    BitSet zero = new BitSet();
    List<Map<Long, Rational[]>> powers = new ArrayList<>();
    for (int v = 0; v < point.length; v++) {
      zero.set(v, vanishesFrom(point[v], 0));
      powers.add(new HashMap<>(Map.of(1L, point[v])));
    }
    Polynomial rest = p.restrict(zero);
    Rational[] sum = of();
    for (int t = 0; t < rest.size(); t++) {
      Rational[] monomial = of(Rational.ONE);
      for (int v = 0; v < rest.width; v++) {
        if (rest.exponent(t, v) > 0) {
          monomial = times(monomial, power(powers.get(v), rest.exponent(t, v)));
        }
      }
      addMultiple(sum, Rational.of(rest.coefficients[t], BigInteger.ONE), monomial);
    }
    return sum;
  }

  private Rational[] power(Map<Long, Rational[]> known, long e) {
    Rational[] power = known.get(e);
    if (power == null) {
      power = times(power(known, e / 2), power(known, e - e / 2));
      known.put(e, power);
    }
    return power;
  }
}
