package rescert.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** What a search may read from a checked fan. */
class SubdivisionTest {
  private static final Polynomial X2 = Polynomial.power(0, 2);
  private static final Polynomial Y3 = Polynomial.power(1, 3);

  @Test
  void theCuspHasTwoVerticesAndAnEdge() {
    Subdivision fan = star(X2.subtract(Y3), 3, 2, true);
    assertTrue(fan.isWeighted());
    assertEquals(List.of(0, 1), fan.variables());
    assertEquals(List.of(Pair.NONE, Pair.NONE, new Pair(6, 5)), fan.pairs());
    assertEquals(
        List.of(X2, Y3.negate(), X2.subtract(Y3)),
        fan.faces().stream().map(face -> face.polynomials().get(0)).toList());
    assertEquals(List.of(true, true, false), fan.faces().stream().map(Face::isTrivial).toList());
    assertEquals(1, fan.coneOf(new Cone(1, 2)));
    assertNotEquals(new Cone(0, 2), new Cone(1, 2));
    assertEquals(-1, fan.coneOf(new Cone(0)));
  }

  @Test
  void theOrbitsOfOneFaceAscend() {
    Subdivision fan = star(X2, 1, 1, false);
    assertFalse(fan.isWeighted());
    assertEquals("[[0, 2], [1, 2], [2]]", fan.faces().get(0).orbits().toString());
    Goal face = fan.faces().get(0).goal();
    assertTrue(face.isFace() && !face.isLocal(0));
    assertEquals(List.of(new Factor(Polynomial.ONE, 1)), face.factors());
    assertEquals(0, face.stack().depth());
  }

  private static Subdivision star(Polynomial f, long a, long b, boolean weighted) {
    List<RationalPolynomial> input = List.of(new RationalPolynomial(f, BigInteger.ONE));
    List<BigFraction> origin = List.of(BigFraction.ZERO, BigFraction.ZERO);
    Germ germ = new Germ(List.of("x", "y"), input, origin, false, null);
    Goal goal = new Problem(germ, Refutation.PLAIN).goal();
    assertFalse(goal.isFace());
    Matrix rays = Matrix.of(new long[][] {{0, 1}, {1, 0}, {a, b}});
    return Subdivision.check(
        goal, List.of(0, 1), rays, List.of(new Cone(0, 2), new Cone(1, 2)), weighted);
  }
}
