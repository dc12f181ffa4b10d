package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each checker can be read in one sitting. The formatter keeps lines from being packed. */
class SizeTest {
  @ParameterizedTest
  @ValueSource(strings = {"kernel", "certifier"})
  void staysWithinThreeThousandLinesOfCode(String module) throws IOException {
    long lines = 0;
    Path sources = Path.of(System.getProperty("rescert.root"), module, "src", "main", "java");
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines += Files.readString(file).lines().map(String::strip).filter(SizeTest::isCode).count();
      }
    }
    System.out.println(module + ": " + lines + " lines of code");
    assertTrue(0 < lines && lines <= 3000, module + " has " + lines + " lines of code");
  }

  private static boolean isCode(String line) {
    return !line.matches("|import .*|//.*|/\\*.*|\\*|\\*/|\\* .*");
  }
}
