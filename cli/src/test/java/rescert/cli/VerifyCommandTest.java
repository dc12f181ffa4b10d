package rescert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path folder;
  private Path cusp;

  @BeforeEach
  void resolveTheCusp() {
    cusp = folder.resolve("a.json");
    assertEquals(0, CommandRun.of("resolve", "x^2-y^3", "-o", cusp).status());
  }

  @Test
  void aFolderGivesOneLineForEachTraceInOrder() throws IOException {
    Path deeper = Files.createDirectory(folder.resolve("b")).resolve("c.json.gz");
    CommandRun.of("resolve", "x^2-y^5", "-o", deeper);
    Files.writeString(folder.resolve("README.md"), "not a trace");
    CommandRun run = CommandRun.of("verify", folder, "--json");
    assertEquals(0, run.status());
    assertEquals(List.of(cusp.toString(), deeper.toString()), run.column("file"));
    assertEquals(List.of("5/6", "7/10"), run.column("lct"));
  }

  @Test
  void invalidBeatsUnreadableWhichBeatsComplete() throws IOException {
    Path forged =
        Files.writeString(folder.resolve("forged"), Files.readString(cusp).replace("5/6", "6/7"));
    Path missing = folder.resolve("missing");
    assertEquals(2, CommandRun.of("verify", missing, cusp).status());
    CommandRun run = CommandRun.of("verify", "--json", missing, forged, cusp);
    assertEquals(1, run.status());
    assertEquals(List.of("error", "invalid", "complete"), run.column("verdict"));
    assertEquals(List.of("", "", "5/6"), run.column("lct"));
    assertEquals(List.of("", "claim.threshold", ""), run.column("condition"));
  }

  @Test
  void anEmptyFolderProvesNothing() throws IOException {
    assertEquals(
        2, CommandRun.of("verify", Files.createDirectory(folder.resolve("empty"))).status());
  }

  @Test
  void aLimitIsNamedByItsFlag() {
    CommandRun run = CommandRun.of("verify", cusp, "--max-bytes", "10");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--max-bytes"), run.err());
  }
}
