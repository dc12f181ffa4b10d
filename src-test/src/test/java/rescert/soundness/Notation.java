package rescert.soundness;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import rescert.kernel.Certificate;
import rescert.kernel.algebra.Polynomial;

/** JSON with bare keys and single quotes, in which {@code <x^2-y^3>} stands for a polynomial. */
final class Notation {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private static final Pattern FORMULA = Pattern.compile("<([^>]*)>");

  private final List<String> names;
  private final String text;
  private int at;

  private Notation(List<String> names, String text) {
    this.names = names;
    this.text = text.replace(" ", "") + ";";
  }

  /** Reads a formula whose variables are single letters. */
  static Polynomial polynomial(List<String> names, String formula) {
    Notation reader = new Notation(names, formula);
    Polynomial p = reader.sum();
    reader.expect(';');
    return p;
  }

  static JsonNode json(List<String> names, String text) {
    return json(FORMULA.matcher(text).replaceAll(m -> terms(polynomial(names, m.group(1)))));
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(Certificate certificate) {
    try (TokenBuffer buffer = new TokenBuffer(JSON, false)) {
      certificate.write(buffer);
      return json(JSON.readTree(buffer.asParser()).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A polynomial as a trace has it. */
  static String terms(Polynomial p) {
    StringJoiner terms = new StringJoiner(",", "[", "]");
    for (int i = 0; i < p.size(); i++) {
      StringBuilder term = new StringBuilder("[").append(p.coefficient(i));
      for (int exponent : p.exponents(i, p.width())) {
        term.append(',').append(exponent);
      }
      terms.add(term.toString().replaceFirst("(,0)+$", "") + "]");
    }
    return terms.toString();
  }

  private Polynomial sum() {
    Polynomial sum = take('-') ? product().negate() : product();
    while (true) {
      if (take('+')) {
        sum = sum.add(product());
      } else if (take('-')) {
        sum = sum.subtract(product());
      } else {
        return sum;
      }
    }
  }

  private Polynomial product() {
    Polynomial factor = atom();
    factor = take('^') ? factor.pow(number().intValueExact()) : factor;
    return take('*') ? factor.multiply(product()) : factor;
  }

  private Polynomial atom() {
    if (take('(')) {
      Polynomial inner = sum();
      expect(')');
      return inner;
    }
    return Character.isDigit(text.charAt(at))
        ? Polynomial.constant(number())
        : Polynomial.variable(names.indexOf(text.substring(at, ++at)));
  }

  private BigInteger number() {
    int start = at;
    while (Character.isDigit(text.charAt(at))) {
      at++;
    }
    return new BigInteger(text.substring(start, at));
  }

  private boolean take(char c) {
    boolean found = text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw new IllegalArgumentException("expected " + c + " at " + at + " of " + text);
    }
  }
}
