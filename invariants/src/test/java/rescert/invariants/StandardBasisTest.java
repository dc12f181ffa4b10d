package rescert.invariants;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Polynomial;

class StandardBasisTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);
  private static final Polynomial CUSP = X.pow(2).subtract(Y.pow(3));

  private static boolean finite(long most, Polynomial... generators) {
    return StandardBasis.showsFinite(List.of(generators), List.of(0, 1), 100_003, most);
  }

  @Test
  void curvesWithHighContactMeetInAPoint() {
    assertTrue(finite(80, CUSP, CUSP.add(Y.pow(40))));
  }

  @Test
  void aCommonBranchIsNeverFinite() {
    assertFalse(finite(200, CUSP.multiply(X), CUSP.multiply(Y.add(X.pow(2)))));
  }

  @Test
  void aCommonComponentFarAwayDoesNotCount() {
    Polynomial line = X.add(Polynomial.ONE);
    assertTrue(finite(3, CUSP.multiply(line), X.multiply(line)));
  }
}
