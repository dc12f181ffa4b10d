package rescert.kernel.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Holds the arithmetic against evaluation at a point with large coordinates. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class PolynomialTest {
  private static final int WIDTH = 4;
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);

  private final BigInteger[] point =
      IntStream.range(0, WIDTH)
          .mapToObj(v -> new BigInteger(40, new Random(v)))
          .toArray(BigInteger[]::new);

  @Property(seed = "1")
  void ringOperationsCommuteWithEvaluation(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = any(random);
    Polynomial q = any(random);
    int power = random.nextInt(5);
    assertEquals(value(p).add(value(q)), value(p.add(q)));
    assertEquals(value(p).subtract(value(q)), value(p.subtract(q)));
    assertEquals(value(p).multiply(value(q)), value(p.multiply(q)));
    assertEquals(value(p).pow(power), value(p.pow(power)));
    assertEquals(
        value(p).multiply(BigInteger.valueOf(power)), value(p.scale(BigInteger.valueOf(power))));
    assertEquals(p, p.add(q).subtract(q));
    assertEquals(p.hashCode(), p.add(q).subtract(q).hashCode());
  }

  @Property(seed = "2")
  void substitutionClearsItsDenominator(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = any(random);
    Polynomial quotient = any(random);
    Polynomial denominator = any(random);
    int v = random.nextInt(WIDTH);
    BigInteger image = value(p.substitute(v, quotient.multiply(denominator), denominator));
    BigInteger cleared = value(denominator).pow(p.degree(v));
    point[v] = value(quotient);
    assertEquals(cleared.multiply(value(p)), image);
  }

  @Property(seed = "3")
  void theDerivativeObeysLeibniz(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = any(random);
    Polynomial q = any(random);
    int v = random.nextInt(WIDTH);
    assertEquals(Polynomial.ONE, Polynomial.variable(v).derivative(v));
    assertEquals(
        value(p.derivative(v).multiply(q).add(p.multiply(q.derivative(v)))),
        value(p.multiply(q).derivative(v)));
  }

  @Property(seed = "4")
  void coefficientsAndRestrictionsTakeItApart(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = any(random);
    int v = random.nextInt(WIDTH);
    var coefficients = p.coefficients(v);
    Polynomial sum = Polynomial.ZERO;
    for (var entry : coefficients.entrySet()) {
      assertEquals(0, entry.getValue().degree(v));
      sum = sum.add(entry.getValue().multiply(Polynomial.power(v, entry.getKey())));
    }
    assertEquals(p, sum);
    assertEquals(p.isZero() ? 0 : coefficients.firstKey(), p.order(v));
    assertEquals(p.isZero() ? 0 : coefficients.lastKey(), p.degree(v));
    assertEquals(
        coefficients.getOrDefault(0, Polynomial.ZERO),
        p.restrict(BitSet.valueOf(new long[] {1L << v})));
  }

  @Property(seed = "5")
  void multiplesHaveOneNormalForm(@ForAll long seed) {
    Polynomial p = any(new Random(seed)).multiply(X).add(Polynomial.ONE);
    Polynomial normal = p.coefficient(0).signum() > 0 ? p : p.negate();
    for (long factor : new long[] {1, -1, 6, Long.MIN_VALUE}) {
      assertEquals(normal, p.scale(BigInteger.valueOf(factor)).normal());
    }
  }

  @Example
  void theJacobianIsTheDeterminantOfThePartials() {
    Polynomial z = Polynomial.variable(2);
    List<Polynomial> rows = List.of(Y.add(X.multiply(z)), z.add(X.pow(2)), X.add(Y.multiply(z)));
    // The determinant of [z 1 x; 2x 0 1; 1 z y].
    Polynomial expected =
        Polynomial.ONE.subtract(z.pow(2)).add(X.scale(TWO).multiply(X.multiply(z).subtract(Y)));
    assertEquals(expected, Jacobian.determinant(rows, List.of(0, 1, 2), new BitSet()));
    BitSet zero = BitSet.valueOf(new long[] {1});
    assertEquals(expected.restrict(zero), Jacobian.determinant(rows, List.of(0, 1, 2), zero));
  }

  @Example
  void anExponentOutOfRangeFailsLoudly() {
    Polynomial high = Polynomial.power(0, Integer.MAX_VALUE);
    assertThrows(ArithmeticException.class, () -> high.multiply(X));
    assertThrows(ArithmeticException.class, () -> high.add(Y).multiply(X.add(Y)));
    assertThrows(ArithmeticException.class, () -> high.pow(4));
    assertThrows(ArithmeticException.class, () -> X.pow(-1));
    assertThrows(ArithmeticException.class, () -> X.shift(new int[] {0, -1}));
    assertThrows(ArithmeticException.class, () -> X.add(Y).shift(new int[] {-1}));
    assertThrows(ArithmeticException.class, () -> Polynomial.power(0, -1));
    assertThrows(ArithmeticException.class, () -> new Terms(1, 1).add(ONE, new int[] {-1}));
    assertThrows(IllegalArgumentException.class, () -> new RationalPolynomial(X, ZERO));
  }

  @Example
  void polynomialsDifferInExponentsOrCoefficients() {
    assertNotEquals(X, Y);
    assertNotEquals(X, X.negate());
    assertNotEquals(X.hashCode(), Y.hashCode());
    assertEquals("0", Polynomial.ZERO.toString());
    assertEquals("1*x0^2-2*x0*x1+1*x1^2", X.subtract(Y).pow(2).toString());
  }

  private static Polynomial any(Random random) {
    Terms terms = new Terms(WIDTH, 1);
    int used = random.nextInt(WIDTH + 1);
    int bits = List.of(2, 31, 63, 90).get(random.nextInt(4));
    for (int count = random.nextInt(7); count > 0; count--) {
      int[] exponent = new int[WIDTH];
      Arrays.setAll(exponent, v -> v < used ? random.nextInt(4) : 0);
      terms.add(new BigInteger(bits, random).subtract(ONE.shiftLeft(bits - 1)), exponent);
    }
    return terms.sum();
  }

  /** Also checks the form: falling terms, no coefficient 0, and no unused last variable. */
  private BigInteger value(Polynomial p) {
    assertTrue(p.isConstant() || p.degree(p.width() - 1) > 0);
    BigInteger sum = ZERO;
    for (int term = 0; term < p.size(); term++) {
      BigInteger product = p.coefficient(term);
      assertNotEquals(ZERO, product);
      assertTrue(
          term == 0 || Arrays.compare(p.exponents(term - 1, WIDTH), p.exponents(term, WIDTH)) > 0);
      for (int v = 0; v < WIDTH; v++) {
        product = product.multiply(point[v].pow(p.exponent(term, v)));
      }
      sum = sum.add(product);
    }
    return sum;
  }
}
