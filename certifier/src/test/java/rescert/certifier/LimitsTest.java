package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @ParameterizedTest
  @CsvSource({
    "BYTES,100",
    "NESTING,4",
    "DIGITS,1",
    "VARIABLES,1",
    "EXPONENT,2",
    "TERMS,1",
    "CONES,3",
    "ORBITS,3",
    "WORK,50"
  })
  void aLoweredLimitRefusesTheCuspAndNamesItsFlag(Limit limit, long value) throws IOException {
    Limits limits = Limits.DEFAULT.with(limit, value);
    Verdict verdict = Certifier.verify(Traces.bytes(Traces.cusp()), limits, 1);
    assertEquals(Verdict.Status.ERROR, verdict.status());
    assertTrue(verdict.message().contains("limit of " + value + " "), verdict.message());
    assertTrue(verdict.message().endsWith(limit.flag()), verdict.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          VARIABLES | 4  | [[1,1]]                 | {'rule':'adjoin','equation':[[1,0,0,0,1]],'value':[]},
          DIGITS    | 21 | [[1,1]]                 | {'rule':'split','polynomial':[[1,1],['100000000000000000000']]},{'rule':'open','reason':''},
          DIGITS    | 21 | [[1,1],[10000000000]]   | {'rule':'rewrite','factor':0,'unit':[[1,1],[10000000000]]},
          DIGITS    | 30 | [[1,96]]                | {'rule':'substitute','variable':0,'shift':[[1,0,1]]},
          TERMS     | 6  | [[1,2],[1,1],[1]]       | {'rule':'rewrite','factor':0,'unit':[[1,0,1],[1]]},
          TERMS     | 66 | [[1,10]]                | {'rule':'substitute','variable':0,'shift':[[1,0,1],[1,0,0,1]]},
          """)
  void whatIsComputedCountsAsWellAsWhatIsWritten(
      Limit limit, long needed, String polynomial, String steps) {
    byte[] trace = Traces.bytes(Traces.open(polynomial, steps + Traces.OPEN));
    Verdict enough = Certifier.verify(trace, Limits.DEFAULT.with(limit, needed + 1), 1);
    assertEquals(Verdict.Status.OPEN, enough.status(), enough.message());
    String refusal = Certifier.verify(trace, Limits.DEFAULT.with(limit, needed - 1), 1).message();
    assertTrue(refusal.startsWith("step 0") && refusal.endsWith(limit.flag()), refusal);
  }

  @Test
  void theSizeIsCountedAfterGunzip() throws IOException {
    byte[] plain = Traces.bytes(Traces.cusp());
    Limits exact = Limits.DEFAULT.with(Limit.BYTES, plain.length);
    assertEquals("5/6", Certifier.verify(Traces.gzip(plain), exact, 1).threshold());
    Limits less = exact.with(Limit.BYTES, plain.length - 1);
    assertEquals(Verdict.Status.ERROR, Certifier.verify(Traces.gzip(plain), less, 1).status());
  }

  @Test
  void everyLimitMayBeRaisedAllTheWay() throws IOException {
    Limits limits = Limits.DEFAULT;
    for (Limit limit : Limit.values()) {
      limits = limits.with(limit, Long.MAX_VALUE);
    }
    assertEquals("5/6", Certifier.verify(Traces.bytes(Traces.cusp()), limits, 1).threshold());
  }

  @Test
  void aHugeExpansionIsRefusedAtItsStep() {
    String shift = "{'rule':'substitute','variable':0,'shift':[[1,0,1],[1,0,0,1]]},";
    String message = Traces.verify(Traces.open("[[1,1000000]]", shift + Traces.OPEN)).message();
    assertTrue(message.startsWith("step 0 at /, rule substitute: past the limit"), message);
  }

  @Test
  void thePageStatesEveryDefault() throws IOException {
    String page = Files.readString(Traces.ROOT.resolve("docs/limits.md"));
    for (Limit limit : Limit.values()) {
      String row = String.format(Locale.ROOT, "| `%s` | %,d |", limit.flag(), limit.standard());
      assertTrue(page.contains(row), row);
    }
  }
}
