package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/**
 * A sum of terms c/∏ (s + a)^k. Most candidate poles cancel, and in this form they do so without a
 * common denominator ever being built.
 */
final class PartialFractions {
  private BigFraction constant = BigFraction.ZERO;

  /** For each a, the coefficient of 1/(s + a)^k by k. */
  private final SortedMap<BigFraction, TreeMap<Integer, BigFraction>> parts = new TreeMap<>();

  /** Adds one term, given the power of each s + a. */
  void add(BigFraction coefficient, Map<BigFraction, Integer> orders) {
    constant = orders.isEmpty() ? constant.add(coefficient) : constant;
    for (Map.Entry<BigFraction, Integer> pole : orders.entrySet()) {
      Meter.charge(50L * orders.size());
      // The Taylor series of the other factors at the pole.
      BigFraction[] series = new BigFraction[pole.getValue()];
      Arrays.setAll(series, d -> d == 0 ? coefficient : BigFraction.ZERO);
      for (Map.Entry<BigFraction, Integer> other : orders.entrySet()) {
        BigFraction gap = other.getKey().subtract(pole.getKey());
        for (int k = 0; !gap.isZero() && k < other.getValue(); k++) {
          for (int d = 0; d < series.length; d++) {
            series[d] = (d == 0 ? series[0] : series[d].subtract(series[d - 1])).divide(gap);
          }
        }
      }
      TreeMap<Integer, BigFraction> part =
          parts.computeIfAbsent(pole.getKey(), a -> new TreeMap<>());
      for (int d = 0; d < series.length; d++) {
        part.merge(series.length - d, series[d], BigFraction::add);
      }
    }
  }

  /** The sum in lowest terms. */
  TopologicalZeta function() {
    List<TopologicalZeta.Pole> poles = new ArrayList<>();
    Polynomial denominator = Polynomial.ONE;
    BigInteger scale = constant.getDenominator();
    for (Map.Entry<BigFraction, TreeMap<Integer, BigFraction>> part : parts.entrySet()) {
      TreeMap<Integer, BigFraction> terms = part.getValue();
      terms.values().removeIf(BigFraction::isZero);
      for (BigFraction c : terms.values()) {
        scale = scale.multiply(c.getDenominator().divide(scale.gcd(c.getDenominator())));
      }
      if (!terms.isEmpty()) {
        poles.add(new TopologicalZeta.Pole(part.getKey().negate(), terms.lastKey()));
        denominator = denominator.multiply(linear(part.getKey()).pow(terms.lastKey()));
      }
    }
    Polynomial numerator = denominator.scale(constant.multiply(scale).getNumerator());
    for (Map.Entry<BigFraction, TreeMap<Integer, BigFraction>> part : parts.entrySet()) {
      for (Map.Entry<Integer, BigFraction> term : part.getValue().entrySet()) {
        int k = term.getKey();
        BigInteger c = term.getValue().multiply(scale).getNumerator();
        Polynomial cofactor = Division.quotient(denominator, linear(part.getKey()).pow(k));
        numerator =
            numerator.add(cofactor.scale(c.multiply(part.getKey().getDenominator().pow(k))));
      }
    }
    denominator = denominator.scale(scale);
    BigInteger common = Polynomials.commonTerm(List.of(numerator, denominator)).coefficient(0);
    return new TopologicalZeta(list(numerator, common), list(denominator, common), poles);
  }

  /** The primitive integer multiple of s + a. */
  private static Polynomial linear(BigFraction a) {
    return Polynomial.variable(0)
        .scale(a.getDenominator())
        .add(Polynomial.constant(a.getNumerator()));
  }

  private static List<BigInteger> list(Polynomial p, BigInteger divisor) {
    BigInteger[] coefficients = new BigInteger[p.degree(0) + 1];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int term = 0; term < p.size(); term++) {
      coefficients[p.exponent(term, 0)] = p.coefficient(term).divide(divisor);
    }
    return List.of(coefficients);
  }
}
