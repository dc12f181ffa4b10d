package rescert.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RescertTest {
  @Test
  void passesEveryOptionOn() {
    ParseOptions reading =
        ParseOptions.DEFAULT
            .withVariables("y,x")
            .withPoint("0,1")
            .withRoot("a^2-2")
            .withProduct(true);
    Singularity germ = Rescert.parse(List.of("(x-1)^2 + a*y3", "y"), reading);
    assertEquals(List.of("y", "x"), germ.variables());
    assertFalse(germ.isIdeal());
    Result result = Rescert.resolve(germ, ResolveOptions.DEFAULT.withStrict(true).withThreads(2));
    assertEquals(Optional.of("5/8"), result.threshold());
  }

  @Test
  void verifiesBytesAndFiles(@TempDir Path folder) throws IOException {
    byte[] trace = Rescert.resolve(Rescert.parse("x^2-y^3")).trace();
    assertEquals(
        List.of("x^2 - y^3"), Rescert.verify(Files.write(folder.resolve("t.json"), trace)).input());
    Result forged = Rescert.verify(new String(trace, UTF_8).replace("5/6", "1").getBytes(UTF_8));
    assertEquals(Result.Status.INVALID, forged.status());
    assertEquals(Optional.empty(), forged.threshold());
    assertThrows(
        IllegalArgumentException.class, () -> Rescert.invariants(forged, Duration.ofSeconds(9)));
  }

  @Test
  void anInterruptGivesAnOpenResultAndStaysSet() {
    Singularity endless = Rescert.parse("x^7+y^11+z^13+u^17+v^19+w^23+t^29+s^31+r^37");
    Thread.currentThread().interrupt();
    Result result = Rescert.resolve(endless, ResolveOptions.DEFAULT.withStrict(true));
    assertTrue(Thread.interrupted());
    assertEquals(Result.Status.OPEN, Rescert.verify(result.trace()).status());
  }
}
