package rescert.kernel.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * An immutable integer matrix, as a list of rows. A minor that does not fit a {@code long} throws
 * {@link ArithmeticException}.
 */
public final class Matrix {
  private final long[][] entries;

  private Matrix(long[][] entries) {
    this.entries = entries;
  }

  public static Matrix of(long[][] rows) {
    return new Matrix(copy(rows));
  }

  public int rows() {
    return entries.length;
  }

  public long get(int row, int column) {
    return entries[row][column];
  }

  public long[] row(int row) {
    return entries[row].clone();
  }

  public long[][] toArray() {
    return copy(entries);
  }

  /** Exchanges rows and columns; {@code columns} is needed when there is no row. */
  public static long[][] transpose(long[][] rows, int columns) {
    long[][] result = new long[columns][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        result[j][i] = rows[i][j];
      }
    }
    return result;
  }

  public static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = Math.addExact(sum, Math.multiplyExact(a[i], b[i]));
    }
    return sum;
  }

  public static long gcd(long a, long b) {
    return b == 0 ? Math.absExact(a) : gcd(b, a % b);
  }

  public static long determinant(long[][] square) {
    long[][] work = copy(square);
    int n = work.length;
    return n == 0 ? 1 : eliminate(work, n, false) < n ? 0 : work[n - 1][n - 1];
  }

  public static int rank(long[][] rows) {
    return rows.length == 0 ? 0 : eliminate(copy(rows), rows[0].length, false);
  }

  /** adj(A)·B, for a square A whose determinant is not 0. */
  public static long[][] adjugateTimes(long[][] a, long[][] b) {
    int n = a.length;
    long[][] work = new long[n][];
    for (int i = 0; i < n; i++) {
      work[i] = Arrays.copyOf(a[i], n + b[i].length);
      System.arraycopy(b[i], 0, work[i], n, b[i].length);
    }
    if (eliminate(work, n, true) < n) {
      throw new ArithmeticException("the matrix is singular");
    }
    for (int i = 0; i < n; i++) {
      work[i] = Arrays.copyOfRange(work[i], n, work[i].length);
    }
    return work;
  }

  /** Bareiss's elimination in the first columns. Every entry stays a minor. Returns the rank. */
  private static int eliminate(long[][] work, int columns, boolean upwards) {
    Meter.charge(1 + (long) work.length * work.length * columns / 16);
    int rank = 0;
    long previous = 1;
    for (int column = 0; column < columns && rank < work.length; column++) {
      int found = rank;
      while (found < work.length && work[found][column] == 0) {
        found++;
      }
      if (found == work.length) {
        continue;
      }
      long[] pivot = work[found];
      if (found != rank) {
        work[found] = work[rank];
        work[rank] = pivot;
        // Negating one row of the swapped pair keeps the determinant.
        for (int j = 0; j < pivot.length; j++) {
          pivot[j] = Math.negateExact(pivot[j]);
        }
      }
      for (int i = upwards ? 0 : rank + 1; i < work.length; i++) {
        long[] row = work[i];
        for (int j = row.length - 1; i != rank && j >= column; j--) {
          row[j] = cross(pivot[column], row[j], row[column], pivot[j], previous);
        }
      }
      previous = pivot[column];
      rank++;
    }
    return rank;
  }

  /** The exact quotient (a·b − c·d)/divisor. */
  private static long cross(long a, long b, long c, long d, long divisor) {
    if ((Math.abs(a) | Math.abs(b) | Math.abs(c) | Math.abs(d)) >>> 31 == 0) {
      return divisor == 1 ? a * b - c * d : (a * b - c * d) / divisor;
    }
    return BigInteger.valueOf(a)
        .multiply(BigInteger.valueOf(b))
        .subtract(BigInteger.valueOf(c).multiply(BigInteger.valueOf(d)))
        .divide(BigInteger.valueOf(divisor))
        .longValueExact();
  }

  private static long[][] copy(long[][] rows) {
    long[][] result = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      result[i] = rows[i].clone();
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix matrix && Arrays.deepEquals(entries, matrix.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(entries);
  }
}
