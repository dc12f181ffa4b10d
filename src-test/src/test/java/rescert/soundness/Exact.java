package rescert.soundness;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;

/** Arithmetic straight from the definitions, against which the checkers are measured. */
final class Exact {
  private Exact() {}

  /** Laplace's expansion. */
  static BigInteger determinant(long[][] square) {
    return minor(square, 0, 0);
  }

  private static BigInteger minor(long[][] square, int row, int usedColumns) {
    if (row == square.length) {
      return BigInteger.ONE;
    }
    BigInteger sum = BigInteger.ZERO;
    long sign = 1;
    for (int column = 0; column < square.length; column++) {
      if ((usedColumns >> column & 1) == 0) {
        BigInteger rest = minor(square, row + 1, usedColumns | 1 << column);
        sum = sum.add(rest.multiply(BigInteger.valueOf(sign * square[row][column])));
        sign = -sign;
      }
    }
    return sum;
  }

  static BigFraction value(Polynomial p, BigFraction[] point) {
    BigFraction sum = BigFraction.ZERO;
    for (int term = 0; term < p.size(); term++) {
      BigFraction product = new BigFraction(p.coefficient(term));
      for (int v = 0; v < p.width(); v++) {
        product = product.multiply(point[v].pow(p.exponent(term, v)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  static boolean onStratum(Goal goal, BigFraction[] point) {
    var conditions = goal.conditions();
    IntStream zeros = conditions.zeroVariables().stream();
    return zeros.allMatch(v -> point[v].isZero())
        && conditions.unitVariables().stream().noneMatch(v -> point[v].isZero())
        && conditions.zero().stream().allMatch(p -> value(p, point).isZero())
        && conditions.nonzero().stream().noneMatch(p -> value(p, point).isZero())
        && goal.equations().stream().allMatch(p -> value(p, point).isZero());
  }
}
