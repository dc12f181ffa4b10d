package rescert.report.chart;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Factor;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Evaluates both sides of a chart's identity modulo a prime. */
record Residues(int p) {
  /** A random point of the chart, or null if none turns up. */
  long[] point(Pullback chart, Random random) {
    for (int trial = 0; trial < 10_000; trial++) {
      long[] point = random.longs(chart.width(), 1, p).toArray();
      if (chart.transform().equations().stream().allMatch(h -> value(h, point) == 0)
          && chart.inverted().stream().noneMatch(u -> value(u, point) == 0)) {
        return point;
      }
    }
    return null;
  }

  List<Long> left(Germ germ, Pullback chart, long[] point) {
    long[] image = new long[chart.map().size()];
    for (int v = 0; v < image.length; v++) {
      long centre = v < germ.point().size() ? value(germ.point().get(v)) : 0;
      image[v] = (centre + value(chart.map().get(v), point)) % p;
    }
    List<Long> values = new ArrayList<>();
    for (RationalPolynomial f : germ.polynomials()) {
      values.add(value(f.numerator(), image) * power(residue(f.denominator()), -1) % p);
    }
    return germ.ideal() ? values : List.of(values.stream().reduce(1L, (a, b) -> a * b % p));
  }

  List<Long> right(Pullback chart, long[] point) {
    Transform transform = chart.transform();
    long common = value(transform.monomial(), point);
    for (Factor factor : transform.factors()) {
      common = common * power(value(factor.polynomial(), point), factor.multiplicity()) % p;
    }
    List<Long> values = new ArrayList<>();
    for (List<Product> row : chart.unit()) {
      long sum =
          IntStream.range(0, row.size())
              .mapToLong(
                  j -> value(row.get(j), point) * value(transform.generators().get(j), point))
              .sum();
      values.add(common * sum % p);
    }
    return values;
  }

  private long value(Product product, long[] point) {
    long value = value(product.constant());
    for (Map.Entry<Polynomial, Long> base : product.powers().entrySet()) {
      value = value * power(value(base.getKey(), point), base.getValue()) % p;
    }
    return value;
  }

  private long value(Polynomial f, long[] point) {
    long sum = 0;
    for (int term = 0; term < f.size(); term++) {
      long value = residue(f.coefficient(term));
      for (int v = 0; v < f.width(); v++) {
        value = value * power(point[v], f.exponent(term, v)) % p;
      }
      sum += value;
    }
    return sum % p;
  }

  private long value(BigFraction q) {
    return residue(q.getNumerator()) * power(residue(q.getDenominator()), -1) % p;
  }

  private long residue(BigInteger n) {
    return n.mod(BigInteger.valueOf(p)).longValue();
  }

  private long power(long base, long exponent) {
    if (base == 0) {
      assertTrue(exponent >= 0, "division by zero");
      return exponent == 0 ? 1 : 0;
    }
    long result = 1;
    for (long e = Math.floorMod(exponent, p - 1), square = base; e > 0; e /= 2) {
      result = e % 2 == 1 ? result * square % p : result;
      square = square * square % p;
    }
    return result;
  }
}
