package rescert.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rescert.kernel.Germ;

/** Each line of typed-forms.jsonl is a text, with its plain meaning or the words of its refusal. */
class TypedFormsTest {
  static Stream<JsonNode> forms() throws IOException {
    try (InputStream in = TypedFormsTest.class.getResourceAsStream("typed-forms.jsonl")) {
      return new ObjectMapper()
          .readerFor(JsonNode.class).<JsonNode>readValues(in).readAll().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void isReadAsListed(JsonNode form) {
    List<String> text = List.of(form.get("text").asText());
    Reading reading = form.has("vars") ? withVariables(strings(form.get("vars"))) : Reading.PLAIN;
    if (form.has("refuse")) {
      String message =
          assertThrows(InputException.class, () -> GermParser.parse(text, reading), form.toString())
              .getMessage();
      assertTrue(message.contains(form.get("refuse").asText()), form + " gave " + message);
      return;
    }
    Germ germ = GermParser.parse(text, reading);
    Germ meant = GermParser.parse(strings(form.get("means")), withVariables(germ.variables()));
    assertEquals(meant, germ, form.toString());
    if (form.has("names")) {
      assertEquals(strings(form.get("names")), germ.variables());
    } else {
      assertEquals(
          namesIn(strings(form.get("means"))), Set.copyOf(germ.variables()), form.toString());
    }
  }

  private static Set<String> namesIn(List<String> plain) {
    return Pattern.compile("\\p{L}[\\p{L}\\d_]*")
        .matcher(String.join(",", plain))
        .results()
        .map(match -> match.group())
        .collect(Collectors.toSet());
  }

  private static Reading withVariables(List<String> names) {
    return new Reading(String.join(",", names), null, null, false);
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
