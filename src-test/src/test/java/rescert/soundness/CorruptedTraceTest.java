package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import rescert.replay.Claim;
import rescert.replay.Replay;
import rescert.resolver.Control;
import rescert.resolver.Options;
import rescert.resolver.Resolver;

/**
 * Corrupts the archive's small traces. The properties {@code corrupt.folder} and {@code
 * corrupt.bytes} choose other and larger ones.
 */
class CorruptedTraceTest {
  private final Map<String, Integer> passed = new TreeMap<>();
  private int tried;

  @Test
  void aCorruptedTraceIsRefusedOrStillTrue() throws IOException {
    List<ObjectNode> traces = smallTraces();
    for (ObjectNode trace : traces) {
      Claim truth = Replay.of(Outcome.bytes(trace)).claim();
      Corruptions.forEach(trace, change -> judge(trace, change, truth));
      for (ObjectNode other : traces) {
        if (!other.get("input").equals(trace.get("input"))) {
          judge(trace.deepCopy().set("input", other.get("input")), "/input exchanged", truth);
        }
      }
    }
    int total = passed.values().stream().mapToInt(Integer::intValue).sum();
    String summary =
        "%d of %d corruptions of %d traces pass".formatted(total, tried, traces.size());
    System.out.println(summary + ": " + passed);
    assertTrue(50 * total < tried, summary);
  }

  private void judge(JsonNode trace, String change, Claim original) {
    tried++;
    if (Outcome.assertAgreed(trace, change).accepted()) {
      passed.merge(change.replaceAll("/\\d+| to .*", ""), 1, Integer::sum);
      Replay accepted = replay(Outcome.bytes(trace));
      if (change.startsWith("/input")) {
        // Another input has its own threshold, which a search from scratch finds.
        Claim truth =
            replay(Resolver.resolve(accepted.germ(), Options.DEFAULT, new Control()).trace())
                .claim();
        assertConsistent(truth, accepted.claim(), change + " in " + trace);
      } else {
        assertEquals(original, accepted.claim(), change);
      }
    }
  }

  private static void assertConsistent(Claim truth, Claim claim, String where) {
    assertTrue(truth.threshold() != null, "no threshold to compare with after " + where);
    if (claim.threshold() != null) {
      assertEquals(truth.threshold(), claim.threshold(), where);
    }
    assertFalse(claim.atLeast() != null && below(truth.threshold(), claim.atLeast()), where);
    assertFalse(claim.atMost() != null && below(claim.atMost(), truth.threshold()), where);
  }

  private static boolean below(String a, String b) {
    return !a.equals("infinity") && (b.equals("infinity") || value(a).compareTo(value(b)) < 0);
  }

  private static BigFraction value(String rational) {
    String[] parts = (rational + "/1").split("/");
    return new BigFraction(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
  }

  private static Replay replay(byte[] trace) {
    try {
      return Replay.of(trace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<ObjectNode> smallTraces() throws IOException {
    Path root = Path.of(System.getProperty("rescert.root"));
    long most = Long.getLong("corrupt.bytes", 2000);
    List<ObjectNode> traces = new ArrayList<>();
    Set<JsonNode> seen = new HashSet<>();
    try (Stream<Path> files =
        Files.walk(root.resolve(System.getProperty("corrupt.folder", "traces")))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
        JsonNode trace = Files.size(file) <= most ? Notation.JSON.readTree(file.toFile()) : null;
        if (trace != null && seen.add(trace)) {
          traces.add((ObjectNode) trace);
        }
      }
    }
    return traces;
  }
}
