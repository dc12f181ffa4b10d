package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertifierTest {
  private static final String SPLIT = "{'rule':'split','polynomial':[[1,1],[1]]},";

  /** A full binary tree of splits, large enough to be replayed in parallel. */
  private static List<String> tree(int depth) {
    if (depth == 0) {
      return List.of(Traces.OPEN + ",");
    }
    List<String> steps = new ArrayList<>(List.of(SPLIT));
    steps.addAll(tree(depth - 1));
    steps.addAll(tree(depth - 1));
    return steps;
  }

  private static byte[] trace(String polynomial, List<String> steps) {
    return Traces.bytes(Traces.open(polynomial, String.join("", steps).replaceAll(",$", "")));
  }

  private static Verdict onAnyThreads(List<String> steps, Limits limits) {
    byte[] trace = trace("[[1,1]]", steps);
    Verdict verdict = Certifier.verify(trace, limits, 1);
    assertEquals(verdict, Certifier.verify(trace, limits, 4));
    return verdict;
  }

  @Test
  void theCuspOfTheSpecificationIsComplete() throws IOException {
    Verdict verdict = Traces.verify(Traces.cusp());
    assertEquals(Verdict.Status.COMPLETE, verdict.status());
    assertEquals(
        List.of("5/6", "5/6", "5/6"),
        List.of(verdict.atLeast(), verdict.atMost(), verdict.threshold()));
    assertEquals(
        new Verdict.Counts(1, 1, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, Set.of("fan")), verdict.counts());
  }

  @Test
  void threadsChangeNoVerdict() {
    List<String> steps = tree(12);
    assertEquals(4096, onAnyThreads(steps, Limits.DEFAULT).counts().openLeaves());
    Limits little = Limits.DEFAULT.with(Limit.WORK, 100_000);
    assertEquals(Verdict.Status.ERROR, onAnyThreads(steps, little).status());
    List<String> cut = steps.subList(0, steps.size() - 1);
    assertEquals("proof.missing", onAnyThreads(cut, Limits.DEFAULT).rejection().condition());
    steps.add(Traces.OPEN + ",");
    assertEquals("proof.extra", onAnyThreads(steps, Limits.DEFAULT).rejection().condition());
  }

  @Test
  void theFirstOfSeveralErrorsIsReportedWithItsPlace() {
    List<String> steps = tree(12);
    steps.set(13, "{'rule':'crossing','variables':[]},");
    steps.set(steps.size() - 1, "{'rule':'empty','proof':[]},");
    Verdict verdict = onAnyThreads(steps, Limits.DEFAULT);
    String path = "/0".repeat(11) + "/1";
    String reason = "there must be one variable for each equation and each factor";
    assertEquals(
        new Verdict.Rejection(13, path, "crossing", "crossing.count", reason), verdict.rejection());
    assertEquals(
        "step 13 at " + path + ", rule crossing: crossing.count: " + reason, verdict.message());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptEndsALongMultiplication(int threads) throws InterruptedException {
    List<String> steps = tree(12);
    steps.add(0, "{'rule':'substitute','variable':0,'shift':[[1,0,2],[1,0,1],[1]]},");
    byte[] trace = trace("[[1,5000]]", steps);
    Limits limits =
        Limits.DEFAULT.with(Limit.WORK, Long.MAX_VALUE).with(Limit.TERMS, Long.MAX_VALUE);
    FutureTask<Verdict> task = new FutureTask<>(() -> Certifier.verify(trace, limits, threads));
    Thread caller = new Thread(task);
    caller.start();
    while (!isMultiplying() && caller.isAlive()) {
      Thread.sleep(10);
    }
    caller.interrupt();
    assertTrue(
        assertThrows(ExecutionException.class, task::get).getCause()
            instanceof CancellationException);
    assertFalse(isMultiplying());
  }

  private static boolean isMultiplying() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getMethodName().equals("timesPower"));
  }

  @Test
  void everyConditionOfTheSpecificationHasItsSentence() throws IOException {
    String page = Files.readString(Traces.ROOT.resolve("docs/trace-format.md"));
    Set<String> named = new TreeSet<>();
    for (Matcher row = Pattern.compile("(?m)^\\| `(\\w+\\.\\w+)` \\|").matcher(page);
        row.find(); ) {
      named.add(row.group(1));
    }
    Properties sentences = new Properties();
    try (InputStream in = Violation.class.getResourceAsStream("conditions.properties")) {
      sentences.load(in);
    }
    assertEquals(named, new TreeSet<>(sentences.stringPropertyNames()));
  }
}
