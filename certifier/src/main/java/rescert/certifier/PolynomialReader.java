package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Reads the polynomials of a trace in so many variables. Terms keep their order. */
record PolynomialReader(int variables) {
  Polynomial polynomial(Json json) {
    return polynomial(json, Json::integer);
  }

  Polynomial polynomial(Json json, Function<Json, BigInteger> coefficient) {
    Budget.check(Limit.TERMS, json.length());
    List<Term> terms = new ArrayList<>(json.length());
    long[] previous = {Long.MAX_VALUE};
    for (Json term : json.items()) {
      json.check(term.length() > 0, "format.type");
      BigInteger c = coefficient.apply(term.item(0));
      json.check(c.signum() != 0 && term.length() <= variables + 1, "format.polynomial");
      long[] exponents = new long[term.length() - 1];
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = term.item(v + 1).exponent();
        json.check(exponents[v] >= (v == exponents.length - 1 ? 1 : 0), "format.polynomial");
      }
      json.check(Arrays.compare(previous, exponents) > 0, "format.polynomial");
      terms.add(new Term(c, exponents));
      previous = exponents;
    }
    return new Polynomial(terms);
  }

  Polynomial normal(Json json) {
    Polynomial p = polynomial(json);
    json.check(!p.isZero() && p.strip().equals(p), "format.normal");
    return p;
  }

  /** Reads an optional polynomial that is 1 if left out. */
  Polynomial orOne(Json step, String key) {
    return step.has(key) ? polynomial(step.optional(key)) : Polynomial.ONE;
  }

  /** Returns Σ c_j·basis_j. */
  Polynomial combination(Json json, List<Polynomial> basis) {
    Sum sum = new Sum();
    for (Json pair : json.indexedPairs(basis.size())) {
      json.check(pair.item(1).length() > 0, "format.type");
      sum.add(polynomial(pair.item(1)), pair.item(0).in(basis));
    }
    return sum.value();
  }
}
