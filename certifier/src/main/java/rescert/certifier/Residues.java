package rescert.certifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Polynomials in t over the rationals, modulo a monic one. A residue lists its coefficients in
 * ascending degree, and does not end in 0.
 */
record Residues(List<Rational> modulus) {
  /** Returns sum + a·b. */
  List<Rational> addProduct(List<Rational> sum, List<Rational> a, List<Rational> b) {
    List<Rational> result = new ArrayList<>(sum);
    result.addAll(Collections.nCopies(a.size() + b.size(), Rational.ZERO));
    for (int i = 0; i < a.size(); i++) {
      addMultiple(result, i, a.get(i), b);
    }
    while (result.size() >= modulus.size() || (!result.isEmpty() && last(result).isZero())) {
      addMultiple(result, result.size() - modulus.size(), last(result).negate(), modulus);
      result.remove(result.size() - 1);
    }
    return result;
  }

  static Rational last(List<Rational> coefficients) {
    return coefficients.get(coefficients.size() - 1);
  }

  /** Adds factor·t^shift·p to the sum. */
  private static void addMultiple(
      List<Rational> sum, int shift, Rational factor, List<Rational> p) {
    Budget.spend(factor.isZero() ? 2 : 20.0 * p.size());
    for (int i = 0; !factor.isZero() && i < p.size(); i++) {
      sum.set(shift + i, sum.get(shift + i).plus(factor.times(p.get(i))));
    }
  }

  List<Rational> evaluate(Polynomial p, List<List<Rational>> point) {
    List<Map<Long, List<Rational>>> powers = Lists.map(point, x -> new HashMap<>(Map.of(1L, x)));
    for (int v = 0; v < point.size(); v++) {
      p = point.get(v).isEmpty() ? p.restrict(v) : p;
    }
    List<Rational> sum = List.of();
    for (Term term : p.terms()) {
      List<Rational> monomial = List.of(Rational.ONE);
      for (int v = 0; v < point.size(); v++) {
        if (term.exponent(v) > 0) {
          monomial = addProduct(List.of(), monomial, power(powers.get(v), term.exponent(v)));
        }
      }
      sum = addProduct(sum, List.of(Rational.of(term.coefficient())), monomial);
    }
    return sum;
  }

  private List<Rational> power(Map<Long, List<Rational>> known, long e) {
    List<Rational> power = known.get(e);
    if (power == null) {
      power = addProduct(List.of(), power(known, e / 2), power(known, e - e / 2));
      known.put(e, power);
    }
    return power;
  }
}
