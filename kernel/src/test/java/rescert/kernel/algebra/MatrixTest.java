package rescert.kernel.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;

class MatrixTest {
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void eliminationAgreesWithRationalArithmetic(
      @ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
    Random random = new Random(seed);
    long[][] a = any(n, random);
    BigFraction[][] exact =
        Arrays.stream(a)
            .map(row -> Arrays.stream(row).mapToObj(BigFraction::new).toArray(BigFraction[]::new))
            .toArray(BigFraction[][]::new);
    long determinant = Matrix.determinant(a);
    assertEquals(
        new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(exact), BigFraction::isZero, false)
            .getDeterminant(),
        new BigFraction(determinant));
    assertEquals(determinant != 0, Matrix.rank(a) == n);
    assertEquals(Matrix.rank(a), Matrix.rank(Matrix.transpose(a, n)));
    long[][] b = any(n, random);
    if (determinant == 0) {
      assertThrows(ArithmeticException.class, () -> Matrix.adjugateTimes(a, b));
      return;
    }
    long[][] columns = Matrix.transpose(Matrix.adjugateTimes(a, b), n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        assertEquals(determinant * b[i][j], Matrix.dot(a[i], columns[j]));
      }
    }
  }

  @Example
  void aMinorPast64BitsFailsLoudly() {
    long big = 1L << 40;
    assertEquals(-1, Matrix.determinant(new long[][] {{big + 1, big}, {big, big - 1}}));
    assertThrows(ArithmeticException.class, () -> Matrix.dot(new long[] {big}, new long[] {big}));
    for (long[][] square : new long[][][] {{{big, 0}, {0, big}}, {{1, big}, {big, 1}}}) {
      assertThrows(ArithmeticException.class, () -> Matrix.determinant(square));
    }
    long[][] lopsided = {{1L << 62, 0}, {0, 4}};
    assertThrows(ArithmeticException.class, () -> Matrix.determinant(lopsided));
  }

  @Example
  void aMatrixKeepsItsOwnEntries() {
    long[][] entries = {{1, 2}};
    Matrix matrix = Matrix.of(entries);
    entries[0][0] = 5;
    matrix.row(0)[0] = 5;
    matrix.toArray()[0][0] = 5;
    assertEquals(Matrix.of(new long[][] {{1, 2}}), matrix);
    assertNotEquals(Matrix.of(entries), matrix);
    assertNotEquals(Matrix.of(entries).hashCode(), matrix.hashCode());
    assertEquals("[[1, 2]]", matrix.toString());
  }

  private static long[][] any(int n, Random random) {
    long[][] matrix = new long[n][n];
    for (long[] row : matrix) {
      Arrays.setAll(row, j -> random.nextBoolean() ? 0 : random.nextInt(9) - 4);
    }
    return matrix;
  }
}
