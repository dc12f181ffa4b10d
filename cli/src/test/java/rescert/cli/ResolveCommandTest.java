package rescert.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolveCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (y^2-x^3)^2-4*x^5*y-x^7          | 5/12
          -y^3+x^2                         | 5/6
          -f*g                             | 1
          x^2-y^3 --strict                 | 5/6
          x^2-y^3 --unimodular --threads=2 | 5/6
          x-y y^3                          | 4/3
          x-y y^3 --product                | 1/3
          (x+1/2)^2-y^3 --at -1/2,0        | 5/6
          x^2-y^3 --at 1,0                 | infinity
          x^2+a*y^3 --root a^2-2           | 5/6
          x2-y5 --vars x,y                 | 7/10
          """)
  void certifiesTheThreshold(String words, String threshold) throws IOException {
    CommandRun run = CommandRun.of((Object[]) ("resolve --json " + words).split(" "));
    assertEquals(0, run.status(), run.err());
    assertEquals(threshold, run.field("lct"));
    assertEquals("complete", run.field("verdict"));
    assertEquals("", run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resolve                        | no polynomial
          resolve x^2+                   | column 5
          resolve x^2 - y^3              | in quotes
          resolve x^2 --tmeout 1         | unknown option --tmeout
          resolve x^2 -json              | did you mean --json
          resolve x^2 -t 5               | unknown option -t
          resolve x^2 --timeout 0        | positive number
          resolve x^2 --timeout NaN      | positive number
          resolve x^2 --timeout          | needs a value
          resolve x^2 --threads 0        | whole number
          resolve x^2 --strict=no        | takes no value
          resolve x^2 --at 0 --at 1      | given twice
          resolve x^2 -f f.txt           | not both
          resolve -f missing.txt         | no such file
          resolve x^2 -o missing/t.json  | does not exist
          resolve x^2 -o .               | it is a folder
          resolve x+a --root a^2-4       | (a - 2)
          resolv x^2                     | unknown command
          """)
  void refusesAWrongCall(String words, String cause) {
    CommandRun run = CommandRun.of((Object[]) words.split(" "));
    assertEquals(new CommandRun(2, "", run.err()), run);
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void anErrorIsJsonToo() throws IOException {
    CommandRun run = CommandRun.of("resolve", "x/y", "--json");
    assertEquals("error", run.field("verdict"));
    assertTrue(run.field("message").contains("division"));
  }

  @Test
  void answersPlainlyWhereThereIsNoSingularity() {
    assertTrue(CommandRun.of("resolve", "y-x^2").out().contains("the point is smooth, so"));
    assertTrue(CommandRun.of("resolve", "1+x").out().contains("not zero at the point"));
    assertFalse(CommandRun.of("resolve", "x^2-y^3").out().contains("smooth"));
  }

  @Test
  void readsAFileOrStandardInputAndNeverOverwritesIt() throws IOException {
    byte[] text = "x² − y³\r\n".getBytes(StandardCharsets.UTF_16);
    Path file = Files.write(folder.resolve("f.txt"), text);
    assertEquals("[\"x^2 - y^3\"]", CommandRun.of("resolve", "-f", file, "--json").field("input"));
    assertEquals("5/6", CommandRun.withInput(text, "resolve", "-", "--json").field("lct"));
    assertEquals("5/6", CommandRun.withInput(text, "resolve", "--json").field("lct"));
    assertEquals(2, CommandRun.of("resolve", "-f", file, "-o", file).status());
    assertArrayEquals(text, Files.readAllBytes(file));
  }

  @Test
  void writesTheSameTracePlainOrGzippedAndNothingElse() throws IOException {
    CommandRun.of("resolve", "x^2-y^3", "-o", folder.resolve("t.json"));
    CommandRun.of("resolve", "x^2-y^3", "-o", folder.resolve("t.json.gz"));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("t.json.gz")))) {
      assertArrayEquals(Files.readAllBytes(folder.resolve("t.json")), in.readAllBytes());
    }
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void aTimeOutLeavesAValidOpenTrace() throws IOException {
    Path trace = folder.resolve("open.json");
    CommandRun run =
        CommandRun.of(
            "resolve", CommandRun.ENDLESS, "--strict", "--timeout", "0.2", "--json", "-o", trace);
    assertEquals(3, run.status());
    assertEquals("", run.field("lct"));
    assertTrue(run.field("reason").contains("time"), run.out());
    assertEquals(3, CommandRun.of("verify", trace).status());
  }

  @Test
  void aProofPastTheCertifiersLimitIsNotCalledComplete() throws IOException {
    CommandRun run = CommandRun.of("resolve", "x^2-y^3", "--strict", "--max-cones", "1", "--json");
    assertEquals(3, run.status());
    assertTrue(run.field("reason").contains("--max-cones"), run.out());
  }

  @Test
  void everyCommandHasHelpAndIsInTheReference() throws IOException {
    String reference =
        Files.readString(Path.of(System.getProperty("rescert.root"), "docs/commands.md"));
    for (String name : Commands.NAMES) {
      String help = CommandRun.of(name, "--help").out();
      assertTrue(help.substring(help.indexOf("Example:")).contains("rescert " + name), help);
      assertTrue(reference.contains("rescert " + name), name);
      for (Option option : Commands.named(name).usage().options()) {
        assertTrue(reference.contains(option.name()), name + " " + option.name());
      }
    }
  }
}
