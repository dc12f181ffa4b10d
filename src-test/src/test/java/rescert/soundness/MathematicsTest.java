package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rescert.soundness.Notation.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Matrix;

/** Holds what both checkers accept of a fan against facts that neither of them computes. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class MathematicsTest {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");

  @Property(seed = "2")
  @StatisticsReport(onFailureOnly = true)
  void aCoverIsAcceptedJustIfSampledPointsLieInOneCone(
      @ForAll @IntRange(min = 2, max = 4) int dimension, @ForAll long seed) {
    Random random = new Random(seed);
    List<long[][]> cones = new ArrayList<>(RandomFan.of(dimension, 4, random).cones());
    switch (random.nextInt(4)) {
      case 0 -> cones.remove(random.nextInt(cones.size()));
      case 1 -> cones.addAll(RandomFan.of(dimension, 2, random).cones());
      case 2 -> cones.add(RandomFan.of(dimension, 3, random).cones().get(0));
      default -> Collections.shuffle(cones, random);
    }
    ObjectNode sketch = new RandomFan(cones).sketch();
    List<long[][]> distinct = cones(sketch);
    boolean once = true;
    // A point inside each cone finds an overlap, and one just across each facet finds a gap.
    for (long[][] cone : distinct) {
      for (int across = -1; across < dimension; across++) {
        long[] point = new long[dimension];
        for (int i = 0; i < dimension; i++) {
          long weight = i == across ? -1 : 100_000 + random.nextInt(100_000);
          long[] ray = cone[i];
          Arrays.setAll(point, j -> point[j] + weight * ray[j]);
        }
        boolean inOrthant = Arrays.stream(point).allMatch(entry -> entry > 0);
        once &= !inOrthant || distinct.stream().filter(c -> holds(c, point)).count() == 1;
      }
    }
    Draft draft = start(dimension, "x");
    draft.add(sketch.set("variables", all(dimension)));
    Outcome outcome = Outcome.assertAgreed(draft.finish(), seed);
    boolean refused = outcome.word().equals("fan.facets") || outcome.word().equals("fan.degree");
    assertEquals(once, !refused, outcome::toString);
    Statistics.collect(once);
    Statistics.coverage(met -> List.of(true, false).forEach(b -> met.check(b).count(n -> n > 20)));
  }

  /** Cramer's rule. */
  private static boolean holds(long[][] cone, long[] point) {
    for (int i = 0; i < cone.length; i++) {
      long[][] replaced = cone.clone();
      replaced[i] = point;
      if (Exact.determinant(replaced).signum() * Exact.determinant(cone).signum() < 0) {
        return false;
      }
    }
    return true;
  }

  @Property(seed = "3", tries = 60)
  void detFIsTheDeterminantOfFAndHasItsClosedForm(
      @ForAll @IntRange(min = 2, max = 4) int dimension, @ForAll long seed) {
    // The coefficient 0 of the vertex is no unit, so every orbit has a record.
    Draft draft = start(dimension + 1, "v");
    draft.add(
        RandomFan.of(dimension, 3, new Random(seed)).sketch().set("variables", all(dimension)));
    JsonNode trace = draft.finish();
    Outcome.assertBoth("open", trace, "seed " + seed);
    JsonNode step = trace.at("/proof/0");
    assertTrue(step.get("orbits").size() > 1);
    for (JsonNode orbit : step.get("orbits")) {
      JsonNode record = orbit.get("reduction");
      long[][] f = JSON.convertValue(record.get("F"), long[][].class);
      BigInteger detF = new BigInteger(record.get("det_F").asText());
      BigInteger detD = record.get("det_D").bigIntegerValue();
      BigInteger detM = step.get("determinants").get(record.get("cone").asInt()).bigIntegerValue();
      assertEquals(Exact.determinant(f), detF);
      assertEquals(detD.pow(f.length).multiply(detM).abs(), detF.multiply(detD).abs());
    }
  }

  @Property(seed = "4")
  void aSumOfPowersHasTheSumOfTheirThresholds(
      @ForAll @IntRange(min = 1, max = 9) int a,
      @ForAll @IntRange(min = 1, max = 9) int b,
      @ForAll @IntRange(min = 2, max = 9) int c,
      @ForAll boolean ideal) {
    long[] ray = {(long) b * c, (long) a * c, (long) a * b};
    long divisor = Arrays.stream(ray).reduce(0, Matrix::gcd);
    Arrays.setAll(ray, j -> ray[j] / divisor);
    long[][] axes = RandomFan.of(3, 0, null).cones().get(0);
    List<long[][]> star =
        List.of(
            new long[][] {ray, axes[1], axes[2]},
            new long[][] {axes[0], ray, axes[2]},
            new long[][] {axes[0], axes[1], ray});
    String powers = "x^%d+y^%d+z^%d".formatted(a, b, c);
    Draft draft = start(3, ideal ? powers.replace("+", ">,<") : powers);
    draft.add(new RandomFan(star).sketch().set("variables", all(3)));
    BigFraction sum = new BigFraction(a * b + b * c + a * c, a * b * c);
    BigFraction threshold = ideal || sum.compareTo(BigFraction.ONE) < 0 ? sum : BigFraction.ONE;
    String claim =
        "{verdict:'complete', at_least:'%s'}".formatted(threshold.toString().replace(" ", ""));
    draft.set("claim", Notation.json(claim));
    Outcome.assertBoth("complete", draft.finish(), powers);
  }

  private static List<long[][]> cones(JsonNode sketch) {
    long[][] rays = JSON.convertValue(sketch.get("rays"), long[][].class);
    return Arrays.stream(JSON.convertValue(sketch.get("cones"), int[][].class))
        .map(cone -> Arrays.stream(cone).mapToObj(r -> rays[r]).toArray(long[][]::new))
        .toList();
  }

  private static JsonNode all(int dimension) {
    return JSON.valueToTree(IntStream.range(0, dimension).toArray());
  }

  /** Several polynomials generate an ideal. The name v is that of the last variable. */
  private static Draft start(int dimension, String polynomials) {
    List<String> names = new ArrayList<>(NAMES.subList(0, dimension - 1));
    names.add(polynomials.equals("v") ? "v" : NAMES.get(dimension - 1));
    String input =
        "{input:{variables:%s, point:%s, ideal:%s, polynomials:[<%s>]}}"
            .formatted(
                JSON.valueToTree(names),
                Collections.nCopies(dimension, "'0'"),
                polynomials.contains(","),
                polynomials);
    return Draft.of(Notation.json(names, input));
  }
}
