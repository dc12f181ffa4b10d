package rescert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rescert.kernel.Fan;
import rescert.replay.Node;
import rescert.replay.Replay;
import rescert.report.narrative.Detail;
import rescert.report.narrative.Outline;

class ExplanationTest {
  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @Test
  void theCuspHasTheCertificatesOfTheSpecification() throws IOException {
    String text = Reports.text(Samples.named("cusp"), false);
    String matrices =
        """
        M = ⎡1 │ 3⎤     N = ⎡1 │ 3⎤     F = [−1]     det D = 2     det F = −1
            ⎣1 │ 2⎦         ⎣0 │ 2⎦
        """;
    assertTrue(text.contains(matrices.indent(10)), text);
    assertTrue(oneLine(text).contains("x = z₁z₂³, y = z₂² the face becomes z₂⁶(z₁² − 1)"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two-pairs | x = x₁⁻¹y₁² y = x₁⁻²y₁³",
        "two-pairs | f∘π ∼ y₁¹²(x₁² − 2x₁ + 1 − 4x₁y₁ − x₁y₁²) Jac π ∼ y₁⁴",
        "two-pairs | The crossings are normal except where x₁ − 1 = 0. The branch point is regular",
        "two-pairs | Localise at the branch point by x₁ = x₂ + 1.",
        "two-pairs | the height is 2, down from 4",
        "two-pairs | rank is 1 of 1, so y is consistent",
        "series | Put u = x + x² + z². Take u as a coordinate in place of x",
        "irregular | The branch point is irregular",
        "revival | rank is 1 of 2, so x is inconsistent",
        "revival | The latent variable of level 1 is revived",
        "revival | The nested levels have the heights (4, 2).",
        "revival | Let u be the simple root of u² + 1 = 0 that equals x₁ on the stratum.",
        "point | With x = x₁ + 1, y = y₁ − 1/2 this is",
        "root | where a² − 2 = 0",
        "ideal | out of the generators",
        "denominators | Consider I = ⟨(1/2)x² − y³, 3xy⟩",
        "denominators | x = (x₁ + y)/(1 + y)",
        "denominators | An open proof gives no lower bound.",
      })
  void tellsEachKindOfStep(String sample, String words) throws IOException {
    String text = oneLine(Reports.text(Samples.named(sample), false));
    assertTrue(text.contains(words), text);
  }

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#all")
  void inFullEveryStepAndEveryReductionIsToldOnce(Path file) throws IOException {
    Excerpt proof = Samples.read(file);
    String text = oneLine(Reports.text(proof, true));
    int reductions = 0;
    for (Node node : proof.replay().nodes()) {
      assertEquals(2, text.split("Step " + node.number() + "\\. ", -1).length, node.path());
      reductions += node.rule() instanceof Fan fan ? fan.orbits().size() : 0;
    }
    assertEquals(reductions, text.split("det F =", -1).length - 1);
    assertFalse(text.contains("Not shown") || text.contains("⋯"));
  }

  @Test
  void foldingKeepsTheWayToTheThresholdAndCountsTheRest() throws IOException {
    Replay replay = Samples.named("revival").replay();
    Detail narrow = new Detail(2, 1, 1, 0, 4, false);
    String text = oneLine(TextDocument.of(Outline.of(replay, replay.root(), narrow)));
    assertTrue(text.contains("The least ν/N of a ray is 7/10"), text);
    // The root's other three subgoals hold all but 1 + 22 of the 154 steps.
    assertTrue(text.contains("Not shown: 3 more subgoals, with 131 steps"), text);
    assertTrue(text.contains("See --from 23."), text);
  }

  @Test
  void aLargeFanIsToldBriefly() throws IOException {
    String text = Reports.text(LargeFan.of(1001), false);
    assertTrue(oneLine(text).contains("503 rays and 1,001 cones"), text);
    assertTrue(text.lines().count() < 50, text);
  }

  @Test
  void anExcerptStartsAtAnyStepOrPath() throws IOException {
    Replay replay = Samples.named("revival").replay();
    for (Node node : replay.nodes()) {
      Excerpt numbered = Excerpt.from(replay, Integer.toString(node.number()));
      assertSame(node, numbered.start());
      assertEquals(node.path(), Excerpt.from(replay, node.path()).start().path());
      assertTrue(oneLine(Reports.text(numbered, false)).contains("[step " + node.number() + ","));
    }
    for (String place : List.of("154", "-1", "", "/4", "/x", "/0/1/0/0/0/0/0/0", "99999999999")) {
      assertThrows(IllegalArgumentException.class, () -> Excerpt.from(replay, place), place);
    }
  }

  @Test
  void aReasonCannotSteerTheTerminal() throws IOException {
    String text = Reports.text(Samples.open(Samples.MARKUP), false);
    assertTrue(text.contains("[U+001B][2J[U+202E]"), text);
  }

  @Test
  void latexIsAsciiWithNoCommandFromTheTrace() throws IOException {
    for (Excerpt proof : Samples.withMarkup()) {
      String body = Reports.latex(proof, true).split("\n", 2)[1];
      assertTrue(body.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')), body);
      for (String markup : List.of("\\input", "$", "%", "#", "^^", "__")) {
        assertFalse(body.contains(markup), markup);
      }
      assertEquals(body.split("\\{", -1).length, body.split("}", -1).length);
    }
  }
}
