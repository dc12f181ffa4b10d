package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tests the polynomial operations against evaluation at points. */
class AlgebraTest {
  private final Random random = new Random(1);

  @BeforeEach
  void openBudget() {
    Budget.open(Limits.DEFAULT, 0);
  }

  /** Coefficients are small, near the ends of an int or a long, or far beyond. */
  private BigInteger coefficient() {
    int[] sizes = {2, 2, 31, 32, 62, 63, 64, 130};
    BigInteger c = BigInteger.ONE.shiftLeft(sizes[random.nextInt(sizes.length)]);
    c = c.subtract(BigInteger.valueOf(random.nextInt(3)));
    return random.nextBoolean() ? c : c.negate();
  }

  private Polynomial polynomial(int terms) {
    Polynomial p = Polynomial.ZERO;
    for (int t = 0; t < terms; t++) {
      p =
          p.plus(
              Polynomial.monomial(coefficient(), random.longs(random.nextInt(4), 0, 4).toArray()));
    }
    return p;
  }

  private List<BigInteger> point() {
    return Lists.of(3, v -> new BigInteger(40, random).setBit(40));
  }

  private static BigInteger at(Polynomial p, List<BigInteger> point) {
    BigInteger sum = BigInteger.ZERO;
    for (Term term : p.terms()) {
      BigInteger value = term.coefficient();
      for (int v = 0; v < point.size(); v++) {
        value = value.multiply(point.get(v).pow((int) term.exponent(v)));
      }
      sum = sum.add(value);
    }
    return sum;
  }

  @Test
  void sumsProductsAndPowersEvaluateRightly() {
    for (int i = 0; i < 300; i++) {
      Polynomial p = polynomial(random.nextInt(12));
      Polynomial q = polynomial(random.nextInt(5));
      List<BigInteger> x = point();
      int e = random.nextInt(5);
      assertEquals(at(p, x).add(at(q, x)), at(p.plus(q), x));
      assertEquals(at(p, x).multiply(at(q, x)), at(p.times(q), x));
      assertEquals(at(p, x).multiply(at(q, x).pow(e)), at(Expansion.timesPower(p, q, e), x));
    }
  }

  @Test
  void aCoefficientMayOutgrowALongOneProductAtATime() {
    for (long c : new long[] {Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      Polynomial p = Polynomial.monomial(BigInteger.valueOf(c));
      Polynomial q = Polynomial.monomial(BigInteger.valueOf(Integer.MIN_VALUE));
      Sum sum = new Sum();
      for (int i = 0; i < 9; i++) {
        sum.add(p, q);
      }
      assertEquals(Polynomial.monomial(BigInteger.valueOf(-9 * c).shiftLeft(31)), sum.value());
    }
  }

  @Test
  void substitutionClearsTheDenominatorByTheDegree() {
    for (int i = 0; i < 300; i++) {
      Polynomial p = polynomial(1 + random.nextInt(8));
      Polynomial a = polynomial(random.nextInt(5));
      Polynomial b = polynomial(1 + random.nextInt(3));
      List<BigInteger> x = point();
      int k = (int) p.terms().stream().mapToLong(t -> t.exponent(1)).max().orElse(0);
      BigInteger expected = BigInteger.ZERO;
      for (Term term : p.terms()) {
        int e = (int) term.exponent(1);
        BigInteger rest =
            at(new Polynomial(List.of(term)), List.of(x.get(0), BigInteger.ONE, x.get(2)));
        expected = expected.add(rest.multiply(at(a, x).pow(e)).multiply(at(b, x).pow(k - e)));
      }
      assertEquals(expected, at(Expansion.substitute(p, 1, a, b), x));
    }
  }

  @Test
  void equalityIgnoresTheOrderOfTermsAndNothingElse() {
    for (int i = 0; i < 100; i++) {
      Polynomial p = polynomial(6);
      List<Term> terms = new ArrayList<>(p.terms());
      Collections.shuffle(terms, random);
      assertEquals(p, new Polynomial(terms));
      assertEquals(p.hashCode(), new Polynomial(terms).hashCode());
      int t = random.nextInt(terms.size());
      terms.set(t, new Term(terms.get(t).coefficient().negate(), terms.get(t).exponents()));
      assertNotEquals(p, new Polynomial(terms));
    }
  }

  @Test
  void stripRemovesContentSignAndPowersOfUnits() {
    Polynomial p =
        Polynomial.monomial(BigInteger.valueOf(4), 1, 5)
            .plus(Polynomial.monomial(BigInteger.valueOf(-6), 2, 3));
    Polynomial stripped =
        Polynomial.monomial(BigInteger.valueOf(3), 2)
            .plus(Polynomial.monomial(BigInteger.valueOf(-2), 1, 2));
    assertEquals(stripped, p.strip(1, 2));
  }

  @Test
  void theJacobianIsTheDeterminantOfTheDerivatives() {
    for (int i = 0; i < 40; i++) {
      List<Polynomial> rows = Lists.of(3, r -> polynomial(5));
      List<BigInteger> x = point();
      x.set(2, BigInteger.ZERO);
      BigInteger sarrus = BigInteger.ZERO;
      for (int shift = 0; shift < 3; shift++) {
        BigInteger down = BigInteger.ONE;
        BigInteger up = BigInteger.ONE;
        for (int r = 0; r < 3; r++) {
          down = down.multiply(at(rows.get(r).derivative((shift + r) % 3), x));
          up = up.multiply(at(rows.get(r).derivative((shift + 3 - r) % 3), x));
        }
        sarrus = sarrus.add(down).subtract(up);
      }
      assertEquals(sarrus, at(Expansion.jacobian(rows, new int[] {0, 1, 2}, new int[] {2}), x));
    }
  }

  @Test
  void anExponentNeverWraps() {
    Polynomial p = Polynomial.monomial(BigInteger.ONE, 1L << 62);
    assertThrows(ArithmeticException.class, () -> p.times(p));
    assertThrows(ArithmeticException.class, () -> Expansion.timesPower(Polynomial.ONE, p, 4));
  }
}
