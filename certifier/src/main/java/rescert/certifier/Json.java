package rescert.certifier;

import static rescert.certifier.Violation.require;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A value of the trace, under the nearest key above it. Each way to read it checks the {@code
 * format} conditions on its shape. The value is a Number, a String, {@link Fields}, a list as an
 * int[] or an Object[], or else its token.
 */
record Json(Object value, String name) {
  /** The few lists of keys that the rules use, each split once. */
  private static final Map<String, List<String>> WORDS = new ConcurrentHashMap<>();

  /** An object, whose keys may still repeat. */
  record Fields(List<String> keys, List<Object> values) {}

  /** Fails with the value's key in the reason, unless a condition on the value holds. */
  void check(boolean holds, String condition) {
    require(holds, condition, "under the key", name);
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw new Violation("format.type", "\"" + name + "\" needs " + wanted);
    }
    return type.cast(value);
  }

  /** Checks that each key is one of these words, once. A missing key fails when it is read. */
  Json keys(String words) {
    List<String> unused = new ArrayList<>(WORDS.computeIfAbsent(words, Json::split));
    List<String> keys = as(Fields.class, "an object").keys;
    for (int i = 0; i < keys.size(); i++) {
      if (!unused.remove(keys.get(i))) {
        String fault = keys.indexOf(keys.get(i)) < i ? "repeated key " : "unknown key ";
        throw new Violation("format.key", fault + Notation.quote(keys.get(i)));
      }
    }
    return this;
  }

  private static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }

  boolean has(String key) {
    return as(Fields.class, "an object").keys.contains(key);
  }

  Json get(String key) {
    Fields fields = as(Fields.class, "an object");
    int i = fields.keys.indexOf(key);
    require(i >= 0, "format.key", "missing key", key);
    return new Json(fields.values.get(i), key);
  }

  /** Returns an optional list, which must be left out just if it is empty. */
  Json optional(String key) {
    Json list = has(key) ? get(key) : new Json(new int[0], key);
    require(!has(key) || list.length() > 0, "format.type", "an empty list for the optional", key);
    return list;
  }

  int length() {
    return value instanceof int[] ints ? ints.length : as(Object[].class, "a list").length;
  }

  Json item(int i) {
    return new Json(value instanceof int[] ints ? (Object) ints[i] : ((Object[]) value)[i], name);
  }

  List<Json> items() {
    return Lists.of(length(), this::item);
  }

  <T> List<T> map(Function<Json, T> reader) {
    List<T> read = new ArrayList<>(length());
    for (int i = 0; i < length(); i++) {
      read.add(reader.apply(item(i)));
    }
    return read;
  }

  Json pair() {
    check(length() == 2, "format.type");
    return this;
  }

  String text() {
    return as(String.class, "a string");
  }

  String oneOf(String... choices) {
    check(Arrays.asList(choices).contains(text()), "format.type");
    return text();
  }

  boolean truth() {
    check(value instanceof JsonToken token && token.isBoolean(), "format.type");
    return value.equals(JsonToken.VALUE_TRUE);
  }

  /** Reads a JSON integer. One beyond 64 bits is clamped, which leaves it outside every range. */
  long count() {
    if (value instanceof Integer small) {
      return small;
    }
    Number number = as(Number.class, "a JSON integer");
    return number instanceof BigInteger big ? big.signum() * Long.MAX_VALUE : number.longValue();
  }

  /** Reads an exponent or a power. The caller refuses a negative one. */
  long exponent() {
    Budget.check(Limit.EXPONENT, (double) count());
    return count();
  }

  int index(int size) {
    check(0 <= count() && count() < size, "format.index");
    return (int) count();
  }

  /** Returns the entry of the list that this is the index of. */
  <T> T in(List<T> list) {
    return list.get(index(list.size()));
  }

  int[] ascendingIndices(int size) {
    int[] indices = new int[length()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = item(i).index(size);
      check(i == 0 || indices[i - 1] < indices[i], "format.order");
    }
    return indices;
  }

  /** Checks that this is a list of pairs whose first entries are ascending indices. */
  List<Json> indexedPairs(int size) {
    new Json(map(item -> item.pair().item(0).value).toArray(), name).ascendingIndices(size);
    return items();
  }

  long[] counts() {
    return Lists.longs(length(), i -> item(i).count());
  }

  BigInteger integer() {
    if (value instanceof String text) {
      return decimal(text);
    }
    return value instanceof BigInteger big ? big : BigInteger.valueOf(count());
  }

  /** Reads a vector whose entries act as exponents, and so must fit in 64 bits. */
  long[] vector() {
    return Lists.longs(
        length(), i -> value instanceof int[] ints ? ints[i] : item(i).integer().longValueExact());
  }

  List<long[]> ascendingVectors() {
    List<long[]> vectors = map(Json::vector);
    for (int i = 1; i < vectors.size(); i++) {
      check(Arrays.compare(vectors.get(i - 1), vectors.get(i)) < 0, "format.order");
    }
    return vectors;
  }

  Rational rational() {
    String[] parts = text().split("/", 2);
    BigInteger denominator = parts.length == 1 ? BigInteger.ONE : decimal(parts[1]);
    check(denominator.signum() > 0, "format.type");
    Rational rational = Rational.of(decimal(parts[0]), denominator);
    check(rational.toString().equals(text()), "format.type");
    return rational;
  }

  private BigInteger decimal(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    check(text.length() > start && (text.charAt(start) != '0' || text.equals("0")), "format.type");
    for (int i = start; i < text.length(); i++) {
      check('0' <= text.charAt(i) && text.charAt(i) <= '9', "format.type");
    }
    Budget.check(Limit.DIGITS, text.length());
    Budget.spend(text.length() * (text.length() / 500.0));
    return new BigInteger(text);
  }
}
