package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  private int run(String... args) {
    output.reset();
    PrintStream out = new PrintStream(output, true, StandardCharsets.UTF_8);
    return Main.run(args, out, out);
  }

  private String printed() {
    return output.toString(StandardCharsets.UTF_8);
  }

  private String file(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), Traces.bytes(text)).toString();
  }

  @Test
  void itPrintsTheInputAndTheVerdict() throws IOException {
    String cusp = file("cusp.json", Traces.cusp());
    assertEquals(0, run(cusp));
    assertEquals(
        List.of(
            cusp,
            "  polynomial: x^2 - y^3",
            "  at: (x, y) = (0, 0)",
            "  complete: the log canonical threshold is 5/6"),
        printed().lines().toList());
  }

  @Test
  void itPrintsTheEquationOfAnAlgebraicCoefficient() throws IOException {
    String root = "'root':{'name':'a','polynomial':[[1,0,0,0,1],[-2]]},'ideal'";
    String trace = Traces.open("[[1,1,0,0,1]]", Traces.OPEN).replace("'ideal'", root);
    assertEquals(3, run(file("root.json", trace)));
    assertTrue(printed().contains("where: a - 2 = 0; a threshold is the least"), printed());
  }

  @Test
  void theStatusIsTheFirstOfInvalidErrorOpenComplete() throws IOException {
    String cusp = file("cusp.json", Traces.cusp());
    String open = file("open.json", Traces.open("[[1,1]]", Traces.OPEN));
    String absent = folder.resolve("absent.json").toString();
    assertEquals(3, run(open, cusp));
    assertEquals(2, run(cusp, absent, open));
    assertTrue(printed().contains("no such file"), printed());
    assertEquals(1, run(absent, file("other.json", "{}"), open));
    assertEquals(2, run(folder.toString()));
  }

  @Test
  void optionsAreReadOrRefusedByName() throws IOException {
    String cusp = file("cusp.json", Traces.cusp());
    assertEquals(0, run("--max-cones=4", "--threads", "2", cusp));
    for (String option :
        List.of(
            "--max-cones=3",
            "--max-cones=0",
            "--max-cones=x",
            "--max-cones",
            "--threads=0",
            "--fast")) {
      assertEquals(2, run(cusp, option));
      assertTrue(printed().contains(option.split("=")[0]), printed());
    }
    assertEquals(2, run());
    assertEquals(0, run("--help"));
    assertTrue(printed().matches("(?s)usage: .*Exit status.*--max-work.*"), printed());
    assertEquals(0, run("--threads=1", cusp));
    assertEquals(2, run("--threads=two", cusp));
    assertTrue(printed().contains("needs a whole number"), printed());
  }
}
