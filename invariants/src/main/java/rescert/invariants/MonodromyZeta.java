package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The monodromy zeta function ∏ (1 − t^N)^e.
 *
 * @param exponents e for each N, where e is not 0
 */
public record MonodromyZeta(SortedMap<Long, BigInteger> exponents) {
  public MonodromyZeta {
    exponents = Collections.unmodifiableSortedMap(new TreeMap<>(exponents));
  }

  /** Σ N·e, the Euler characteristic of the Milnor fibre. */
  public BigInteger degree() {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> factor : exponents.entrySet()) {
      sum = sum.add(factor.getValue().multiply(BigInteger.valueOf(factor.getKey())));
    }
    return sum;
  }

  /** The function as a quotient, such as {@code (1 - t^2)*(1 - t^3)/(1 - t^6)}. */
  public String formula() {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (Map.Entry<Long, BigInteger> factor : exponents.entrySet()) {
      BigInteger power = factor.getValue().abs();
      String base = factor.getKey() == 1 ? "(1 - t)" : "(1 - t^" + factor.getKey() + ")";
      (factor.getValue().signum() > 0 ? above : below)
          .add(power.equals(BigInteger.ONE) ? base : base + "^" + power);
    }
    String text = above.isEmpty() ? "1" : String.join("*", above);
    if (below.isEmpty()) {
      return text;
    }
    return text + "/" + (below.size() == 1 ? below.get(0) : "(" + String.join("*", below) + ")");
  }
}
