package rescert.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rescert.certifier.Verdict;
import rescert.cli.Main;
import rescert.replay.Replay;

class ArchiveTest {
  private static final Set<String> RULES =
      Set.of(
          "split",
          "derive",
          "empty",
          "rewrite",
          "reduce",
          "extract",
          "drop",
          "crossing",
          "adjoin",
          "substitute",
          "exchange",
          "fan",
          "weighted",
          "level");

  private static int run(List<String> words) {
    PrintStream out = new PrintStream(OutputStream.nullOutputStream());
    return Main.run(words, InputStream.nullInputStream(), out, System.err);
  }

  @BeforeAll
  static void regenerateIfAsked() throws IOException {
    if (System.getProperty("rescert.regenerate") == null) {
      return;
    }
    for (Archive.Example example : Archive.examples()) {
      if (!Files.exists(example.file())) {
        List<String> words = new ArrayList<>(List.of("resolve", "-o", example.file().toString()));
        words.addAll(example.arguments());
        assertEquals(0, run(words), example.name());
      }
    }
    Files.writeString(Archive.INDEX, Archive.index());
  }

  private static Verdict.Counts counts(String name) {
    return Archive.verify(Archive.FOLDER.resolve(name + ".json")).counts();
  }

  @Test
  void theFolderVerifiesAsAWhole() {
    assertEquals(0, run(List.of("verify", Archive.FOLDER.toString())));
  }

  @Test
  void theKernelReplaysEveryExampleToTheCertifiedThreshold() throws IOException {
    for (Archive.Example example : Archive.examples()) {
      assertEquals(
          Archive.verify(example.file()).threshold(),
          Replay.of(example.file()).claim().threshold(),
          example.name());
    }
  }

  @Test
  void theIndexIsCurrent() throws IOException {
    assertEquals(Archive.index(), Files.readString(Archive.INDEX));
  }

  @Test
  void theExamplesAreManySmallAndUseEveryRule() throws IOException {
    Set<String> rules = new TreeSet<>();
    for (Archive.Example example : Archive.examples()) {
      rules.addAll(counts(example.name()).rules());
    }
    long bytes = 0;
    for (Path file : Archive.files(Archive.FOLDER)) {
      bytes += Files.size(file);
    }
    assertEquals(new TreeSet<>(RULES), rules);
    assertTrue(Archive.examples().size() >= 40);
    assertTrue(bytes < 10_000_000, bytes + " bytes");
  }

  @Test
  void theExamplesShowWhatTheirNamesSay() {
    assertTrue(counts("regular-point").regular() > 0 && counts("regular-point").drops() > 0);
    assertTrue(counts("irregular-point").irregular() > 0);
    assertTrue(counts("inconsistent-point").inconsistent() > 0);
    assertTrue(counts("irregular-and-inconsistent").irregular() > 0);
    assertTrue(counts("irregular-and-inconsistent").inconsistent() > 0);
    assertTrue(counts("revival").revived() > 0);
    assertTrue(counts("rise-in-height").rises() > 0);
    assertEquals(3, counts("three-levels").depth());
    assertTrue(counts("series").rules().contains("exchange"));
    assertTrue(counts("series-strict").rules().contains("exchange"));
  }

  @Test
  void tracesOfVersionOneAreUntouchedAndStillVerify() throws IOException {
    Set<String> rules = new TreeSet<>();
    List<String> sums = Files.readAllLines(Archive.FROZEN.resolve("SHA256SUMS"));
    assertEquals(Archive.files(Archive.FROZEN).size() - 1, sums.size());
    for (String line : sums) {
      Path file = Archive.FROZEN.resolve(line.substring(66));
      assertEquals(line.substring(0, 64), Archive.sha256(file), file.toString());
      Verdict verdict = Archive.verify(file);
      boolean open = file.toString().endsWith(".trace");
      assertEquals(
          open ? Verdict.Status.OPEN : Verdict.Status.COMPLETE,
          verdict.status(),
          verdict.message());
      rules.addAll(verdict.counts().rules());
    }
    assertTrue(rules.containsAll(RULES) && rules.contains("open"), rules.toString());
  }
}
