package rescert.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Refusal;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.kernel.algebra.Terms;

/**
 * The specification's values, read from JSON. Anything else is refused under a format condition.
 */
final class Values {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*");
  private static final Pattern RATIONAL = Pattern.compile("0|-?[1-9][0-9]*(/[1-9][0-9]*)?");

  private Values() {}

  static void require(boolean holds, String condition, String detail) {
    if (!holds) {
      throw new Refusal(condition, detail);
    }
  }

  private static void expect(boolean holds, String what) {
    if (!holds) {
      throw new Refusal("format.type", "expected " + what);
    }
  }

  /** Checks that an object has just these keys. One that ends in "?" is optional. */
  static void keys(JsonNode json, String... keys) {
    expect(json.isObject(), "an object");
    List<String> known = new ArrayList<>();
    for (String key : keys) {
      known.add(key.replace("?", ""));
    }
    for (var field : json.properties()) {
      if (!known.contains(field.getKey())) {
        throw new Refusal("format.key", "unknown key \"" + field.getKey() + "\"");
      }
    }
    for (String key : keys) {
      if (!key.endsWith("?") && !json.has(key)) {
        throw new Refusal("format.key", "missing key \"" + key + "\"");
      }
    }
  }

  static <T> List<T> list(JsonNode json, Function<JsonNode, T> element) {
    expect(json.isArray(), "a list");
    List<T> list = new ArrayList<>();
    for (JsonNode entry : json) {
      list.add(element.apply(entry));
    }
    return list;
  }

  /** A list that is left out if it is empty. */
  static <T> List<T> optional(JsonNode json, Function<JsonNode, T> element) {
    if (json.isMissingNode()) {
      return new ArrayList<>();
    }
    expect(!json.isEmpty(), "an optional list to be left out or not empty");
    return list(json, element);
  }

  static JsonNode pair(JsonNode json) {
    expect(json.isArray() && json.size() == 2, "a pair");
    return json;
  }

  static String text(JsonNode json) {
    expect(json.isTextual(), "a string");
    return json.asText();
  }

  /** The position of a string among those allowed. */
  static int choice(JsonNode json, String... allowed) {
    int position = Arrays.asList(allowed).indexOf(text(json));
    expect(position >= 0, "one of " + String.join(", ", allowed));
    return position;
  }

  static boolean flag(JsonNode json) {
    expect(json.isBoolean(), "true or false");
    return json.asBoolean();
  }

  /** An index too large for an int is out of every range, and so is the int that stands for it. */
  static int index(JsonNode json) {
    expect(json.isIntegralNumber(), "a JSON integer");
    return json.canConvertToInt() ? json.intValue() : Integer.MAX_VALUE;
  }

  static int exponent(JsonNode json) {
    expect(json.isIntegralNumber(), "a JSON integer");
    return json.bigIntegerValue().intValueExact();
  }

  static BigInteger integer(JsonNode json) {
    if (json.isIntegralNumber()) {
      return json.bigIntegerValue();
    }
    expect(json.isTextual() && INTEGER.matcher(json.asText()).matches(), "an integer");
    return new BigInteger(json.asText());
  }

  static BigFraction rational(JsonNode json) {
    String text = text(json);
    expect(RATIONAL.matcher(text).matches(), "a rational");
    int slash = text.indexOf('/');
    if (slash < 0) {
      return new BigFraction(new BigInteger(text));
    }
    BigInteger denominator = new BigInteger(text.substring(slash + 1));
    BigFraction value = new BigFraction(new BigInteger(text.substring(0, slash)), denominator);
    expect(
        value.getDenominator().equals(denominator) && !denominator.equals(BigInteger.ONE),
        "a rational in lowest terms");
    return value;
  }

  static long[] vector(JsonNode json) {
    return list(json, Values::integer).stream().mapToLong(BigInteger::longValueExact).toArray();
  }

  static Matrix matrix(JsonNode json) {
    return Matrix.of(list(json, Values::vector).toArray(new long[0][]));
  }

  static Polynomial polynomial(JsonNode json) {
    return terms(json, list(json, term -> integer(coefficient(term))));
  }

  /** A polynomial that is 1 if it is left out. */
  static Polynomial polynomialOrOne(JsonNode json) {
    return optional(json, term -> term).isEmpty() ? Polynomial.ONE : polynomial(json);
  }

  static RationalPolynomial rationalPolynomial(JsonNode json) {
    List<BigFraction> coefficients = new ArrayList<>();
    BigInteger common = BigInteger.ONE;
    for (JsonNode c : list(json, Values::coefficient)) {
      BigFraction value = c.isTextual() ? rational(c) : new BigFraction(integer(c));
      coefficients.add(value);
      common = common.multiply(value.getDenominator().divide(common.gcd(value.getDenominator())));
    }
    List<BigInteger> cleared = new ArrayList<>();
    for (BigFraction value : coefficients) {
      cleared.add(value.multiply(common).getNumerator());
    }
    return new RationalPolynomial(terms(json, cleared), common);
  }

  private static JsonNode coefficient(JsonNode term) {
    expect(term.isArray() && !term.isEmpty(), "a term");
    return term.path(0);
  }

  private static Polynomial terms(JsonNode json, List<BigInteger> coefficients) {
    int width = 0;
    for (JsonNode term : json) {
      width = Math.max(width, term.size() - 1);
    }
    Terms sum = new Terms(width, json.size());
    int[] last = new int[0];
    for (int i = 0; i < json.size(); i++) {
      JsonNode term = json.path(i);
      int[] exponent = new int[width];
      for (int v = 0; v < term.size() - 1; v++) {
        exponent[v] = exponent(term.path(v + 1));
        require(exponent[v] >= 0, "format.polynomial", "an exponent is negative");
      }
      boolean trimmed = term.size() == 1 || exponent[term.size() - 2] > 0;
      require(trimmed, "format.polynomial", "a term ends in an exponent 0");
      require(coefficients.get(i).signum() != 0, "format.polynomial", "a coefficient is 0");
      boolean falling = i == 0 || Arrays.compare(last, exponent) > 0;
      require(falling, "format.polynomial", "the terms do not fall");
      sum.add(coefficients.get(i), exponent);
      last = exponent;
    }
    return sum.sum();
  }
}
