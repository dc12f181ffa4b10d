package rescert.kernel;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** A JSON object that the kernel vouches for. */
public final class Certificate {
  /** Keys and values in turn. */
  private final List<Object> fields = new ArrayList<>();

  Certificate() {}

  static Certificate of(String rule) {
    return new Certificate().put("rule", rule);
  }

  /** Adds a field, unless the value is null. */
  Certificate put(String key, @Nullable Object value) {
    if (value != null) {
      fields.add(key);
      fields.add(value);
    }
    return this;
  }

  Certificate unlessEmpty(String key, List<?> list) {
    return put(key, list.isEmpty() ? null : list);
  }

  Certificate unlessOne(String key, Polynomial p) {
    return put(key, p.equals(Polynomial.ONE) ? null : p);
  }

  Certificate proof(String key, Refutation proof) {
    return unlessEmpty(key, proof.certificate());
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    writeFields(json);
    json.writeEndObject();
  }

  void writeFields(JsonGenerator json) throws IOException {
    for (int i = 0; i < fields.size(); i += 2) {
      json.writeFieldName((String) fields.get(i));
      write(json, fields.get(i + 1));
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Certificate object) {
      object.write(json);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof BigFraction q) {
      boolean whole = q.getDenominator().equals(BigInteger.ONE);
      json.writeString(q.getNumerator() + (whole ? "" : "/" + q.getDenominator()));
    } else if (value instanceof BigInteger big && big.bitLength() > 62) {
      json.writeString(big.toString());
    } else if (value instanceof Number number) {
      writeInteger(json, number.longValue());
    } else {
      json.writeStartArray();
      writeElements(json, value);
      json.writeEndArray();
    }
  }

  private static void writeElements(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Polynomial p) {
      writeTerms(json, p, BigInteger.ONE);
    } else if (value instanceof RationalPolynomial p) {
      writeTerms(json, p.numerator(), p.denominator());
    } else if (value instanceof long[] vector) {
      for (long entry : vector) {
        writeInteger(json, entry);
      }
    } else if (value instanceof long[][] matrix) {
      writeElements(json, Arrays.asList(matrix));
    } else if (value instanceof List<?> list) {
      for (Object element : list) {
        write(json, element);
      }
    } else {
      throw new IllegalArgumentException("no JSON form for " + value);
    }
  }

  private static void writeInteger(JsonGenerator json, long value) throws IOException {
    if (-(1L << 53) < value && value < 1L << 53) {
      json.writeNumber(value);
    } else {
      json.writeString(Long.toString(value));
    }
  }

  private static void writeTerms(JsonGenerator json, Polynomial p, BigInteger denominator)
      throws IOException {
    for (int i = 0; i < p.size(); i++) {
      json.writeStartArray();
      if (denominator.equals(BigInteger.ONE)) {
        write(json, p.coefficient(i));
      } else {
        BigFraction q = new BigFraction(p.coefficient(i), denominator);
        write(json, q.getDenominator().equals(BigInteger.ONE) ? q.getNumerator() : q);
      }
      int length = p.width();
      while (length > 0 && p.exponent(i, length - 1) == 0) {
        length--;
      }
      for (int v = 0; v < length; v++) {
        json.writeNumber(p.exponent(i, v));
      }
      json.writeEndArray();
    }
  }
}
