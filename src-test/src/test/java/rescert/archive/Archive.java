package rescert.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;

/** The folder of example traces, and its index. */
final class Archive {
  static final Path FOLDER = Path.of(System.getProperty("rescert.root"), "traces");
  static final Path FROZEN = FOLDER.resolve("version-1");
  static final Path INDEX = FOLDER.resolve("README.md");

  /** A line of examples.tsv: the arguments are those of the resolve command. */
  record Example(String name, String shows, List<String> arguments) {
    Path file() {
      return FOLDER.resolve(name + ".json");
    }
  }

  private Archive() {}

  static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (String line : Files.readAllLines(FOLDER.resolve("examples.tsv"))) {
      List<String> fields = List.of(line.split("\t", -1));
      examples.add(new Example(fields.get(0), fields.get(1), fields.subList(2, fields.size())));
    }
    return examples;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Verdict verify(Path file) {
    return Certifier.verify(file, Limits.DEFAULT, 1);
  }

  static String sha256(Path file) throws IOException {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      return HexFormat.of().formatHex(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String index() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # The archive

            Checked example traces. `./rescert verify traces` replays them all, and `./rescert explain` reads one
            aloud. The cases are those of the fans' [level records](../docs/algorithm.md#levels).

            To add an example, add a line to `examples.tsv`; to make one again, delete its file. This writes the
            missing traces and this page:

                mvn test -Dquick -pl src-test -am -Dtest=ArchiveTest -Drescert.regenerate

            `version-1/` holds traces that are never made again. They test the promise that a trace, once written,
            verifies in every later release, and `SHA256SUMS` there guards them. One of them is open. It is named
            `.trace`, so that verifying the folder ends with status 0.

            | trace | input | shows | threshold | cases | SHA-256 |
            |---|---|---|---|---|---|
            """);
    for (Example example : examples()) {
      Verdict verdict = verify(example.file());
      page.append(
          "| [%s](%s.json) | `%s` | %s | %s | %s | `%s` |\n"
              .formatted(
                  example.name,
                  example.name,
                  String.join(" ", example.arguments),
                  example.shows,
                  verdict.threshold(),
                  cases(verdict.counts()),
                  sha256(example.file())));
    }
    return page.toString();
  }

  private static String cases(Verdict.Counts counts) {
    List<String> cases = new ArrayList<>();
    int[] numbers = {counts.regular(), counts.irregular(), counts.inconsistent(), counts.revived()};
    String[] names = {"regular", "irregular", "inconsistent", "revived"};
    for (int i = 0; i < names.length; i++) {
      if (numbers[i] > 0) {
        cases.add(numbers[i] + " " + names[i]);
      }
    }
    if (counts.depth() > 1) {
      cases.add("depth " + counts.depth());
    }
    return String.join(", ", cases);
  }
}
