package rescert.invariants.constructible;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

class ConstructibleSetsTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);
  private static final Polynomial Z = Polynomial.variable(2);

  private final ConstructibleSets sets = new ConstructibleSets();

  private static Polynomial plus(Polynomial p, long constant) {
    return p.add(Polynomials.constant(constant));
  }

  private long euler(List<Polynomial> zeros, List<Polynomial> nonzeros) {
    return sets.euler(sets.set(3, zeros, nonzeros)).longValueExact();
  }

  private boolean isInhabited(List<Polynomial> zeros, List<Polynomial> nonzeros) {
    return sets.isInhabited(sets.set(3, zeros, nonzeros));
  }

  @Test
  void cubicsByTheirSingularPoints() {
    Polynomial cusp = Y.pow(2).subtract(X.pow(3));
    assertEquals(-1, euler(List.of(plus(cusp.add(X), 1)), List.of()));
    assertEquals(0, euler(List.of(cusp.subtract(X.pow(2))), List.of()));
    assertEquals(1, euler(List.of(cusp), List.of()));
  }

  @Test
  void aMilnorFibreIsABouquetOfSpheres() {
    Polynomial fibre = plus(X.pow(3).add(Y.pow(4)).add(Z.pow(5)), -1);
    assertEquals(1 + 2 * 3 * 4, euler(List.of(fibre), List.of()));
    assertEquals(3 * 4 * 5, euler(List.of(fibre), List.of(X, Y, Z)));
  }

  @Test
  void pointsAreCountedOnceAndWithTheirConjugates() {
    List<Polynomial> tower = List.of(plus(X.pow(2), -2).pow(2), plus(Y.pow(4), -4), Z);
    assertEquals(8, euler(tower, List.of()));
    assertEquals(6, euler(tower, List.of(X.subtract(Y))));
    assertEquals(
        Set.of(plus(Polynomial.power(3, 2), -2)), sets.values(sets.set(3, tower, List.of()), X));
  }

  @Test
  void characteristicZeroIsNotEmptiness() {
    List<Polynomial> hyperbola = List.of(plus(X.multiply(Y), -1), plus(Z.subtract(X), -1));
    assertEquals(0, euler(hyperbola, List.of()));
    assertTrue(isInhabited(hyperbola, List.of()));
    assertFalse(isInhabited(hyperbola, List.of(plus(plus(Z, -1).multiply(Y), -1))));
  }

  private static Polynomial random(Random random) {
    Polynomial p = Polynomial.ZERO;
    for (int term = 0; term < 3; term++) {
      int[] exponent = {random.nextInt(3), random.nextInt(3), random.nextInt(4) / 3};
      p = p.add(Polynomial.term(BigInteger.valueOf(random.nextInt(5) - 2), exponent));
    }
    return p;
  }

  @Property(tries = 60, seed = "1")
  void aCaseDistinctionAddsUp(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial p = random(random);
    Polynomial q = random(random);
    assertEquals(
        euler(List.of(p), List.of(X)),
        euler(List.of(p, q), List.of(X)) + euler(List.of(p), List.of(X, q)));
  }

  @Property(tries = 60, seed = "2")
  void aShearChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial> system = List.of(random(random), random(random), X, Y);
    List<Polynomial> sheared =
        system.stream().map(p -> p.substitute(0, plus(X.add(Y), 1), Polynomial.ONE)).toList();
    assertEquals(
        euler(system.subList(0, 1), system.subList(1, 4)),
        euler(sheared.subList(0, 1), sheared.subList(1, 4)));
    assertEquals(
        isInhabited(system.subList(0, 2), system.subList(2, 4)),
        isInhabited(sheared.subList(0, 2), sheared.subList(2, 4)));
  }
}
