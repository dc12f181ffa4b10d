package rescert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvariantsCommandTest {
  @TempDir Path folder;

  private Path trace(String germ) {
    Path file = folder.resolve("trace.json");
    assertEquals(0, CommandRun.of("resolve", germ, "-o", file).status());
    return file;
  }

  @Test
  void jsonHasTheFixedFields() throws IOException {
    CommandRun run = CommandRun.of("invariants", trace("x^2-y^3"), "--json");
    assertEquals(0, run.status());
    assertEquals("5/6", run.field("lct"));
    assertEquals("1", run.field("lct_multiplicity"));
    assertEquals("2", run.field("milnor"));
    assertEquals("{\"num\":[5,4],\"den\":[5,11,6]}", run.field("zeta"));
    assertEquals("{\"2\":1,\"3\":1,\"6\":-1}", run.field("monodromy_zeta"));
    assertEquals("[[2,3]]", run.field("char_exponents"));
    assertEquals("", run.field("left_out"));
  }

  @Test
  void theTextSaysWhatIsDerivedAndWhatIsLeftOut() {
    String text = CommandRun.of("invariants", trace("x^2-y^2*z")).out();
    assertTrue(text.contains("but not certified"), text);
    assertTrue(text.contains("milnor: the singularity is not isolated"), text);
  }

  @Test
  void longTablesAreCutUnlessAskedFor() {
    Path trace = trace("y^2-x^101");
    assertTrue(CommandRun.of("invariants", trace).out().contains("and 32 more"));
    assertTrue(CommandRun.of("invariants", trace, "--full").out().contains("E52"));
  }

  @Test
  void theDualGraphGoesToAFileOrIsPrinted() throws IOException {
    Path trace = trace("x^2-y^3");
    Path dot = folder.resolve("cusp.dot");
    assertEquals(0, CommandRun.of("invariants", trace, "--dot", dot).status());
    assertTrue(Files.readString(dot).contains("E3 [label=\"E3 (6)\\n-1\"]"));
    assertEquals(Files.readString(dot), CommandRun.of("invariants", trace, "--dot", "-").out());
    assertEquals(2, CommandRun.of("invariants", trace, "--dot", trace).status());
  }

  @Test
  void aSurfaceHasNoDualGraph() {
    Path dot = folder.resolve("cone.dot");
    CommandRun run = CommandRun.of("invariants", trace("x*y-z^2"), "--dot", dot);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("not a plane curve"), run.err());
    assertFalse(Files.exists(dot));
  }

  @Test
  void aWrongTraceGivesNoInvariants() throws IOException {
    Path trace = trace("x^2-y^3");
    Files.writeString(trace, Files.readString(trace).replace("5/6", "6/7"));
    CommandRun run = CommandRun.of("invariants", trace);
    assertEquals(1, run.status());
    assertEquals("", run.out());
  }
}
