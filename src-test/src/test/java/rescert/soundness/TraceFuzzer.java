package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rescert.certifier.Certifier;
import rescert.certifier.Limit;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;

/**
 * For Jazzer: any bytes get a verdict of one line, and the kernel refuses none that is accepted.
 */
public final class TraceFuzzer {
  private static final Limits SMALL =
      Limits.DEFAULT.with(Limit.WORK, 300_000).with(Limit.BYTES, 1 << 20);

  private TraceFuzzer() {}

  /** Writes the seeds into the folder of the corpus. */
  public static void fuzzerInitialize(String[] folder) throws IOException {
    Path corpus = Files.createDirectories(Path.of(folder[0]));
    int count = 0;
    for (Script script : Script.ofRules()) {
      for (Script.Case seed : script.cases()) {
        if (List.of("complete", "open").contains(seed.word())) {
          byte[] bytes = Outcome.bytes(seed.trace());
          bytes = count % 20 == 0 ? HostileTraces.gzip(bytes) : bytes;
          bytes =
              count % 20 == 1 ? seed.trace().toString().getBytes(StandardCharsets.UTF_16) : bytes;
          Files.write(corpus.resolve("seed-" + count++), bytes);
        }
      }
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    Verdict verdict = Certifier.verify(bytes, SMALL, 1);
    assertFalse(verdict.message().chars().anyMatch(Character::isISOControl), verdict::message);
    if (verdict.status() == Verdict.Status.COMPLETE || verdict.status() == Verdict.Status.OPEN) {
      Outcome kernel = Outcome.ofKernel(bytes);
      // The kernel's exponents have 32 bits, and the certifier's have 64.
      assertTrue(kernel.accepted() || kernel.message().contains("Arithmetic"), kernel::toString);
    }
  }
}
