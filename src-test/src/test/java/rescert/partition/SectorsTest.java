package rescert.partition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rescert.kernel.Fan;
import rescert.replay.Node;

class SectorsTest {
  @Test
  void theCuspHasFourSectorsAndThreeWalls() {
    Sectors sectors = Sectors.of(((Fan) Examples.CUSP.trace().root().rule()).subdivision());
    assertArrayEquals(new long[] {3, 4}, sectors.interiorFaces());
    assertArrayEquals(new long[] {5, 3}, sectors.exponents());
  }

  @ParameterizedTest
  @EnumSource(names = "SMOOTH", mode = EnumSource.Mode.EXCLUDE)
  void theCountIsOneAndEachWallHasReciprocalVariables(Examples example) {
    for (Node node : example.trace().nodes()) {
      if (node.rule() instanceof Fan fan) {
        Sectors sectors = Sectors.of(fan.subdivision());
        assertEquals(1, sectors.eulerCount());
        assertEquals(node.json().path("cover").path("walls").asInt(), sectors.conjugates().size());
        for (Sectors.Conjugates pair : sectors.conjugates()) {
          for (int v = 0; v < fan.subdivision().variables().size(); v++) {
            assertEquals(exponent(sectors, pair.first(), v), -exponent(sectors, pair.second(), v));
          }
        }
      }
    }
  }

  private static long exponent(Sectors sectors, Sectors.Side side, int variable) {
    MonomialMap map = sectors.maps().get(side.cone());
    long scaled = side.power() * map.inverse().get(side.coordinate(), variable);
    assertEquals(0, scaled % map.index());
    return scaled / map.index();
  }
}
