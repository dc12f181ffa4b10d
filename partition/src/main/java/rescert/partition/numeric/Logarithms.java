package rescert.partition.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import rescert.kernel.algebra.Polynomial;

/** Sizes as natural logarithms, which neither overflow nor underflow at any exponent. */
public final class Logarithms {
  private Logarithms() {}

  /** The size of one term, from the sizes of the variables. */
  public static double ofTerm(Polynomial p, int term, double[] variables) {
    BigInteger coefficient = p.coefficient(term).abs();
    int dropped = Math.max(0, coefficient.bitLength() - 62);
    double log = Math.log(coefficient.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    for (int v = 0; v < p.width(); v++) {
      int exponent = p.exponent(term, v);
      log += exponent == 0 ? 0 : exponent * variables[v];
    }
    return log;
  }

  /** The Euclidean length of a vector, from the sizes of its entries. */
  public static double length(double... entries) {
    double largest = Arrays.stream(entries).max().orElse(Double.NEGATIVE_INFINITY);
    if (Double.isInfinite(largest)) {
      return largest;
    }
    return largest
        + Math.log(Arrays.stream(entries).map(log -> Math.exp(2 * (log - largest))).sum()) / 2;
  }
}
