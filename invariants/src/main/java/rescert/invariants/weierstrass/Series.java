package rescert.invariants.weierstrass;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** A truncated power series, as its non-zero homogeneous parts by total degree. */
record Series(NavigableMap<Integer, Form> parts) {
  static Series zero() {
    return new Series(new TreeMap<>());
  }

  static Series of(RationalPolynomial p) {
    Polynomial numerator = p.numerator();
    Map<Integer, BitSet> degrees = new TreeMap<>();
    for (int term = 0; term < numerator.size(); term++) {
      int degree = 0;
      for (int v = 0; v < numerator.width(); v++) {
        degree = Math.addExact(degree, numerator.exponent(term, v));
      }
      degrees.computeIfAbsent(degree, key -> new BitSet()).set(term);
    }
    Series series = zero();
    degrees.forEach(
        (degree, terms) ->
            series.include(degree, Form.of(numerator.select(terms), p.denominator())));
    return series;
  }

  Form part(int degree) {
    return parts.getOrDefault(degree, Form.ZERO);
  }

  /** Adds a form of that degree in place. Only the maker of a series does this. */
  void include(int degree, Form form) {
    Form sum = part(degree).add(form);
    if (sum.isZero()) {
      parts.remove(degree);
    } else {
      parts.put(degree, sum);
    }
  }

  Series truncate(int order) {
    return new Series(new TreeMap<>(parts.headMap(order, true)));
  }

  Series multiply(Series other, int order) {
    Series product = zero();
    for (var left : parts.headMap(order, true).entrySet()) {
      for (var right : other.parts.headMap(order - left.getKey(), true).entrySet()) {
        product.include(left.getKey() + right.getKey(), left.getValue().multiply(right.getValue()));
      }
    }
    return product;
  }

  /** Replaces a variable by a series without a constant term, by Horner's rule. */
  Series substitute(int variable, Series value, int order) {
    NavigableMap<Integer, Form> kept = parts.headMap(order, true);
    int top = 0;
    for (Form form : kept.values()) {
      top = Math.max(top, form.degree(variable));
    }
    Series image = zero();
    for (int power = top; power >= 0; power--) {
      // The factors still to come raise the degree by at least this power.
      image = image.multiply(value, order - power);
      for (var part : kept.tailMap(Math.min(power, order), true).entrySet()) {
        image.include(part.getKey() - power, part.getValue().coefficient(variable, power));
      }
    }
    return image;
  }

  RationalPolynomial polynomial() {
    Form sum = Form.ZERO;
    for (Form form : parts.values()) {
      sum = sum.add(form);
    }
    return new RationalPolynomial(sum.numerator(), sum.denominator());
  }
}
