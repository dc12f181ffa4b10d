package rescert.report;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Has Singular confirm f∘π = unit · monomial · transform in every chart of the archive. */
class SingularCheck {
  private static int traces;
  private static long charts;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#archive")
  void confirmsEveryChart(Path file) throws Exception {
    String script = Reports.singular(Samples.read(file), Long.MAX_VALUE);
    assertTrue(count(script) > 0, file.toString());
    assertAll(file.toString(), () -> assertEquals(count(script) + "\n", confirmed(script, "")));
    traces++;
    charts += count(script);
  }

  @AfterAll
  static void printCount() {
    System.out.println("Singular confirmed " + charts + " charts of " + traces + " traces");
  }

  @Test
  void refusesWrongCharts() throws Exception {
    for (Path file : Samples.all()) {
      String script = Reports.singular(Samples.read(file), Long.MAX_VALUE);
      assertEquals("0\n", confirmed(script, "D.Monomial = D.Monomial * var(1);"), file.toString());
      assertEquals("0\n", confirmed(script, "D.Transform = D.Transform + 1;"), file.toString());
    }
  }

  @Test
  void refusesAUnitThatVanishes() throws Exception {
    String script = Reports.singular(Samples.named("cusp"), Long.MAX_VALUE);
    assertEquals("0\n", confirmed(script, "D.Unit = D.Unit * D.Monomial; D.Monomial = 1;"));
  }

  @Test
  void readsMarkupAsText() throws Exception {
    for (Excerpt proof : Samples.withMarkup()) {
      String script = Reports.singular(proof, Long.MAX_VALUE);
      assertEquals(count(script) + "\n", confirmed(script, ""));
    }
  }

  private static long count(String script) {
    return script.lines().filter(line -> line.startsWith("Charts[")).count();
  }

  /** All that Singular prints: any message, and the number of charts that pass after a change. */
  private String confirmed(String script, String change) throws Exception {
    Files.writeString(folder.resolve("charts.sing"), script);
    Files.writeString(
        folder.resolve("check.sing"),
        """
        < "charts.sing";
        // The identity would say nothing if its units could vanish on the stratum.
        proc HasUnits(Chart C) {
          ideal S = std(C.Vanishing + C.Equations);
          ideal Units = det(matrix(reduce(ideal(C.Unit), S), ncols(C.Unit), ncols(C.Unit))), C.UnitDenominator, C.MapDenominators;
          if (size(C.Inverted) > 0) { Units = Units, C.Inverted; }
          ideal Left; ideal Larger; int I; int J;
          for (I = 1; I <= ncols(Units); I++) {
            Left = std(S + reduce(Units[I], S));
            for (J = 1; J <= size(C.Nonvanishing) && dim(Left) >= 0; J++) {
              Larger = std(quotient(Left, C.Nonvanishing[J]));
              if (size(reduce(Larger, Left)) > 0) { Left = Larger; J--; }
            }
            if (dim(Left) >= 0) { return(0); }
          }
          return(1);
        }
        int K; int Good; Chart D;
        for (K = 1; K <= size(Charts); K++) {
          D = Charts[K]; %s
          Good = Good + CheckChart(D) * HasUnits(D);
        }
        Good;
        quit;
        """
            .formatted(change));
    return Program.run(folder, "Singular", "-q", "--no-rc", "check.sing");
  }
}
