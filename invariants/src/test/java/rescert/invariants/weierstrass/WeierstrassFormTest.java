package rescert.invariants.weierstrass;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

class WeierstrassFormTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);
  private static final Polynomial Z = Polynomial.variable(2);

  private static RationalPolynomial whole(Polynomial p) {
    return new RationalPolynomial(p, BigInteger.ONE);
  }

  @Test
  void theShiftIsTheSeriesRootWhoseCoefficientsAreCatalanNumbers() {
    WeierstrassForm form = WeierstrassForm.of(whole(X.add(X.pow(2)).add(Y)), 2, 6);
    Polynomial root = Polynomial.ZERO;
    int[] catalan = {1, 1, 2, 5, 14, 42};
    for (int k = 0; k < catalan.length; k++) {
      root = root.subtract(Y.pow(k + 1).scale(BigInteger.valueOf(catalan[k])));
    }
    assertEquals(whole(root), form.shift());
    assertEquals(whole(X), form.weierstrass());
  }

  @Test
  void aPurePowerNeedsNoModification() {
    WeierstrassForm form = WeierstrassForm.of(whole(X.multiply(Y).add(Z.pow(2))), 3, 4);
    assertEquals(new LinearModification(2, List.of(0, 0, 0)), form.modification());
  }

  @Test
  void theDirectionAvoidsEveryTangentLine() {
    Polynomial lines = X.multiply(Y).multiply(X.subtract(Y)).multiply(X.add(Y));
    assertEquals(List.of(0, 2), WeierstrassForm.of(whole(lines), 2, 4).modification().slopes());
  }

  @Test
  void aUnitHasHeightZero() {
    WeierstrassForm form = WeierstrassForm.of(whole(Polynomial.ONE.add(X)), 1, 3);
    assertEquals(0, form.height());
    assertEquals(whole(Polynomial.ONE), form.weierstrass());
    assertEquals(whole(Polynomial.ONE.add(X)), form.unit());
  }

  @Test
  void anOrderBelowTheHeightKeepsTheApex() {
    assertEquals(whole(X.pow(5)), WeierstrassForm.of(whole(X.pow(5)), 1, 2).weierstrass());
  }

  @Property(tries = 60, seed = "5")
  void theFormHasThePapersShapeAndMultipliesBack(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial f = Z.pow(4);
    for (int term = 0; term < 4; term++) {
      int[] exponent = {random.nextInt(3), random.nextInt(3), random.nextInt(2)};
      f = f.add(Polynomial.term(BigInteger.valueOf(random.nextInt(9) - 4), exponent));
    }
    int order = 4 + random.nextInt(2);
    WeierstrassForm form = WeierstrassForm.of(new RationalPolynomial(f, BigInteger.TWO), 3, order);

    var powers = form.weierstrass().numerator().coefficients(form.modification().primary());
    assertEquals(form.height(), powers.lastKey());
    assertEquals(Polynomial.constant(form.weierstrass().denominator()), powers.get(form.height()));
    assertFalse(powers.containsKey(form.height() - 1));
    assertEquals(0, lowestDegree(form.unit().numerator()));

    // Without truncation, and through fresh variables, so that all change at once.
    Polynomial image = f;
    BigInteger denominator = BigInteger.TWO;
    for (int v = 0; v < 3; v++) {
      image = image.substitute(v, Polynomial.variable(3 + v), Polynomial.ONE);
    }
    for (int v = 0; v < 3; v++) {
      RationalPolynomial value = form.change().get(v);
      denominator = denominator.multiply(value.denominator().pow(image.degree(3 + v)));
      image = image.substitute(3 + v, value.numerator(), Polynomial.constant(value.denominator()));
    }
    Polynomial product = form.weierstrass().numerator().multiply(form.unit().numerator());
    BigInteger common = form.weierstrass().denominator().multiply(form.unit().denominator());
    assertTrue(lowestDegree(image.scale(common).subtract(product.scale(denominator))) > order);
  }

  private static int lowestDegree(Polynomial p) {
    int lowest = Integer.MAX_VALUE;
    for (int term = 0; term < p.size(); term++) {
      lowest = Math.min(lowest, Arrays.stream(p.exponents(term, 3)).sum());
    }
    return lowest;
  }
}
