package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;

  @Test
  void keepsTheOrderWithManyJobs() throws IOException {
    List<String> ids = IntStream.range(2, 60).mapToObj(String::valueOf).toList();
    CommandRun run =
        batch(
            ids.stream().map(k -> germ(k, "x^" + k)).collect(Collectors.joining()), "--jobs", "4");
    assertEquals(0, run.status());
    assertEquals(ids, run.column("id"));
    assertEquals(ids.stream().map(k -> "1/" + k).toList(), run.column("lct"));
  }

  @Test
  void aBadOrSlowGermNeverStopsTheOthers() throws IOException {
    String lines =
        "not json\n[1]\n{\"id\": \"none\"}\n{\"id\": \"nested\", \"gens\": [[\"x\"]]}\n{\"gens\": [\"x\"], \"gens\": [\"y\"]}\n"
            + germ("syntax", "x^")
            + germ("slow", CommandRun.ENDLESS)
            + "\r\n# a comment\r\n{\"gens\": \"x2-y3\", \"vars\": \"x,y\", \"lct\": NaN, \"more\": {\"gens\": 1}}";
    CommandRun run = batch(lines, "--strict", "--timeout", "1.5");
    assertEquals(2, run.status());
    assertEquals(
        List.of("error", "error", "error", "error", "error", "error", "open", "complete"),
        run.column("verdict"));
    assertEquals(
        List.of("line-1", "line-2", "none", "nested", "line-5", "syntax", "slow", "line-10"),
        run.column("id"));
    assertEquals("5/6", run.column("lct").get(7));
  }

  @Test
  void anIdNeverLeavesTheFolderOrTakesAnothersFile() throws IOException {
    Path out = folder.resolve("out");
    Path outside = Files.writeString(folder.resolve("outside"), "mine");
    Files.createSymbolicLink(Files.createDirectory(out).resolve("link.json"), outside);
    String lines =
        germ("../escape", "x")
            + germ(folder + "/absolute", "x")
            + germ("a\\u0000", "x")
            + germ("n".repeat(300), "x")
            + germ("twice", "x^2")
            + germ("twice", "x^3")
            + germ("link", "x^4");
    CommandRun run = batch(lines, "--out", out);
    assertEquals(List.of("", "", "", "", "1/2", "", "1/4"), run.column("lct"));
    assertEquals(Set.of("out", "outside"), Set.of(folder.toFile().list()));
    assertEquals("mine", Files.readString(outside));
    assertEquals(List.of("1/4", "1/2"), CommandRun.of("verify", out, "--json").column("lct"));
  }

  @Test
  void aSecondRunSkipsOnlyWhatIsStillProved() throws IOException {
    batch(
        germ("kept", "x^2-y^3") + germ("damaged", "x^2-y^5") + germ("changed", "x^2-y^7"),
        "--out",
        folder);
    Path damaged = folder.resolve("damaged.json");
    Files.writeString(damaged, Files.readString(damaged).replace("7/10", "1/10"));
    CommandRun again =
        batch(
            germ("kept", "x^2-y^3") + germ("damaged", "x^2-y^5") + germ("changed", "x^2-y^9"),
            "--out",
            folder);
    assertEquals(List.of("true", "", ""), again.column("resumed"));
    assertEquals(List.of("5/6", "7/10", "11/18"), again.column("lct"));
    assertEquals(
        List.of("11/18", "7/10", "5/6"), CommandRun.of("verify", folder, "--json").column("lct"));
  }

  @Test
  void addsInvariants() throws IOException {
    CommandRun run = batch(germ("cusp", "x^2-y^3"), "--invariants");
    assertEquals("2", run.field("milnor"));
    assertEquals("{\"num\":[5,4],\"den\":[5,11,6]}", run.field("zeta"));
  }

  @Test
  void anEmptyFileIsAnError() {
    assertEquals(2, batch("\n").status());
  }

  private static String germ(String id, String polynomial) {
    return "{\"id\": \"" + id + "\", \"gens\": [\"" + polynomial + "\"]}\n";
  }

  private static CommandRun batch(String lines, Object... options) {
    return CommandRun.withInput(
        lines.getBytes(UTF_8),
        Stream.concat(Stream.of("batch", "-"), Stream.of(options)).toArray());
  }
}
