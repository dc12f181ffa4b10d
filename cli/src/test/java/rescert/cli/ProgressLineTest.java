package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void showsOneLineAndErasesItBeforeAResult() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(screen, true, UTF_8);
    CountDownLatch asked = new CountDownLatch(2);
    try (ProgressLine progress =
        new ProgressLine(new Terminal(InputStream.nullInputStream(), both, both, true))) {
      progress.follow(
          () -> {
            asked.countDown();
            return "goals closed 3";
          });
      asked.await();
      progress.println("result");
    }
    assertTrue(
        screen.toString(UTF_8).contains(" s: goals closed 3\r\033[Kresult\n"),
        screen.toString(UTF_8));
  }
}
