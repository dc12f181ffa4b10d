package rescert.resolver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import rescert.kernel.Germ;

class ResolverTest {
  /** (y² − x³)² − 4x⁵y − x⁷, whose threshold 5/12 shows in its first fan. */
  private static final Germ CURVE =
      Samples.germ(
          2,
          Samples.of(new int[] {1, 0, 2}, new int[] {-1, 3, 0})
              .pow(2)
              .add(Samples.of(new int[] {-4, 5, 1}, new int[] {-1, 7, 0})));

  private static String text(byte[] trace) {
    return new String(trace, StandardCharsets.UTF_8);
  }

  @Test
  void withNoTimeTheVerdictIsOpenAndNamesTheCause() {
    Options options = new Options(false, false, 1, Duration.ofNanos(-1));
    Resolution resolution = Resolver.resolve(CURVE, options, new Control());
    assertFalse(resolution.isComplete());
    assertEquals("the time ran out", resolution.reason());
    assertTrue(text(resolution.trace()).contains("\"verdict\":\"open\""));
  }

  @Test
  void aCancelledSearchIsOpen() {
    Control control = new Control();
    control.cancel();
    assertEquals(
        "the search was interrupted", Resolver.resolve(CURVE, Options.DEFAULT, control).reason());
  }

  @Test
  void theSmallOpenTraceKeepsTheUpperBound() {
    Control control = new Control();
    Resolution resolution = Resolver.resolve(CURVE, Options.DEFAULT, control);
    assertTrue(text(resolution.trace()).contains("\"threshold\":\"5/12\""));
    assertTrue(text(resolution.openTrace("why")).contains("\"open\",\"at_most\":\"5/12\""));
    assertEquals(0, control.goalsOpen());
    assertEquals(1, control.goalsClosed());
  }
}
