package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Determinants and ranks from the pivots of an echelon form. Each swap of two rows negates a pivot,
 * so the pivots of a regular matrix multiply to its determinant.
 */
final class Matrices {
  static BigInteger determinant(List<long[]> rows) {
    List<Rational> pivots = pivots(rows);
    BigInteger p = pivots.size() == rows.size() ? BigInteger.ONE : BigInteger.ZERO;
    BigInteger q = BigInteger.ONE;
    for (Rational pivot : pivots) {
      p = pivot.isOne() ? p : p.multiply(pivot.p());
      q = pivot.isOne() ? q : q.multiply(pivot.q());
    }
    return q.equals(BigInteger.ONE) ? p : p.divide(q);
  }

  static int rank(List<long[]> rows) {
    return pivots(rows).size();
  }

  private static List<Rational> pivots(List<long[]> rows) {
    try {
      return euclid(Lists.map(rows, long[]::clone).toArray(new long[0][]));
    } catch (ArithmeticException overflow) {
      return gauss(Lists.map(rows, r -> Lists.of(r.length, j -> BigInteger.valueOf(r[j]))));
    }
  }

  /** Euclid's algorithm down each column. The least entry divides, which keeps the others small. */
  private static List<Rational> euclid(long[][] m) {
    List<Rational> pivots = new ArrayList<>(m.length);
    long sign = 1;
    for (int column = 0, top = 0; top < m.length && column < m[0].length; ) {
      for (int i = top + 1; i < m.length; i++) {
        long[] row = m[i];
        long least = Math.absExact(m[top][column]);
        if (row[column] != 0 && (least == 0 || Math.absExact(row[column]) < least)) {
          m[i] = m[top];
          m[top] = row;
          sign = -sign;
        }
      }
      long[] pivot = m[top];
      boolean cleared = true;
      for (int i = top + 1; i < m.length; i++) {
        long quotient = m[i][column] == 0 ? 0 : m[i][column] / pivot[column];
        for (int j = column; quotient != 0 && j < pivot.length; j++) {
          m[i][j] = Math.subtractExact(m[i][j], Math.multiplyExact(quotient, pivot[j]));
        }
        cleared &= m[i][column] == 0;
      }
      Budget.spend((m.length - top) * (pivot.length - column) / 8.0);
      if (cleared && pivot[column] != 0) {
        pivots.add(Rational.of(BigInteger.valueOf(Math.multiplyExact(sign, pivot[column]))));
        sign = 1;
        top++;
      }
      column += cleared ? 1 : 0;
    }
    return pivots;
  }

  /** Gauss's elimination over the rationals, for entries of any size. */
  static List<Rational> gauss(List<List<BigInteger>> rows) {
    List<List<Rational>> m = Lists.map(rows, row -> Lists.map(row, Rational::of));
    List<Rational> pivots = new ArrayList<>();
    for (int column = 0; !m.isEmpty() && column < m.get(0).size(); column++) {
      int i = 0;
      while (i < m.size() && m.get(i).get(column).isZero()) {
        i++;
      }
      if (i < m.size()) {
        List<Rational> top = m.remove(i);
        Rational pivot = top.get(column);
        pivots.add(i % 2 == 0 ? pivot : pivot.negate());
        for (List<Rational> row : m) {
          Rational ratio = row.get(column).times(Rational.of(pivot.q().negate(), pivot.p()));
          for (int j = column; j < row.size(); j++) {
            row.set(j, row.get(j).plus(ratio.times(top.get(j))));
          }
        }
      }
    }
    return pivots;
  }
}
