package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.soundness.HostileTraces.Hostile;

/** A trace that asks for too much gets the name of a limit, within a heap of 512 MiB. */
class HostileTraceTest {
  @Test
  void eachIsRefusedWithTheFlagOfItsLimit() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process small =
        new ProcessBuilder(java, "-Xmx512m", "-cp", classes, HostileTraceTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(small.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    System.out.print(output);
    assertEquals(0, small.waitFor(), output);
    List<String> lines = output.lines().filter(line -> line.contains(" | ")).toList();
    List<Hostile> all = HostileTraces.all();
    assertEquals(all.size(), lines.size(), output);
    for (int i = 0; i < all.size(); i++) {
      assertTrue(lines.get(i).matches(".* status 2 .*" + all.get(i).flag() + ".*"), lines.get(i));
    }
  }

  @Test
  void aDeepTreeOverflowsNoStack() {
    byte[] deep = HostileTraces.deepTree(50_000);
    assertEquals("open", Outcome.ofKernel(deep).word());
    for (int threads : new int[] {1, 2}) {
      assertEquals(100_001, Certifier.verify(deep, Limits.DEFAULT, threads).counts().steps());
    }
  }

  /** Prints a line for each hostile trace. The times are for the reader, and are not asserted. */
  public static void main(String[] args) {
    for (Hostile hostile : HostileTraces.all()) {
      long start = System.nanoTime();
      Verdict verdict = Certifier.verify(hostile.bytes(), Limits.DEFAULT, 1);
      System.out.printf(
          "%s | %d bytes | %d ms | status %d | %s%n",
          hostile.name(),
          hostile.bytes().length,
          (System.nanoTime() - start) / 1_000_000,
          verdict.status().exitCode(),
          verdict.message());
    }
  }
}
