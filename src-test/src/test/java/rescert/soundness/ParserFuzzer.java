package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.cli.input.GermParser;
import rescert.cli.input.InputException;
import rescert.cli.input.Reading;
import rescert.cli.input.TextDecoder;
import rescert.kernel.Germ;
import rescert.kernel.Open;
import rescert.kernel.Problem;
import rescert.kernel.Refutation;
import rescert.kernel.Trace;

/**
 * For Jazzer: a text is refused with a message, or is an input that both checkers take, and that
 * reads the same again as the certifier prints it.
 */
public final class ParserFuzzer {
  private static final String FORMS = "cli/src/test/resources/rescert/cli/input/typed-forms.jsonl";

  private ParserFuzzer() {}

  /** Writes the seeds into the folder of the corpus. */
  public static void fuzzerInitialize(String[] folder) throws IOException {
    Path corpus = Files.createDirectories(Path.of(folder[0]));
    List<String> forms = Files.readAllLines(Path.of(System.getProperty("rescert.root"), FORMS));
    for (int i = 0; i < forms.size(); i++) {
      Files.writeString(
          corpus.resolve("seed-" + i), Notation.json(forms.get(i)).path("text").asText());
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Germ germ;
    try {
      germ =
          GermParser.parse(
              List.of(TextDecoder.read(new ByteArrayInputStream(bytes))), Reading.PLAIN);
    } catch (InputException refused) {
      return;
    }
    if (germ.root() != null
        || germ.polynomials().stream().anyMatch(p -> p.numerator().size() > 200)) {
      return;
    }
    Problem problem = new Problem(germ, Refutation.PLAIN);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = Notation.JSON.createGenerator(out)) {
      new Trace(problem, new Open("").apply(problem.goal()).close(List.of()), null).write(json);
    }
    Verdict verdict = Certifier.verify(out.toByteArray(), Limits.DEFAULT, 1);
    assertEquals(Verdict.Status.OPEN, verdict.status(), verdict::message);
    List<String> printed = verdict.input().polynomials();
    if (printed.stream().allMatch(text -> text.length() < 5_000)) {
      Reading same = new Reading(String.join(",", germ.variables()), null, null, false);
      assertEquals(germ, GermParser.parse(printed, same));
    }
  }
}
