package rescert.certifier;

import java.math.BigInteger;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Reads the polynomials of a trace. */
final class Terms {
  private Terms() {}

  static Polynomial polynomial(Json json, int variables) {
    Json[] terms = json.items();
    BigInteger[] coefficients = new BigInteger[terms.length];
    for (int t = 0; t < terms.length; t++) {
      coefficients[t] = coefficient(terms[t]).integer();
    }
    return withCoefficients(json, variables, coefficients);
  }

  static Json coefficient(Json term) {
    term.check(term.length() > 0, "format.type", "has a term without a coefficient");
    return term.items()[0];
  }

  /** Reads the exponents of a polynomial whose coefficients are given. Terms keep their order. */
  static Polynomial withCoefficients(Json json, int variables, BigInteger[] coefficients) {
    Budget.check(Limit.TERMS, coefficients.length * Math.max(1, variables / 12.0));
    long[] exponents = new long[Math.multiplyExact(coefficients.length, variables)];
    Polynomial p = new Polynomial(variables, exponents, coefficients);
    p.payForPass();
    Json[] terms = json.items();
    for (int t = 0; t < terms.length; t++) {
      Json[] term = terms[t].items();
      json.check(coefficients[t].signum() != 0, "format.polynomial", "has a coefficient 0");
      json.check(term.length <= variables + 1, "format.polynomial", "has a variable that the goal lacks");
      for (int i = 1; i < term.length; i++) {
        long exponent = term[i].count();
        json.check(exponent >= 0, "format.polynomial", "has a negative exponent");
        json.check(exponent > 0 || i < term.length - 1, "format.polynomial", "has a term that ends in 0");
        exponents[t * variables + i - 1] = exponent;
      }
      json.check(t == 0 || p.compareTerms(t - 1, t) > 0, "format.polynomial", "has terms that do not fall in lexicographic order");
    }
    Sum.checkExponents(exponents);
    return p;
  }

  static Polynomial normal(Json json, int variables) {
    Polynomial p = polynomial(json, variables);
    json.check(!p.isZero() && p.normal().equals(p), "format.normal", "must have coprime coefficients, the first of them positive");
    return p;
  }

  /** Reads an optional polynomial that is 1 if left out. */
  static Polynomial orOne(Json step, String key, int variables) {
    Json json = step.optional(key);
    return json == null ? Polynomial.ONE : polynomial(json, variables);
  }

  /** Returns Σ c_j·basis_j for a combination, which is 0 if it is left out. */
  static Polynomial combination(@Nullable Json json, List<Polynomial> basis, int variables) {
    if (json == null) {
      return Polynomial.ZERO;
    }
    Sum sum = new Sum(variables);
    int previous = -1;
    for (Json item : json.items()) {
      Json[] pair = item.pair();
      int j = pair[0].index(basis.size());
      json.check(j > previous, "format.order", "must have strictly ascending indices");
      Polynomial multiplier = polynomial(pair[1], variables);
      json.check(!multiplier.isZero(), "format.type", "has a multiplier 0");
      sum.add(multiplier, basis.get(j));
      previous = j;
    }
    return sum.value();
  }
}
