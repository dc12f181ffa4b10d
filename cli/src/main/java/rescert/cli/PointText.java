package rescert.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import rescert.cli.input.InputException;
import rescert.partition.Locator.Coordinate;

/** Reads real and complex numbers exactly: {@code 0.01}, {@code -1e-3}, {@code 1/100+0.002i}. */
final class PointText {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_EXPONENT = 10_000;
  private static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,9})?";

  /** A sign, a decimal, a denominator and the imaginary unit, each of which may be missing. */
  private static final Pattern PART =
      Pattern.compile(
          "\\s*([+-]?)\\s*(" + DECIMAL + ")?(?:\\s*/\\s*(\\d+))?\\s*((?:\\*\\s*)?[iIj])?\\s*");

  private PointText() {}

  /** Reads numbers that are separated by commas, perhaps in one pair of brackets. */
  static List<Coordinate> point(String option, String text) {
    String list = text.strip();
    if ((list.startsWith("(") && list.endsWith(")"))
        || (list.startsWith("[") && list.endsWith("]"))) {
      list = list.substring(1, list.length() - 1);
    }
    List<Coordinate> point = new ArrayList<>();
    for (String entry : list.split(",", -1)) {
      point.add(number(option, entry));
    }
    return point;
  }

  static Coordinate number(String option, String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new InputException(option + ": a number has more than " + MAX_LENGTH + " characters");
    }
    String text = typed.replace('−', '-');
    BigFraction[] parts = {BigFraction.ZERO, BigFraction.ZERO};
    boolean[] seen = new boolean[2];
    Matcher part = PART.matcher(text);
    int next = 0;
    do {
      boolean found = part.region(next, text.length()).lookingAt();
      String decimal = part.group(2);
      String denominator = part.group(3);
      String unit = part.group(4);
      int kind = unit == null ? 0 : 1;
      boolean bare = denominator == null && unit != null && unit.length() == 1;
      boolean signed = next == 0 || !"".equals(part.group(1));
      if (!found || (decimal == null && !bare) || !signed || seen[kind]) {
        throw new InputException(
            (option + ": '" + typed.strip() + "' is not a number such as")
                + " 0.01, -1e-3, 1/100 or 0.01+0.002i");
      }
      seen[kind] = true;
      BigFraction size =
          exact(option, decimal == null ? "1" : decimal, denominator == null ? "1" : denominator);
      parts[kind] = "-".equals(part.group(1)) ? size.negate() : size;
      next = part.end();
    } while (next < text.length());
    return new Coordinate(parts[0], parts[1]);
  }

  private static BigFraction exact(String option, String decimal, String denominator) {
    BigDecimal value = new BigDecimal(decimal);
    BigInteger divisor = new BigInteger(denominator);
    if (Math.abs(value.scale()) > MAX_EXPONENT) {
      throw new InputException(
          option + ": the exponent of " + decimal + " is beyond " + MAX_EXPONENT);
    }
    if (divisor.signum() == 0) {
      throw new InputException(option + ": a denominator is 0");
    }
    BigFraction scale = new BigFraction(BigInteger.TEN).pow(-value.scale());
    return new BigFraction(value.unscaledValue(), divisor).multiply(scale);
  }
}
