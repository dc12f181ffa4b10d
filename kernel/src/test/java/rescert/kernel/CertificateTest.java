package rescert.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateTest {
  @ParameterizedTest
  @CsvSource({
    "9007199254740991, false",
    "-9007199254740991, false",
    "9007199254740992, true",
    "-9007199254740992, true",
    "9223372036854775808, true",
    "-18446744073709551617, true"
  })
  void anIntegerThatAnEditorWouldRoundIsAString(BigInteger value, boolean quoted)
      throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new Certificate().put("n", value).write(json);
    }
    assertEquals("{\"n\":" + (quoted ? "\"" + value + "\"" : value) + "}", text.toString());
  }
}
