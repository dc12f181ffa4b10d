package rescert.resolution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import rescert.api.ParseOptions;
import rescert.api.Rescert;
import rescert.api.ResolveOptions;
import rescert.api.Result;

/** The corpus, and germs made from it. */
final class Germs {
  /** A germ with the threshold that another system found. */
  record Germ(String id, String group, List<String> vars, List<String> gens, String lct) {
    /** Replaces a variable by an expression everywhere. */
    Germ substitute(String variable, String expression) {
      List<String> images =
          gens.stream()
              .map(text -> text.replaceAll("\\b" + variable + "\\b", "(" + expression + ")"))
              .toList();
      return new Germ(id, group, vars, images, lct);
    }

    Result resolve(ResolveOptions options) {
      ParseOptions parse = ParseOptions.DEFAULT.withVariables(String.join(",", vars));
      return Rescert.resolve(Rescert.parse(gens, parse), options);
    }

    @Override
    public String toString() {
      return id + " " + gens;
    }
  }

  static final List<Germ> CORPUS = read();

  /** The germs that no tactic finishes soon; docs/algorithm.md says why. */
  static final List<String> OPEN = List.of("h-disc-binary-quartic");

  /** Only the default strategy finishes this one. */
  static final String BENT = "n-swallowtail-disguised";

  /** Germs of low degree in at most four variables. */
  static final List<Germ> SMALL =
      CORPUS.stream()
          .filter(
              germ ->
                  germ.vars.size() <= 4 && !germ.id.startsWith("h-disc") && !germ.id.equals(BENT))
          .filter(germ -> !String.join(",", germ.gens).matches(".*\\^\\d\\d.*"))
          .toList();

  private Germs() {}

  private static List<Germ> read() {
    try (InputStream in = Germs.class.getResourceAsStream("/corpus/germs.jsonl")) {
      List<Germ> germs = new ArrayList<>();
      ObjectMapper mapper = new ObjectMapper();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        JsonNode json = mapper.readTree(line);
        germs.add(
            new Germ(
                json.get("id").asText(),
                json.get("group").asText(),
                texts(json.get("vars")),
                texts(json.get("gens")),
                json.get("lct").asText()));
      }
      return germs;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> texts(JsonNode list) {
    List<String> texts = new ArrayList<>();
    list.forEach(node -> texts.add(node.asText()));
    return texts;
  }

  static BigFraction fraction(String text) {
    String[] parts = (text + "/1").split("/", -1);
    return new BigFraction(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
  }

  static void assertThreshold(BigFraction expected, Germ germ, ResolveOptions options) {
    Result result = germ.resolve(options);
    assertEquals(Result.Status.COMPLETE, result.status(), germ + ": " + result.message());
    assertEquals(expected, fraction(result.threshold().orElseThrow()), germ.toString());
  }

  static void assertListed(Germ germ, ResolveOptions options) {
    assertThreshold(fraction(germ.lct), germ, options);
  }
}
