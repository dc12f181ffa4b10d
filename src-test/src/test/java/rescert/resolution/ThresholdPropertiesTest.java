package rescert.resolution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import rescert.api.ResolveOptions;
import rescert.api.Result;
import rescert.resolution.Germs.Germ;

/** Laws of the log canonical threshold, on germs whose value is known. */
class ThresholdPropertiesTest {
  @Provide
  Arbitrary<Germ> small() {
    return Arbitraries.of(Germs.SMALL);
  }

  @Provide
  Arbitrary<Germ> hypersurfaces() {
    return small().filter(germ -> germ.gens().size() == 1 && germ.vars().size() <= 3);
  }

  @Provide
  Arbitrary<Germ> curves() {
    return hypersurfaces().filter(germ -> germ.vars().size() == 2);
  }

  private static String pick(List<String> names, Random random) {
    return names.get(random.nextInt(names.size()));
  }

  private static Germ with(Germ germ, List<String> vars, String polynomial) {
    return new Germ(germ.id(), germ.group(), vars, List.of(polynomial), germ.lct());
  }

  /** Substitutes x + c·y·z for x, or x + c·y if the change is to be linear. */
  private static Germ bend(Germ germ, Random random, boolean linear) {
    List<String> others = new ArrayList<>(germ.vars());
    String x = others.remove(random.nextInt(others.size()));
    String monomial = pick(others, random) + (linear ? "" : "*" + pick(others, random));
    return germ.substitute(x, x + pick(List.of("+", "-", "+2*"), random) + monomial);
  }

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void twoSubstitutionsKeepTheThreshold(@ForAll("small") Germ germ, @ForAll long seed) {
    Random random = new Random(seed);
    Germs.assertListed(bend(bend(germ, random, false), random, false), ResolveOptions.DEFAULT);
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void aShearAfterASubstitutionKeepsIt(@ForAll("small") Germ germ, @ForAll long seed) {
    Random random = new Random(seed);
    Germs.assertListed(bend(bend(germ, random, false), random, true), ResolveOptions.DEFAULT);
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void aUnitKeepsIt(@ForAll("hypersurfaces") Germ germ, @ForAll long seed) {
    Random random = new Random(seed);
    String unit = "(3+%s-%s^2)".formatted(pick(germ.vars(), random), pick(germ.vars(), random));
    Germ product = with(germ, germ.vars(), unit + "*(" + germ.gens().get(0) + ")");
    Germs.assertListed(product, ResolveOptions.DEFAULT);
  }

  @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
  void aPowerDividesIt(
      @ForAll("hypersurfaces") Germ germ, @ForAll @IntRange(min = 2, max = 3) int k) {
    Germ power = with(germ, germ.vars(), "(" + germ.gens().get(0) + ")^" + k);
    Germs.assertThreshold(Germs.fraction(germ.lct()).divide(k), power, ResolveOptions.DEFAULT);
  }

  @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
  void aSumInSeparateVariablesAddsItUpToOne(@ForAll("curves") Germ f, @ForAll("curves") Germ g) {
    String other = g.substitute("x", "u").substitute("y", "v").gens().get(0);
    Germ sum = with(f, List.of("x", "y", "u", "v"), f.gens().get(0) + "+(" + other + ")");
    BigFraction added = Germs.fraction(f.lct()).add(Germs.fraction(g.lct()));
    BigFraction expected = added.compareTo(BigFraction.ONE) > 0 ? BigFraction.ONE : added;
    Germs.assertThreshold(expected, sum, ResolveOptions.DEFAULT);
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void strictAndDefaultAgreeOnRandomGerms(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> vars = List.of("x", "y", "z");
    String polynomial =
        "(%s^%d-%d*%s^%d*%s)^2+%s^%d+x^7+y^7+z^7"
            .formatted(
                pick(vars, random),
                1 + random.nextInt(2),
                1 + random.nextInt(3),
                pick(vars, random),
                1 + random.nextInt(2),
                pick(vars, random),
                pick(vars, random),
                3 + random.nextInt(4));
    Germ germ = new Germ("random", "", vars, List.of(polynomial), "");
    Result strict = germ.resolve(ResolveOptions.DEFAULT.withStrict(true));
    assertEquals(Result.Status.COMPLETE, strict.status(), polynomial);
    Germs.assertThreshold(
        Germs.fraction(strict.threshold().orElseThrow()), germ, ResolveOptions.DEFAULT);
  }
}
