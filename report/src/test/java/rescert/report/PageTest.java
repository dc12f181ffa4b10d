package rescert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rescert.invariants.DualGraph;
import rescert.invariants.DualGraph.Arrow;
import rescert.invariants.DualGraph.Edge;
import rescert.invariants.DualGraph.Vertex;
import rescert.invariants.Invariants;
import rescert.invariants.MonodromyZeta;
import rescert.kernel.Fan;

class PageTest {
  private static long count(String page, String regex) {
    return Pattern.compile(regex).matcher(page).results().count();
  }

  /** The shapes of one style, in the first picture that has any. */
  private static List<String> shapes(String page, String style) {
    String path = page.split("<path class=\"" + style + "\" d=\"M", 2)[1].split("\"", 2)[0];
    return List.of(path.split("M"));
  }

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#all")
  void standsAloneAndDrawsEveryFan(Path file) throws IOException {
    Excerpt proof = Samples.read(file);
    String page = Samples.page(proof);
    assertEquals(0, count(page, "src=|href=|url\\(|https?:|@import|NaN|Infinity"));
    assertEquals(count(page, "<details"), count(page, "</details>"));
    long fans = proof.replay().nodes().stream().filter(node -> node.rule() instanceof Fan).count();
    assertEquals(fans, count(page, "<figcaption>Newton poly"));
    assertEquals(fans, count(page, "<figcaption>(Fan|Section of the fan)"));
    String verdict = proof.replay().claim().complete() ? "complete" : "open";
    assertTrue(page.contains("<p class=answer>" + verdict + "</p>"));
  }

  @Test
  void marksJustTheDegenerateFaces() throws IOException {
    assertEquals(0, count(Samples.page(Samples.named("cusp")), "<path class=\"\\w+ degenerate"));
    String page = Samples.page(Samples.named("two-pairs"));
    // The edge from (0, 4) to (6, 0) ends at four fifths of each axis.
    assertEquals(List.of("34 67.2 254.8 240"), shapes(page, "line degenerate"));
    String surface = Samples.page(Samples.named("revival"));
    assertEquals(1, shapes(surface, "area degenerate").size());
    assertEquals(3, shapes(surface, "line degenerate").size());
  }

  @Test
  void aCurveHasItsInvariantsAndItsDualGraph() throws IOException {
    DualGraph graph =
        new DualGraph(
            List.of(
                new Vertex(4, 2, -3),
                new Vertex(6, 3, -2),
                new Vertex(12, 5, -3),
                new Vertex(13, 6, -2),
                new Vertex(26, 11, -1)),
            List.of(new Edge(0, 2), new Edge(1, 2), new Edge(2, 4), new Edge(3, 4)),
            List.of(new Arrow(4, 1)));
    MonodromyZeta zeta =
        new MonodromyZeta(new TreeMap<>(Map.of(4L, BigInteger.TWO, 12L, BigInteger.valueOf(-1))));
    Invariants invariants =
        new Invariants(
            null,
            1,
            null,
            zeta,
            BigInteger.valueOf(16),
            null,
            graph,
            Map.of("zeta", "<why>"),
            List.of());
    String page = Reports.page(Samples.named("two-pairs"), invariants, false);
    assertTrue(page.replaceAll("<[^>]*>|[\\s\\u00a0]", "").contains("function(1−t4)21−t12"));
    assertTrue(page.contains("Left out: topological zeta function (&lt;why&gt;)."));
    assertTrue(page.contains("<th>Milnor number<td><span class=brief>16</span>"));
    assertEquals(5, shapes(page, "curve").size());
    for (int order : new int[] {4, 6, 12, 13, 26}) {
      assertEquals(1, count(page, "<text class=\"order\"[^>]*>" + order + "<"));
    }
  }

  @Test
  void aReasonStaysText() throws IOException {
    String page = Samples.page(Samples.open(Samples.MARKUP));
    assertTrue(page.contains("&lt;/script&gt;&lt;img src=a id=injected&gt;&amp;amp;@proof@"));
    assertFalse(page.contains("<img"));
  }

  @Test
  void tenThousandConesMakeASmallPageWithEveryEdgeDrawn() throws IOException {
    String page = Samples.page(LargeFan.of(10_001));
    assertTrue(page.contains("Not shown: 9,401 more cones."));
    assertTrue(page.length() < 1_000_000, page.length() + " characters");
    assertTrue(count(page, "<[a-z]") < 15_000);
    // Of the 15,003 edges, those that agree to a tenth of a pixel are drawn once.
    assertTrue(shapes(page, "wall").size() > 10_000);
  }
}
