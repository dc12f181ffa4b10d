package rescert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rescert.cli.input.InputException;
import rescert.partition.Locator.Coordinate;

class PointTextTest {
  @ParameterizedTest
  @CsvSource({
    "0.01, 1/100, 0",
    "-1e-3, -1/1000, 0",
    "−.5E+1, -5, 0",
    "1/3, 1/3, 0",
    "1e-2+2e-3i, 1/100, 1/500",
    "0.1 - 0.2*I, 1/10, -1/5",
    "0.5j+1, 1, 1/2",
    "-i, 0, -1"
  })
  void numbersAreReadExactly(String text, String real, String imaginary) {
    Coordinate number = PointText.number("--point", text);
    assertEquals(real, Formulas.fraction(number.real()));
    assertEquals(imaginary, Formulas.fraction(number.imaginary()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "x",
        "1 2",
        "1+2",
        "1+",
        "i+i",
        "*i",
        "1/0",
        "/2",
        "1e",
        "1e-99999",
        "NaN"
      })
  void anythingElseIsRefused(String text) {
    assertThrows(InputException.class, () -> PointText.number("--point", text));
  }

  @Test
  void aPointMayStandInBrackets() {
    assertEquals(PointText.point("", "1,2"), PointText.point("", " (1, 2) "));
  }
}
