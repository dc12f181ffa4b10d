package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.FieldLUDecomposition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest {
  private final Random random = new Random(2);

  @BeforeEach
  void openBudget() {
    Budget.open(Limits.DEFAULT, 0);
  }

  private static BigInteger byLu(List<long[]> rows) {
    BigFraction[][] m = new BigFraction[rows.size()][];
    Arrays.setAll(
        m, i -> Arrays.stream(rows.get(i)).mapToObj(BigFraction::new).toArray(BigFraction[]::new));
    return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(m), BigFraction::isZero, false)
        .getDeterminant()
        .getNumerator();
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 10, 1_000_000_000, Long.MAX_VALUE})
  void determinantsAgreeWithAnLuDecomposition(long size) {
    for (int i = 0; i < 100; i++) {
      int k = 1 + random.nextInt(6);
      List<long[]> rows =
          Lists.of(
              k,
              r -> Lists.longs(k, c -> random.nextInt(4) == 0 ? 0 : random.nextLong(-size, size)));
      assertEquals(byLu(rows), Matrices.determinant(rows));
    }
  }

  @Test
  void theLeastLongIsAnEntryLikeAnyOther() {
    List<long[]> rows = List.of(new long[] {-1, 1}, new long[] {Long.MIN_VALUE, Long.MIN_VALUE});
    assertEquals(BigInteger.ONE.shiftLeft(64), Matrices.determinant(rows));
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000, 1L << 58})
  void combinationsOfRowsAddNoRank(long size) {
    for (int rank = 1; rank <= 4; rank++) {
      List<long[]> rows =
          Lists.of(rank, r -> Lists.longs(6, c -> c == 1 ? 0 : random.nextLong(size)));
      long[] first = rows.get(0);
      long[] last = rows.get(rank - 1);
      rows.add(0, Lists.longs(6, c -> 2 * first[c] - 3 * last[c]));
      rows.add(1, new long[6]);
      assertEquals(rank, Matrices.rank(rows));
    }
  }
}
