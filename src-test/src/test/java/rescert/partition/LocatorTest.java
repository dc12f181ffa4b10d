package rescert.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rescert.kernel.Crossing;
import rescert.kernel.Fan;
import rescert.partition.Locator.Coordinate;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Position;
import rescert.replay.Node;

class LocatorTest {
  @Property(tries = 120, seed = "3")
  void theWeightsAreAPartitionAndEachChartMapsBack(@ForAll Examples example, @ForAll long seed) {
    Random random = new Random(seed);
    boolean real = random.nextBoolean();
    List<BigFraction> centre = example.trace().germ().point();
    List<Coordinate> offsets = new ArrayList<>();
    List<Coordinate> point = new ArrayList<>();
    for (BigFraction base : centre) {
      long scale = (long) Math.pow(10, 6 + random.nextInt(4));
      Coordinate offset =
          new Coordinate(
              new BigFraction(2 * random.nextInt(10_000) - 9_999, scale),
              new BigFraction(real ? 0 : random.nextInt(10_000), scale));
      offsets.add(offset);
      point.add(new Coordinate(base.add(offset.real()), offset.imaginary()));
    }
    List<Chart> charts = example.locator().locate(point, null).charts();
    assertEquals(1, charts.stream().mapToDouble(Chart::weight).sum(), 1e-14);
    for (Chart chart : charts) {
      assertTrue(chart.weight() > 0);
      // From the digits that are printed, not from the working ones.
      List<BigComplex> printed =
          chart.position().values().stream().map(y -> y.rounded(17)).toList();
      Position image = chart.back(new Position(printed));
      for (int v = 0; v < centre.size(); v++) {
        BigComplex x = image.precision().of(offsets.get(v).real(), offsets.get(v).imaginary());
        assertTrue(image.get(v).deviation(x) < 1e-9);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void alongArcsIntoEachStratumTheUnitHasALimitInAChartThatIsDeepEnough(Examples example) {
    Random random = new Random(7);
    Locator locator = example.locator();
    int arcs = 0;
    for (Node node : example.trace().nodes()) {
      boolean charted = node.rule() instanceof Fan || node.rule() instanceof Crossing;
      Arc arc = charted && !node.goal().isFace() ? Arc.into(example.trace(), node, random) : null;
      if (arc != null && arcs++ < 6) {
        Location near = arc.locate(locator, 1e-8);
        Location nearer = arc.locate(locator, 1e-10);
        Chart first = near.charts().get(0);
        Chart second = nearer.charts().get(0);
        String where = example + ", step " + node.number();
        assertEquals(name(first), name(second), where);
        // An exponent that is wrong by 1 would move the logarithm by 4.6.
        assertEquals(near.unit(first).log(), nearer.unit(second).log(), 0.5, where);
        for (Chart chart : nearer.charts()) {
          for (Node above = node.parent(); above != null; above = above.parent()) {
            assertFalse(chart.node() == above, where + " is left to a sector above it");
          }
        }
      }
    }
    assertTrue(arcs > 0);
  }

  private static String name(Chart chart) {
    return chart.node().number() + ":" + chart.cone();
  }

  @Test
  void theWeightsChangeGraduallyAcrossABranchPoint() {
    Locator locator = Examples.TWO_PAIRS.locator();
    Set<String> met = new HashSet<>();
    for (int k = 5; k < 16; k++) {
      assertGradual(locator, k << 12, 1 << 12, met);
    }
    assertTrue(met.size() >= 3, met.toString());
  }

  /** Halves an interval until no weight changes much on it. At a jump that would never happen. */
  private static void assertGradual(Locator locator, int start, int width, Set<String> met) {
    Map<String, Double> change = new HashMap<>();
    for (int sign : new int[] {-1, 1}) {
      BigFraction height = new BigFraction(start + Math.max(0, sign * width), 10_000 << 12);
      Coordinate x = new Coordinate(new BigFraction(1, 100), BigFraction.ZERO);
      Coordinate y = new Coordinate(height, new BigFraction(1, 10_000));
      for (Chart chart : locator.locate(List.of(x, y), null).charts()) {
        change.merge(name(chart), sign * chart.weight(), Double::sum);
      }
    }
    met.addAll(change.keySet());
    if (change.values().stream().anyMatch(difference -> Math.abs(difference) > 0.1)) {
      assertTrue(width > 1, "a weight jumps at " + start);
      assertGradual(locator, start, width / 2, met);
      assertGradual(locator, start + width / 2, width / 2, met);
    }
  }

  @Test
  void theCuspsFirstSectorHasTheCoordinatesOfABlowUp() {
    Location location = Examples.CUSP.locate("0.01", "0.002");
    Chart chart = location.charts().get(0);
    assertEquals(1, chart.weight());
    assertEquals(
        List.of(0.2, 0.01), chart.position().values().stream().map(BigComplex::getReal).toList());
    assertEquals(1 - 0.002 * 0.002 * 0.002 / 1e-4, location.unit(chart).getReal(), 1e-15);
  }

  @Test
  void aPointOfTheCurveLiesOnTheProperTransform() {
    Location location = Examples.CUSP.locate("0.001", "0.01");
    assertEquals(List.of(0.5, 0.5), location.charts().stream().map(Chart::weight).toList());
    for (Chart chart : location.charts()) {
      assertTrue(chart.transforms().get(0).value().isZero());
      assertNull(location.unit(chart));
    }
  }

  @Test
  void aPointOnAnAxisThatIsNotBlownUpHasAChart() {
    Location location = Examples.CUSP.locate("0.01", "0");
    assertEquals(1, location.charts().size());
    assertEquals(1, location.unit(location.charts().get(0)).getReal());
  }

  @Test
  void coordinatesFarBelowTheRangeOfDoublesAreLocated() {
    Location location = Examples.WEIGHTED.locate("1e-900", "1e-2000", "3e-800");
    assertEquals(1, location.unit(location.charts().get(0)).getReal(), 1e-9);
  }

  @Test
  void pointsWithoutAChartSayWhy() {
    assertRefused(NotLocated.Reason.TOO_FAR, Examples.CUSP, "0.6", "0.1");
    assertRefused(NotLocated.Reason.TOO_FAR, Examples.MOVED, "0.01", "0.002");
    assertRefused(NotLocated.Reason.EXCEPTIONAL, Examples.CUSP, "0", "0");
    assertRefused(NotLocated.Reason.EXCEPTIONAL, Examples.UMBRELLA, "0", "0", "0.01");
  }

  private static void assertRefused(NotLocated.Reason reason, Examples example, String... point) {
    assertEquals(reason, assertThrows(NotLocated.class, () -> example.locate(point)).reason());
  }

  @Test
  void aPointWhereHigherTermsRuleIsMarked() {
    assertTrue(Examples.TWO_PAIRS.locate("0.01", "0.002").dominant());
    assertFalse(Examples.TWO_PAIRS.locate("0.5", "0.4").dominant());
  }
}
