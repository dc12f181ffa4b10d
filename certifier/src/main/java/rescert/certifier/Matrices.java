package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Determinants and ranks by Euclid's algorithm on the rows. It only subtracts a multiple of one row
 * from another, or swaps two and negates one, and so never changes the determinant.
 */
final class Matrices {
  private Matrices() {}

  static BigInteger determinant(long[][] rows) {
    return product(pivots(rows), rows.length);
  }

  static BigInteger determinant(BigInteger[][] rows) {
    return product(pivots(rows), rows.length);
  }

  static int rank(long[][] rows) {
    return pivots(rows).size();
  }

  static int rank(BigInteger[][] rows) {
    return pivots(rows).size();
  }

  private static BigInteger product(List<BigInteger> pivots, int size) {
    BigInteger product = pivots.size() == size ? BigInteger.ONE : BigInteger.ZERO;
    for (BigInteger pivot : pivots) {
      product = pivot.equals(BigInteger.ONE) ? product : product.multiply(pivot);
    }
    return product;
  }

  private static List<BigInteger> pivots(long[][] rows) {
    try {
      return smallPivots(rows);
    } catch (ArithmeticException overflow) {
      BigInteger[][] wide = new BigInteger[rows.length][];
      for (int i = 0; i < rows.length; i++) {
        wide[i] = Integers.widen(rows[i]);
      }
      return pivots(wide);
    }
  }

  /** Takes the least entry as the divisor each time, which keeps the other entries small. */
  private static List<BigInteger> smallPivots(long[][] rows) {
    long[][] m = new long[rows.length][];
    for (int i = 0; i < m.length; i++) {
      m[i] = Arrays.copyOf(rows[i], rows[i].length);
    }
    List<BigInteger> pivots = new ArrayList<>(m.length);
    long sign = 1;
    long work = 0;
    for (int column = 0, top = 0; top < m.length && column < m[0].length; ) {
      int least = top;
      for (int i = top + 1; i < m.length; i++) {
        long entry = Math.absExact(m[i][column]);
        if (entry != 0 && (m[least][column] == 0 || entry < Math.absExact(m[least][column]))) {
          least = i;
        }
      }
      long[] pivot = m[least];
      m[least] = m[top];
      m[top] = pivot;
      sign = least == top ? sign : -sign;
      boolean cleared = true;
      for (int i = top + 1; i < m.length; i++) {
        long[] row = m[i];
        if (row[column] != 0) {
          long quotient = row[column] / pivot[column];
          for (int j = column; j < row.length; j++) {
            row[j] = Math.subtractExact(row[j], Math.multiplyExact(quotient, pivot[j]));
          }
          cleared &= row[column] == 0;
          work += row.length;
        }
      }
      if (cleared && pivot[column] != 0) {
        pivots.add(BigInteger.valueOf(Math.multiplyExact(sign, pivot[column])));
        sign = 1;
        top++;
      }
      column += cleared ? 1 : 0;
      work += m.length;
    }
    Budget.spend(work / 4.0);
    return pivots;
  }

  private static List<BigInteger> pivots(BigInteger[][] rows) {
    BigInteger[][] m = new BigInteger[rows.length][];
    for (int i = 0; i < m.length; i++) {
      m[i] = rows[i].clone();
    }
    List<BigInteger> pivots = new ArrayList<>();
    for (int column = 0, top = 0; top < m.length && column < m[0].length; ) {
      int least = top;
      for (int i = top + 1; i < m.length; i++) {
        BigInteger entry = m[i][column].abs();
        if (entry.signum() != 0
            && (m[least][column].signum() == 0 || entry.compareTo(m[least][column].abs()) < 0)) {
          least = i;
        }
      }
      BigInteger[] pivot = m[least];
      m[least] = m[top];
      m[top] = pivot;
      for (int j = column; least != top && j < pivot.length; j++) {
        pivot[j] = pivot[j].negate();
      }
      boolean cleared = true;
      for (int i = top + 1; i < m.length; i++) {
        if (m[i][column].signum() != 0) {
          BigInteger quotient = m[i][column].divide(pivot[column]);
          for (int j = column; j < pivot.length; j++) {
            m[i][j] = m[i][j].subtract(Integers.times(quotient, pivot[j]));
          }
          cleared &= m[i][column].signum() == 0;
        }
      }
      if (cleared && pivot[column].signum() != 0) {
        pivots.add(pivot[column]);
        top++;
      }
      column += cleared ? 1 : 0;
    }
    return pivots;
  }
}
