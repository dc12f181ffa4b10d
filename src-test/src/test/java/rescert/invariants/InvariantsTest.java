package rescert.invariants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rescert.api.ParseOptions;
import rescert.api.Rescert;
import rescert.api.Result;
import rescert.invariants.DualGraph.Arrow;
import rescert.invariants.DualGraph.Edge;
import rescert.invariants.DualGraph.Vertex;
import rescert.kernel.Fan;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.replay.Node;
import rescert.replay.Replay;

class InvariantsTest {
  private static Result resolve(String text) {
    return Germs.resolve(text, ParseOptions.DEFAULT, Germs.DEFAULT);
  }

  @Test
  void theCusp() {
    Invariants cusp = Germs.of("x^2-y^3");
    assertEquals("(4*s + 5)/((6*s + 5)*(s + 1))", cusp.zeta().formula());
    assertEquals("(1 - t^2)*(1 - t^3)/(1 - t^6)", cusp.monodromyZeta().formula());
    assertEquals(
        new DualGraph(
            List.of(new Vertex(2, 2, -3), new Vertex(3, 3, -2), new Vertex(6, 5, -1)),
            List.of(new Edge(0, 2), new Edge(1, 2)),
            List.of(new Arrow(2, 1))),
        cusp.dualGraph());
    assertEquals(
        List.of("6 5", "1 1", "2 2", "3 3"),
        cusp.divisors().stream().map(d -> d.n() + " " + d.nu()).toList());
    assertEquals(Set.of(), cusp.leftOut().keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x*y*z; 3",
        "x^2*y^2*z; 2",
        "x^3+y^3+z^3; 2",
        "x^4+y^4+z^4+x*y*z; 3",
        "(x^2-y^3)*(x^3-y^2); 2",
        "x^2+y^2+z^2; 1",
        "x*y*(x+y)*z; 1",
        "x^2*y^2,x^5,y^5; 2"
      })
  void theThresholdsMultiplicity(String germ, int multiplicity) {
    assertEquals(multiplicity, Germs.of(germ).lctMultiplicity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^5; 4",
        "x+y*z; 0",
        "x*y+z*w; 1",
        "x^2*y+y^3*z+z^4*x; 24",
        "x^2*y+y^2*z+z^2*w+w^2*x; 16"
      })
  void isolatedSingularitiesHaveAMilnorNumber(String germ, int milnor) {
    assertEquals(milnor, Germs.of(germ).milnor().intValue());
  }

  @ParameterizedTest
  @CsvSource({"x^2-y^2*z", "x*y*z", "x^2*y", "(x+y*z)^2+(y-z^2)^3", "(x-z)*(y+z)+(y+z)^3*z"})
  void othersHaveNone(String germ) {
    Invariants found = Germs.of(germ);
    assertNull(found.milnor());
    assertTrue(found.leftOut().get("milnor").contains("isolated"), germ);
  }

  /** The weights 1/5, 1/7, 1/11 and 1/13 give N = 5005 and ν = 1001 + 715 + 455 + 385. */
  @Test
  void theTableHasADivisorsOwnPairAndNotThatOfACover() {
    Divisor first = Germs.of("(x+y*z+w^2)^5+(y+z)^7+(z-w)^11+w^13").divisors().get(0);
    assertEquals(List.of(5005L, 2556L), List.of(first.n(), first.nu()));
  }

  @Test
  void aCurveThatIsNotReducedHasAGraphButNoDelta() {
    Invariants found = Germs.of("y^2*(y^2-x^3)");
    assertEquals(
        List.of(1L, 2L),
        found.dualGraph().arrows().stream().map(Arrow::multiplicity).sorted().toList());
    assertEquals("the curve is not reduced", found.leftOut().get("delta"));
    assertTrue(found.leftOut().get("milnor").contains("multiple factor"));
  }

  @Test
  void smoothCurvesAndNodesNeedNoBlowUp() {
    assertEquals(List.of(), Germs.of("y-x^5").dualGraph().vertices());
    Invariants node = Germs.of("x^2+y^2+x^3");
    assertEquals(List.of(new Arrow(-1, 1), new Arrow(-1, 1)), node.dualGraph().arrows());
    assertEquals(1, node.curve().delta());
  }

  @Test
  void pointsOnOneDivisorThatAreNotConjugateKeepTheirOwnBranches() {
    Invariants found = Germs.of("(y^4-5*x^2*y^2+6*x^4)^2+x^7*(y^2-2*x^2)+x^13");
    assertEquals(
        List.of(List.of(1L), List.of(1L), List.of(1L), List.of(1L), List.of(2L, 3L)),
        found.curve().characteristicExponents().subList(0, 5));
    assertEquals(6, found.curve().branches());
  }

