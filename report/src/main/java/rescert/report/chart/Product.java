package rescert.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/**
 * A rational function as a constant times integer powers of polynomials. Composite maps keep this
 * form, in which they stay short even when their exponents are large.
 *
 * @param powers for each base its exponent, never 0. A base is a variable, or else is normal and
 *     divisible by no variable
 */
record Product(BigFraction constant, Map<Polynomial, Long> powers) {
  static final Product ZERO = of(BigFraction.ZERO);
  static final Product ONE = of(BigFraction.ONE);

  static Product of(BigFraction constant) {
    return new Product(constant, Map.of());
  }

  static Product of(Polynomial p) {
    if (p.isZero()) {
      return ZERO;
    }
    int[] divisor = new int[p.width()];
    long[] orders = new long[p.width()];
    for (int v = 0; v < divisor.length; v++) {
      orders[v] = p.order(v);
      divisor[v] = -p.order(v);
    }
    Polynomial base = p.shift(divisor).normal();
    BigFraction content = new BigFraction(p.coefficient(0), base.coefficient(0));
    return monomial(orders)
        .times(new Product(content, base.isConstant() ? Map.of() : Map.of(base, 1L)));
  }

  static Product monomial(long[] exponent) {
    Map<Polynomial, Long> powers = new LinkedHashMap<>();
    for (int v = 0; v < exponent.length; v++) {
      if (exponent[v] != 0) {
        powers.put(Polynomial.variable(v), exponent[v]);
      }
    }
    return new Product(BigFraction.ONE, powers);
  }

  /**
   * The first term of a polynomial that is not 0. First terms multiply, so they give the quotient
   * of two products that are known to differ by a term.
   */
  static Product leading(Polynomial p) {
    return of(Polynomial.term(p.coefficient(0), p.exponents(0, p.width())));
  }

  boolean isZero() {
    return constant.isZero();
  }

  Product times(Product other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Map<Polynomial, Long> sums = new LinkedHashMap<>(powers);
    other.powers.forEach(
        (base, e) -> sums.put(base, Math.addExact(e, sums.getOrDefault(base, 0L))));
    sums.values().removeAll(Collections.singleton(0L));
    return new Product(constant.multiply(other.constant), sums);
  }

  Product over(Product other) {
    return times(other.pow(-1));
  }

  Product pow(long exponent) {
    if (exponent == 0) {
      return ONE;
    }
    Map<Polynomial, Long> raised = new LinkedHashMap<>();
    powers.forEach((base, e) -> raised.put(base, Math.multiplyExact(e, exponent)));
    if (constant.abs().equals(BigFraction.ONE)) {
      return new Product(exponent % 2 == 0 ? BigFraction.ONE : constant, raised);
    }
    long bits = constant.getNumerator().bitLength() + (long) constant.getDenominator().bitLength();
    long words = Math.multiplyExact(bits, Math.abs(exponent)) / 64;
    Meter.charge(Math.multiplyExact(words, words));
    return new Product(constant.pow(Math.toIntExact(exponent)), raised);
  }

  /** Multiplies out only what the two summands do not share. */
  Product plus(Product other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Product shared = gcd(other);
    BigFraction ratio = other.constant.divide(constant);
    Polynomial sum =
        over(shared)
            .expanded()
            .scale(ratio.getDenominator())
            .add(other.over(shared).expanded().scale(ratio.getNumerator()));
    return shared.times(of(sum)).times(of(constant.divide(ratio.getDenominator())));
  }

  /** Each base to the lesser of its two exponents. */
  Product gcd(Product other) {
    List<Polynomial> bases = new ArrayList<>(powers.keySet());
    bases.addAll(other.powers.keySet());
    Map<Polynomial, Long> least = new LinkedHashMap<>();
    for (Polynomial base : bases) {
      long e = Math.min(powers.getOrDefault(base, 0L), other.powers.getOrDefault(base, 0L));
      if (e != 0) {
        least.put(base, e);
      }
    }
    return new Product(BigFraction.ONE, least);
  }

  Product denominator() {
    return gcd(ONE).pow(-1);
  }

  /** The composite with a map, which is given by its effect on polynomials. */
  Product after(Function<Polynomial, Product> map) {
    Product image = of(constant);
    for (Map.Entry<Polynomial, Long> power : powers.entrySet()) {
      image = image.times(map.apply(power.getKey()).pow(power.getValue()));
    }
    return image;
  }

  private Polynomial expanded() {
    Polynomial product = Polynomial.ONE;
    for (Map.Entry<Polynomial, Long> power : powers.entrySet()) {
      product = product.multiply(power.getKey().pow(Math.toIntExact(power.getValue())));
    }
    return product;
  }
}
