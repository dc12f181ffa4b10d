package rescert.soundness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static rescert.soundness.Notation.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the checkers make of a trace's bytes, below the level of JSON values. */
class SavedAgainTest {
  private final JsonNode cusp = Script.named("The cusp").completeTrace();
  private final String text = cusp.toString().replace("\"x\"", "\"α\"");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void anEditorsEncodingLineEndsAndKeyOrderChangeNothing(String encoding) throws IOException {
    String saved =
        JSON.writerWithDefaultPrettyPrinter()
            .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .writeValueAsString(JSON.readTree(text))
            .replace("\n", "\r\n\t");
    for (String mark : new String[] {"", "\uFEFF"}) {
      byte[] bytes = (mark + saved + "\r\n").getBytes(Charset.forName(encoding));
      assertBoth("complete", bytes);
      assertBoth("complete", HostileTraces.gzip(bytes));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"version\":1", "\"ideal\":false", "\"ray\":4", "\"walls\":3", "\"det_D\":2"})
  void aRepeatedKeyIsRefusedEvenWithTheSameValue(String field) {
    assertBoth("format.key", text.replace(field, field + "," + field).getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "7", "null", "\"rescert-trace\"", "{}"})
  void otherJsonIsNoTrace(String json) {
    assertBoth("format.name", json.getBytes(UTF_8));
  }

  @Test
  void aDamagedFileIsAnErrorAndNoRejection() {
    byte[] plain = text.getBytes(UTF_8);
    byte[] packed = HostileTraces.gzip(plain);
    assertBoth("error", new byte[0]);
    assertBoth("error", Arrays.copyOf(plain, plain.length - 1));
    assertBoth("error", Arrays.copyOf(packed, packed.length / 2));
    assertBoth("error", (text + text).getBytes(UTF_8));
    packed[packed.length - 6] ^= 1;
    assertBoth("error", packed);
  }

  private static void assertBoth(String word, byte[] bytes) {
    assertEquals(word, Outcome.ofKernel(bytes).word());
    assertEquals(word, Outcome.ofCertifier(bytes).word());
  }
}