  @Test
  void conjugateInputsCountOnce() {
    ParseOptions root = ParseOptions.DEFAULT.withRoot("a^3-2");
    Germs.assertSame(Germs.of("(x^2-3*y^2)^2+y^7"), Germs.of("(x^2-a*y^2)^2+y^7", root), "curve");
    Germs.assertSame(Germs.of("x^2*y+y^3*z+z^4*x"), Germs.of("x^2*y+a*y^3*z+z^4*x", root), "loop");
  }

  @Test
  void anIdealHasAZetaFunctionButNoMonodromy() {
    Invariants maximal = Germs.of("x,y,z");
    assertEquals("3/(s + 3)", maximal.zeta().formula());
    assertEquals(Set.of("monodromy_zeta", "milnor"), maximal.leftOut().keySet());
  }

  @Test
  void aUnitHasOnlyItsZetaFunction() {
    Invariants unit = Germs.of("x^2-y^3", ParseOptions.DEFAULT.withPoint("1,2"));
    assertEquals("1", unit.zeta().formula());
    assertEquals(List.of(), unit.divisors());
    assertEquals(
        Set.of("the input does not vanish at the point"), Set.copyOf(unit.leftOut().values()));
  }

  @Test
  void anOpenTraceGivesNoValue() throws IOException {
    ObjectNode trace = (ObjectNode) Germs.JSON.readTree(resolve("x^2-y^3").trace());
    trace.remove("witness");
    trace.putObject("claim").put("verdict", "open");
    trace.putArray("proof").addObject().put("rule", "open").put("reason", "a test");
    Invariants found = Invariants.of(Replay.of(Germs.JSON.writeValueAsBytes(trace)), Germs.AMPLE);
    assertEquals(Set.of("the trace is open"), Set.copyOf(found.leftOut().values()));
    assertEquals(1, Germs.json(found).size());
  }

  @Test
  void noTimeAndAnInterruptAreReasons() throws IOException {
    Replay trace = Replay.of(resolve("x^2-y^3").trace());
    assertEquals("the time ran out", Invariants.of(trace, Duration.ZERO).leftOut().get("zeta"));
    Thread.currentThread().interrupt();
    Invariants interrupted = Invariants.of(trace, Germs.AMPLE);
    assertTrue(Thread.interrupted());
    assertEquals("interrupted", interrupted.leftOut().get("milnor"));
    assertNull(Meter.listen(null));
  }

  /** A shift and its inverse leave the proof right, but the first breaks a chart's symmetry. */
  @Test
  void chartsThatDoNotDescendAreReplacedByUnimodularOnes() throws IOException {
    Result plain = resolve("(x*y+2*x*z-3*x^2*z)^3-3*x^7+y^7");
    Node cover =
        Replay.of(plain.trace()).root().children().stream()
            .filter(InvariantsTest::isRamifiedChart)
            .findFirst()
            .orElseThrow();
    ObjectNode trace = (ObjectNode) Germs.JSON.readTree(plain.trace());
    for (int sign : new int[] {-1, 1}) {
      JsonNode shift =
          Germs.JSON.readTree(
              "{\"rule\":\"substitute\",\"variable\":0,\"shift\":[[%d,0,1],[%d,0,0,1]]}"
                  .formatted(sign, sign));
      ((ArrayNode) trace.get("proof")).insert(cover.number(), shift);
    }
    ObjectNode witness = (ObjectNode) trace.get("witness");
    int step = witness.get("step").asInt();
    witness.put("step", step < cover.number() ? step : step + 2);
    Result shifted = Rescert.verify(Germs.JSON.writeValueAsBytes(trace));
    Invariants found = Rescert.invariants(shifted, Germs.AMPLE);
    assertEquals(1, found.notes().size());
    Germs.assertSame(Rescert.invariants(plain, Germs.AMPLE), found, "shifted");
  }

  /** Whether the node is the subgoal of two rays that are no part of a basis. */
  private static boolean isRamifiedChart(Node node) {
    Fan.Orbit orbit = node.orbit();
    if (orbit.by() != Fan.By.SUBGOAL || orbit.rays().size() != 2) {
      return false;
    }
    long[][] rays = orbit.rays().vectors(((Fan) node.parent().rule()).subdivision().rays());
    long common = 0;
    for (int j = 0; j < 3; j++) {
      common =
          Matrix.gcd(common, rays[0][j] * rays[1][(j + 1) % 3] - rays[1][j] * rays[0][(j + 1) % 3]);
    }
    return common > 1;
  }
}
