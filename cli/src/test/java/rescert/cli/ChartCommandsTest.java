package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rescert.cli.input.GermParser;
import rescert.cli.input.Reading;
import rescert.resolver.Control;
import rescert.resolver.Options;
import rescert.resolver.Resolution;
import rescert.resolver.Resolver;

/** The commands {@code weierstrass}, {@code partition} and {@code locate}. */
class ChartCommandsTest {
  @TempDir Path folder;

  /** Both outputs of a run that must end with this status. */
  private static String run(int status, String... words) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    int ended = Main.run(List.of(words), InputStream.nullInputStream(), out, out);
    assertEquals(status, ended, bytes.toString(UTF_8));
    return bytes.toString(UTF_8);
  }

  private static JsonNode json(int status, String... words) throws IOException {
    return new ObjectMapper().readTree(run(status, words));
  }

  private static Resolution resolve(String polynomial, Reading reading) {
    var germ = GermParser.parse(List.of(polynomial), reading);
    return Resolver.resolve(germ, Options.DEFAULT, new Control());
  }

  private String save(byte[] trace) throws IOException {
    return Files.write(folder.resolve("trace.json"), trace).toString();
  }

  private String cusp() throws IOException {
    return save(resolve("x^2-y^3", Reading.PLAIN).trace());
  }

  @Test
  void weierstrassCompletesTheSquare() throws IOException {
    JsonNode form = json(0, "weierstrass", "3*x^2+3*x*y^2", "--order", "4", "--json");
    assertEquals(2, form.path("height").asInt());
    assertEquals("x", form.path("primary").asText());
    assertEquals("{\"x\":\"x - 1/2*y^2\",\"y\":\"y\"}", form.path("change").toString());
    assertEquals("x^2 - 1/4*y^4", form.path("weierstrass").asText());
    assertEquals("3", form.path("unit").asText());
  }

  @Test
  void weierstrassRefusesAnIdealAndTooMuchWork() {
    assertTrue(run(2, "weierstrass", "x", "y").contains("one polynomial"));
    assertTrue(run(2, "weierstrass", "x+x^2+y", "--max-work", "50").contains("--max-work"));
  }

  @Test
  void partitionListsTheCuspsSectors() throws IOException {
    JsonNode fan = json(0, "partition", cusp(), "--json").path("partition").path(0);
    assertEquals("[5,3]", fan.path("exponents").toString());
    assertEquals(4, fan.path("sectors").size());
    assertEquals(3, fan.path("conjugates").size());
    assertTrue(run(0, "partition", cusp()).contains("4 - 3 = 1"));
  }

  @Test
  void locatePrintsAChartWithItsMap() throws IOException {
    JsonNode chart =
        json(0, "locate", cusp(), "--point", "-0.01,0.002i", "--json").path("charts").path(0);
    assertEquals("/", chart.path("path").asText());
    assertEquals(1, chart.path("weight").asDouble());
    assertEquals("[[0,-0.2],[-0.01,0]]", chart.path("coordinates").toString());
    assertEquals("[[\"x = y\",\"y = x*y\"]]", chart.path("map").toString());
  }

  @Test
  void locateNamesWhatIsWrong() throws IOException {
    assertTrue(run(2, "locate", cusp(), "--point", "0,0").contains("exceptional image"));
    assertTrue(run(2, "locate", cusp(), "--point", "0.7,0.1").contains("too far out"));
    assertTrue(
        run(0, "locate", cusp(), "--point", "0.7,0.1", "--radius", "0.8").contains("weight"));
    assertTrue(run(2, "locate", cusp(), "--point", "0.1").contains("each of x, y"));
    assertTrue(
        run(2, "locate", cusp(), "--point", "0.1,0.1", "--overlap", "1").contains("overlap"));
  }

  @Test
  void locateLetsTheUserChooseTheAlgebraicCoefficient() throws IOException {
    String file = save(resolve("x^2+a*y^3", new Reading(null, null, "a^2-2", false)).trace());
    JsonNode usual = json(0, "locate", file, "--point", "0.01,0.1", "--json");
    JsonNode other = json(0, "locate", file, "--point", "0.01,0.1", "--json", "--root-near", "-1");
    assertEquals(Math.sqrt(2), usual.path("root_value").path(0).asDouble(), 1e-15);
    assertEquals(-Math.sqrt(2), other.path("root_value").path(0).asDouble(), 1e-15);
  }

  @Test
  void anOpenLeafIsShownAsSuch() throws IOException {
    String file = save(resolve("x^2-y^3", Reading.PLAIN).bareTrace("stopped"));
    JsonNode chart =
        json(3, "locate", file, "--point", "0.01,0.002", "--json").path("charts").path(0);
    assertEquals("open", chart.path("kind").asText());
    assertTrue(chart.path("unit").isMissingNode());
  }
}
