package rescert.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each {@code sh} block of a page. The lines of a {@code text} block right after it must
 * appear in its output, in order; {@code ...} stands for anything.
 */
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void theCommandsWorkAsShown(String page, @TempDir Path folder) throws Exception {
    Path home = Shell.unpackDistribution(Files.createDirectory(folder.resolve("with space")));
    Files.createSymbolicLink(folder.resolve("rescert"), home.resolve("bin/rescert"));
    for (String name : List.of("traces", "certifier")) {
      Files.createSymbolicLink(folder.resolve(name), Shell.ROOT.resolve(name));
    }
    int blocks = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(Shell.ROOT.resolve(page)));
        block.find(); ) {
      // Maven is what runs this test, and DistributionIT covers what it packages.
      if (!block.group(1).startsWith("mvn ")) {
        check(folder, block.group(1), Objects.requireNonNullElse(block.group(2), ""));
        blocks++;
      }
    }
    assertTrue(blocks > 0, page);
  }

  private static void check(Path folder, String commands, String expected) throws Exception {
    Shell shell = Shell.run(folder, "set -e; exec 2>&1\n" + commands);
    int status =
        expected.startsWith("rescert: ")
            ? 2
            : expected.contains("verdict     open") ? 3 : expected.contains("invalid") ? 1 : 0;
    assertEquals(status, shell.status(), commands + shell.out());
    int position = 0;
    for (String piece : expected.split("\n|\\.\\.\\.")) {
      position = shell.out().indexOf(piece.strip(), position);
      assertTrue(position >= 0, commands + "does not print: " + piece + "\n" + shell.out());
    }
  }
}
