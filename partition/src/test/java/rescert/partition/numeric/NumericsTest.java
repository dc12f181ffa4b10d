package rescert.partition.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Polynomial;

class NumericsTest {
  private static final Precision PRECISION = Precision.ofDigits(100);
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);

  private static BigComplex number(double real, double imaginary) {
    return PRECISION.of(new Complex(real, imaginary));
  }

  private static Polynomial constant(int value) {
    return Polynomial.constant(BigInteger.valueOf(value));
  }

  @Property(tries = 50, seed = "1")
  void aRootIsPrincipalFarBeyondTheRangeOfDoubles(
      @ForAll @IntRange(min = -9, max = 9) int real,
      @ForAll @IntRange(min = 1, max = 9) int imaginary,
      @ForAll @IntRange(min = 2, max = 1_000_000) int degree) {
    BigComplex z = number(real, imaginary).multiply(number(0.1, 0).pow(5000));
    BigComplex root = z.root(degree);
    assertTrue(root.pow(degree).deviation(z) < 1e-80);
    BigComplex direction = root.divide(root.modulus());
    double angle = Math.atan2(direction.imaginary().doubleValue(), direction.getReal());
    assertEquals(Math.atan2(imaginary, real) / degree, angle, 1e-12);
  }

  @Test
  void thePrincipalSquareRootOfMinusFourIsTwoI() {
    assertTrue(number(-4, 0).root(2).deviation(number(0, 2)) < 1e-80);
  }

  @Test
  void cancellationGivesZeroButSmallnessDoesNot() {
    Position at = new Position(List.of(number(2, 0).root(2), number(0.1, 0).pow(900)));
    assertTrue(at.value(X.pow(2).subtract(constant(2))).isZero());
    assertEquals(-1800 * Math.log(10), at.value(Y.pow(2)).log(), 1e-9);
  }

  @Test
  void newtonFindsTheBranchOfASeriesAndGivesUpAtADoubleRoot() {
    Polynomial equation = Y.add(Y.pow(2)).add(X);
    Position start = new Position(List.of(number(0.09, 0), number(0, 0)));
    assertTrue(Newton.solve(equation, 1, start).get(1).deviation(number(-0.1, 0)) < 1e-80);
    assertNull(Newton.solve(equation, 1, start.with(1, number(-0.5, 0))));
  }

  @Test
  void projectionCopesWithMultipleAndDependentEquationsAndRefusesContradictions() {
    Polynomial line = X.subtract(Y);
    Position start = new Position(List.of(number(1.1, 0), number(0.9, 0)));
    Position foot = Newton.project(List.of(line.pow(3), line.pow(2).multiply(X)), start);
    assertTrue(foot.get(0).deviation(foot.get(1)) < 1e-9);
    assertEquals(1, foot.get(0).getReal(), 0.05);
    assertNull(Newton.project(List.of(line, line.add(constant(1))), start));
  }
}
