package rescert.invariants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import rescert.api.ParseOptions;

class InvariancePropertiesTest {
  private static final ParseOptions PLANE = ParseOptions.DEFAULT.withVariables("x,y");
  private static final ParseOptions SPACE = ParseOptions.DEFAULT.withVariables("x,y,z");

  /** Fills each # with an exponent from 1 to 3. */
  private static String germ(long seed, String... shapes) {
    Random random = new Random(seed);
    String text = shapes[random.nextInt(shapes.length)];
    while (text.contains("#")) {
      text = text.replaceFirst("#", Integer.toString(1 + random.nextInt(3)));
    }
    return text;
  }

  private static String curve(long seed) {
    return germ(
        seed,
        "(y^#-2*x^#)^2+x^7*y^#",
        "(y^2-x^3)^#*(y^#+x^#)+x^13",
        "((y^2-3*x^2)^2-x^4*x^#)*(y^#-x^#)",
        "(y^4-5*x^2*y^2+6*x^4)^2+x^8*y^#");
  }

  private static String surface(long seed) {
    return germ(
        seed,
        "(x^#-y^#)^2+z^#*y^#+z^5",
        "(x*y-z^#)^2+x^5+y^4*y^#",
        "x^#*(y^#-z^#)^2+z^4*x^#",
        "(x^#+y^#)*(y+z^#)^2",
        "(x-y^#)^2+z^3,y^#*z^#");
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void curvesObeyMilnorsFormula(@ForAll long seed) {
    Invariants found = Germs.of(curve(seed), PLANE);
    PlaneCurve curve = found.curve();
    assertEquals(2 * curve.delta() - curve.branches() + 1, found.milnor().longValue(), curve(seed));
  }

  @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
  void curvesKeepTheirInvariants(@ForAll long seed) {
    String f = curve(seed);
    Invariants plain = Germs.of(f, PLANE);
    Germs.assertSame(plain, Germs.of(f, PLANE, Germs.STRICT), f);
    Germs.assertSame(plain, Germs.of(f.replace("y", "(y+x-x*y)"), PLANE), f);
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void surfacesKeepTheirInvariants(@ForAll long seed) {
    String f = surface(seed);
    Invariants plain = Germs.of(f, SPACE);
    TopologicalZeta zeta = plain.zeta();
    assertNotNull(zeta, f);
    assertEquals(zeta.denominator().get(0), zeta.numerator().get(0), "Z(0) of " + f);
    Germs.assertSame(plain, Germs.of(f, SPACE, Germs.UNIMODULAR), f);
    Germs.assertSame(plain, Germs.of(f, SPACE, Germs.STRICT), f);
    Germs.assertSame(plain, Germs.of(f.replace("x", "(x+y*z)"), SPACE), f);
  }

  /** Milnor and Orlik: with L_a the divisor of 1 − t^a, the monodromy has ∏ (L_a − L_1). */
  @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
  void aDisguisedBrieskornGermHasItsKnownMonodromy(
      @ForAll @IntRange(min = 2, max = 6) int a,
      @ForAll @IntRange(min = 2, max = 6) int b,
      @ForAll @IntRange(min = 2, max = 9) int c) {
    Map<Long, BigInteger> expected = Map.of(1L, BigInteger.ONE);
    for (long exponent : new long[] {a, b, c}) {
      Map<Long, BigInteger> product = new TreeMap<>();
      expected.forEach(
          (period, power) -> {
            BigInteger common = BigInteger.valueOf(period).gcd(BigInteger.valueOf(exponent));
            long multiple = period * exponent / common.longValue();
            product.merge(multiple, power.multiply(common), BigInteger::add);
            product.merge(period, power.negate(), BigInteger::add);
          });
      expected = product;
    }
    expected.merge(1L, BigInteger.ONE, BigInteger::add);
    expected.values().removeIf(power -> power.signum() == 0);
    Invariants found = Germs.of("(x+y^2)^" + a + "+(y-z)^" + b + "+z^" + c, SPACE);
    assertEquals(expected, found.monodromyZeta().exponents());
    assertEquals((a - 1) * (b - 1) * (c - 1), found.milnor().intValue());
  }
}
