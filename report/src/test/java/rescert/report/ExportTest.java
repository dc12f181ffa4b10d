package rescert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rescert.replay.Node;
import rescert.replay.Replay;

class ExportTest {
  private static final long WORK = 10_000_000;

  private static List<String> field(Excerpt proof, String name) {
    String start = "C." + name + " = ";
    return Reports.singular(proof, WORK)
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length(), line.length() - 1))
        .toList();
  }

  @Test
  void theCuspHasOneChartForEachCone() throws IOException {
    Excerpt cusp = Samples.named("cusp");
    assertEquals(
        List.of("ideal(y, x*y)", "ideal(x*y^2, y)", "ideal(x*y^3, x*y^2)", "ideal(x^2*y^3, x*y^2)"),
        field(cusp, "Map"));
    assertEquals(
        List.of("poly(y^2)", "poly(y^3)", "poly(x^2*y^6)", "poly(x^3*y^6)"),
        field(cusp, "Monomial"));
    assertTrue(Reports.macaulay2(cusp, WORK).contains("\"Map\" => inRing {x*y^3, x*y^2},"));
  }

  @Test
  void aConeNamesTheOrbitsThatItLeavesToOtherCharts() throws IOException {
    // The degenerate ray (2, 3) is the last of two of the first fan's four cones.
    assertEquals(
        List.of("list()", "list()", "list(ideal(y))", "list(ideal(y))"),
        field(Samples.named("two-pairs"), "Except").subList(0, 4));
  }

  @Test
  void anExcerptKeepsTheMapFromTheInput() throws IOException {
    Excerpt whole = Samples.named("two-pairs");
    List<String> maps = field(whole, "Map");
    assertEquals(maps.subList(4, maps.size()), field(Excerpt.from(whole.replay(), "/0"), "Map"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s | t | s, t, u1",
        "u | X | u, X, v1",
        "x_2 | x_1 | x2, x1, u1",
        "x | x2 | v1, v2, u1",
        "x1 | x_1 | v1, v2, u1",
        "quit | y | v1, v2, u1",
        "R | C | v1, v2, u1",
        "α | y | v1, v2, u1",
      })
  void keepsOnlyNamesThatAreSafe(String first, String second, String ring) throws IOException {
    String script = Reports.macaulay2(Samples.renamed("conjugate", first, second), WORK);
    assertTrue(script.contains("R = QQ[" + ring + "];"), script);
    assertTrue(script.contains("inputNames = {\"" + first + "\", \"" + second + "\"};"), script);
  }

  @Test
  void aReasonStaysOneString() throws IOException {
    String note = field(Samples.open(Samples.MARKUP), "Note").get(0);
    assertTrue(note.matches("\"[^\"\\\\;]*ERROR[^\"\\\\;]*\""), note);
  }

  @Test
  void refusesAFaceProofAndStopsWhenTheWorkRunsOut() throws IOException {
    Excerpt whole = Samples.named("revival");
    Replay replay = whole.replay();
    Node face =
        replay.nodes().stream().filter(node -> node.goal().isFace()).findFirst().orElseThrow();
    assertThrows(
        IllegalArgumentException.class, () -> Reports.singular(new Excerpt(replay, face), WORK));
    assertThrows(Reports.TooMuchWork.class, () -> Reports.singular(whole, 100));
  }
}
