package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The local topological zeta function, in lowest terms.
 *
 * @param numerator the coefficients, ascending in s
 * @param denominator likewise; they are positive
 * @param poles the poles, the one nearest to 0 first
 */
public record TopologicalZeta(
    List<BigInteger> numerator, List<BigInteger> denominator, List<Pole> poles) {
  /** A pole, which is a negative rational, and its order. */
  public record Pole(BigFraction value, int order) {
    /** The value in lowest terms, such as {@code -5/6}. */
    public String text() {
      return value.toString().replace(" ", "");
    }
  }

  public TopologicalZeta {
    numerator = List.copyOf(numerator);
    denominator = List.copyOf(denominator);
    poles = List.copyOf(poles);
  }

  /** The function with its denominator factored, such as {@code (4*s + 5)/((6*s + 5)*(s + 1))}. */
  public String formula() {
    List<String> factors = new ArrayList<>();
    BigInteger content = denominator.get(denominator.size() - 1);
    for (Pole pole : poles) {
      BigInteger slope = pole.value.getDenominator();
      String linear = text(List.of(pole.value.getNumerator().negate(), slope));
      factors.add("(" + linear + ")" + (pole.order > 1 ? "^" + pole.order : ""));
      content = content.divide(slope.pow(pole.order));
    }
    if (!content.equals(BigInteger.ONE)) {
      factors.add(0, content.toString());
    }
    if (factors.isEmpty()) {
      return text(numerator);
    }
    String above = numerator.size() > 1 ? "(" + text(numerator) + ")" : text(numerator);
    String below = String.join("*", factors);
    return above + "/" + (factors.size() > 1 ? "(" + below + ")" : below);
  }

  private static String text(List<BigInteger> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      BigInteger c = coefficients.get(k);
      if (c.signum() != 0) {
        text.append(c.signum() < 0 ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ");
        if (k == 0 || !c.abs().equals(BigInteger.ONE)) {
          text.append(c.abs()).append(k > 0 ? "*" : "");
        }
        text.append(k == 0 ? "" : k == 1 ? "s" : "s^" + k);
      }
    }
    return text.toString();
  }
}
