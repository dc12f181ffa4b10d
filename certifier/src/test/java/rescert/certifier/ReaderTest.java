package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
  void everyEncodingGivesTheSameVerdict(String encoding) throws IOException {
    String text = Traces.cusp().replace("\"x\"", "\"α\"");
    Verdict expected = Traces.verify(text);
    assertEquals(List.of("α^2 - y^3"), expected.input().polynomials());
    for (String mark : List.of("", "\uFEFF")) {
      byte[] saved = (mark + text.replace("\n", "\r\n\t")).getBytes(Charset.forName(encoding));
      assertEquals(expected, Certifier.verify(saved, Limits.DEFAULT, 1));
      assertEquals(expected, Certifier.verify(Traces.gzip(saved), Limits.DEFAULT, 1));
    }
  }

  @Test
  void whatIsNotJsonIsAnError() throws IOException {
    String cusp = Traces.cusp();
    for (String text : List.of("", " ", "x^2", cusp + "x", cusp + cusp, cusp.substring(0, 200))) {
      Verdict verdict = Traces.verify(text);
      assertEquals(Verdict.Status.ERROR, verdict.status());
      assertTrue(verdict.message().startsWith("not JSON"), verdict.message());
    }
  }

  @Test
  void aDamagedGzipFileIsAnError() throws IOException {
    byte[] packed = Traces.gzip(Traces.bytes(Traces.cusp()));
    for (int length : new int[] {2, 30, packed.length - 1}) {
      Verdict verdict = Certifier.verify(Arrays.copyOf(packed, length), Limits.DEFAULT, 1);
      assertTrue(verdict.message().startsWith("cannot read"), verdict.message());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "null", "3.5", "{}", "{'format': 1}"})
  void otherJsonIsInvalid(String text) {
    assertEquals("format.name", Traces.verify(text).rejection().condition());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'version': 1 | 'version': 2, 'new': 0 | format.version | version 2",
        "'walls': 3 | 'walls': 3, 'walls': 3 | format.key | repeated key 'walls'",
        "'walls': 3 | 'walls': 3, 'doors\\n': 3 | format.key | unknown key 'doors?'",
        "'walls': 3, | `` | format.key | missing key walls",
        "'fan' | 'blow-up' | format.rule | unknown rule 'blow-up'",
        "'det_D': 2 | 'det_D': 2.0 | format.type | det_D",
        "'det_D': 2 | 'det_D': '02' | format.type | det_D",
        "'5/6' | '10/12' | format.type | threshold",
        "'cone': 2 | 'cone': 18446744073709551618 | format.index | cone"
      })
  void aFaultIsRefusedByName(String from, String to, String condition, String named)
      throws IOException {
    Verdict verdict = Traces.verify(Traces.cusp().replace('"', '\'').replace(from, to));
    assertEquals(condition, verdict.rejection().condition());
    assertTrue(verdict.message().replace('"', '\'').contains(named), verdict.message());
  }

  @Test
  void theInputIsPrintedAsItIsChecked() {
    Verdict verdict =
        Traces.verify(Traces.open("[['-1/4',2,1],[1,1],['3',0,0,1],[-1]]", Traces.OPEN));
    assertEquals(List.of("-1/4*x^2*y + x + 3*z - 1"), verdict.input().polynomials());
  }
}
