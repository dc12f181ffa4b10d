package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands explain, report and export. */
class ProofOutputTest {
  private static final Path SAMPLES =
      Path.of(System.getProperty("rescert.root"), "report/src/test/resources/rescert/report");
  private static final Path CUSP = SAMPLES.resolve("cusp.json");

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  private static Run run(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> texts = new ArrayList<>();
    List.of(words).forEach(word -> texts.add(word.toString()));
    int status =
        Main.run(
            texts,
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"explain", "report", "export"})
  void theStatusIsTheVerdictAndAnInvalidTraceWritesNothing(String command) throws IOException {
    Path file = folder.resolve("result");
    Path wrong = folder.resolve("wrong.json");
    Files.writeString(wrong, Files.readString(CUSP).replace("\"det_F\": -1", "\"det_F\": 1"));
    Run refused = run(command, wrong, "-o", file);
    assertEquals(1, refused.status);
    assertTrue(refused.err.contains("reduction.det_F"), refused.err);
    assertFalse(Files.exists(file));

    assertEquals(3, run(command, SAMPLES.resolve("denominators.json"), "-o", file).status);
    assertTrue(Files.readString(file).contains("only the changes of coordinates"));
    assertEquals(0, run(command, CUSP, "-o", file).status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"explain", "report", "export"})
  void refusesToOverwriteTheTraceOrToStartNowhere(String command) throws IOException {
    Path trace = Files.copy(CUSP, folder.resolve("cusp.json"));
    assertEquals(2, run(command, trace, "-o", trace).status);
    assertEquals(Files.readString(CUSP), Files.readString(trace));
    Run lost = run(command, trace, "--from", "/3", "-o", folder.resolve("result"));
    assertEquals(2, lost.status);
    assertTrue(lost.err.contains("no path '/3'"), lost.err);
  }

  @Test
  void explainsAsTextOrLatex() {
    assertTrue(run("explain", CUSP).out.contains("det F = −1"));
    assertTrue(run("explain", CUSP, "--latex").out.contains("\\begin{array}{r|r}1 & 3"));
  }

  @Test
  void choosesTheSystemByOptionOrByFileName() throws IOException {
    assertTrue(run("export", CUSP).out.contains("ring R = 0, (x, y)"));
    String macaulay2 = run("export", CUSP, "--to", "macaulay2").out;
    assertTrue(macaulay2.contains("R = QQ[x, y];"));
    run("export", CUSP, "-o", folder.resolve("charts.m2"));
    assertEquals(macaulay2, Files.readString(folder.resolve("charts.m2")));
    assertTrue(run("export", CUSP, "--to", "maple").err.contains("singular or macaulay2"));
  }

  @Test
  void aPageNeedsAFile() {
    assertTrue(run("report", CUSP).err.contains("-o PAGE.html is required"));
  }
}
