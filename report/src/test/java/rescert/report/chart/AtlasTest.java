package rescert.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rescert.kernel.Crossing;
import rescert.replay.Replay;

/** Tests the identity of each chart at points of small fields, where roots are found by trial. */
class AtlasTest {
  private static final int[] PRIMES = {29, 37, 41, 53, 59, 61, 71, 73, 89, 97, 101, 113, 137, 149};
  private static final int POINTS = 4;

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#all")
  void everyChartHasItsIdentity(Path file) throws IOException {
    Replay replay = Replay.of(file);
    Random random = new Random(1);
    for (LeafChart chart : charts(replay)) {
      int tested = 0;
      for (int i = 0; i < PRIMES.length && tested < POINTS; i++) {
        Residues field = new Residues(PRIMES[i]);
        long[] point = field.point(chart.pullback(), random);
        if (point != null) {
          assertEquals(
              field.left(replay.germ(), chart.pullback(), point),
              field.right(chart.pullback(), point));
          tested++;
        }
      }
      assertNotEquals(0, tested, "no point in the chart of step " + chart.step().number());
    }
  }

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#all")
  void everyLeafHasAChartWhoseDenominatorsAreInverted(Path file) throws IOException {
    Replay replay = Replay.of(file);
    List<LeafChart> charts = charts(replay);
    assertNotEquals(0, charts.size());
    assertEquals(
        replay.nodes().stream()
            .filter(n -> n.rule() instanceof Crossing && !n.goal().isFace())
            .toList(),
        charts.stream().filter(c -> c.kind().equals("crossing")).map(LeafChart::step).toList());
    for (LeafChart chart : charts) {
      List<Product> quotients = new ArrayList<>(chart.pullback().map());
      chart.pullback().unit().forEach(quotients::addAll);
      for (Product quotient : quotients) {
        assertTrue(
            chart.pullback().inverted().containsAll(quotient.denominator().powers().keySet()));
      }
    }
  }

  private static List<LeafChart> charts(Replay replay) {
    List<LeafChart> charts = new ArrayList<>();
    Atlas.walk(replay, replay.root(), charts::add);
    return charts;
  }
}
