package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rescert.cli.input.GermParser;
import rescert.cli.input.InputException;
import rescert.cli.input.Reading;

/** What Jazzer has found, cut down to the cause. */
class FuzzFindingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"R = PolynomialRing(QQ, '+', 2); 3", "R = PolynomialRing(QQ, ',', 3); 3"})
  void aRingWhoseVariablesHaveNoNameIsRefused(String text) {
    assertThrows(InputException.class, () -> GermParser.parse(List.of(text), Reading.PLAIN));
  }
}
