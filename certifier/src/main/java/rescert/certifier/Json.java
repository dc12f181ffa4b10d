package rescert.certifier;

import java.math.BigInteger;
import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A value of the trace. Each way to read it checks the {@code format} conditions on its shape. */
final class Json {
  private final Tape tape;
  private final int at;

  /** The nearest key above the value, for messages. */
  private final String name;

  Json(Tape tape, int at, String name) {
    this.tape = tape;
    this.at = at;
    this.name = name;
  }

  /** Fails with the value's key in the reason, unless a condition on the value holds. */
  void check(boolean holds, String condition, String reason) {
    if (!holds) {
      throw new Violation(condition, "\"" + name + "\" " + reason);
    }
  }

  boolean is(int kind) {
    return tape.kind(at) == kind;
  }

  /** Checks that this is an object with just these keys. A key that ends in ? may be left out. */
  Json keys(String... keys) {
    check(is(Tape.OBJECT), "format.type", "needs an object");
    boolean[] seen = new boolean[keys.length];
    for (int key = at + 2; key < tape.next(at); key = tape.next(key + 1)) {
      String text = tape.text(key);
      int i = 0;
      while (i < keys.length && !names(keys[i], text)) {
        i++;
      }
      if (i == keys.length || seen[i]) {
        String fault = i == keys.length ? "unknown key " : "repeated key ";
        throw new Violation("format.key", fault + Notation.excerpt(text));
      }
      seen[i] = true;
    }
    for (int i = 0; i < keys.length; i++) {
      if (!seen[i] && !keys[i].endsWith("?")) {
        throw missing(keys[i]);
      }
    }
    return this;
  }

  private static boolean names(String key, String text) {
    return text.length() == key.length() - (key.endsWith("?") ? 1 : 0) && key.startsWith(text);
  }

  private static Violation missing(String key) {
    return new Violation("format.key", "missing key \"" + key + "\"");
  }

  @Nullable Json find(String key) {
    check(is(Tape.OBJECT), "format.type", "needs an object");
    for (int k = at + 2, end = tape.next(at); k < end; k = tape.next(k + 1)) {
      if (tape.text(k).equals(key)) {
        return new Json(tape, k + 1, key);
      }
    }
    return null;
  }

  boolean has(String key) {
    return find(key) != null;
  }

  Json get(String key) {
    Json value = find(key);
    if (value == null) {
      throw missing(key);
    }
    return value;
  }

  /** Returns an optional list, which may be left out but not empty. */
  @Nullable Json optional(String key) {
    Json list = find(key);
    if (list != null) {
      list.check(list.length() > 0, "format.type", "must be left out if it is empty");
    }
    return list;
  }

  int length() {
    check(is(Tape.LIST), "format.type", "needs a list");
    return tape.payload(at);
  }

  Json[] items() {
    Json[] items = new Json[length()];
    for (int i = 0, item = at + 2; i < items.length; i++, item = tape.next(item)) {
      items[i] = new Json(tape, item, name);
    }
    return items;
  }

  Json[] pair() {
    check(length() == 2, "format.type", "needs a list of two");
    return items();
  }

  String text() {
    check(is(Tape.STRING), "format.type", "needs a string");
    return tape.text(at);
  }

  String oneOf(String... choices) {
    String text = text();
    for (String choice : choices) {
      if (choice.equals(text)) {
        return choice;
      }
    }
    throw new Violation("format.type", "\"" + name + "\" is not one of " + Arrays.toString(choices));
  }

  boolean truth() {
    check(is(Tape.BOOLEAN), "format.type", "needs true or false");
    return tape.payload(at) == 1;
  }

  /** Reads a JSON integer. One beyond 64 bits is clamped, which leaves it outside every range. */
  long count() {
    if (is(Tape.BIG)) {
      return tape.text(at).startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    check(is(Tape.SMALL) || is(Tape.LONG), "format.type", "needs a JSON integer");
    return tape.number(at);
  }

  /** Reads an exponent or a power. The caller refuses a negative one. */
  long exponent() {
    long exponent = count();
    if (exponent > 1) {
      Budget.check(Limit.EXPONENT, (double) exponent);
    }
    return exponent;
  }

  int index(int size) {
    long index = count();
    if (index < 0 || index >= size) {
      check(false, "format.index", "has an index outside 0 to " + (size - 1));
    }
    return (int) index;
  }

  int[] ascendingIndices(int size) {
    Json[] items = items();
    int[] indices = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      indices[i] = items[i].index(size);
      check(i == 0 || indices[i - 1] < indices[i], "format.order", "must ascend strictly");
    }
    return indices;
  }

  long[] counts() {
    Json[] items = items();
    long[] counts = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      counts[i] = items[i].count();
    }
    return counts;
  }

  BigInteger integer() {
    return is(Tape.STRING) || is(Tape.BIG) ? decimal(tape.text(at)) : BigInteger.valueOf(count());
  }

  BigInteger[] integers() {
    Json[] items = items();
    BigInteger[] integers = new BigInteger[items.length];
    for (int i = 0; i < items.length; i++) {
      integers[i] = items[i].integer();
    }
    return integers;
  }

  /** Reads a list of vectors whose entries act as exponents, and so must fit in 64 bits. */
  long[][] vectors() {
    Json[] rows = items();
    long[][] vectors = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      vectors[i] = new long[rows[i].length()];
      for (int j = 0, item = rows[i].at + 2; j < vectors[i].length; j++, item = tape.next(item)) {
        vectors[i][j] =
            tape.kind(item) == Tape.SMALL
                ? tape.payload(item)
                : new Json(tape, item, name).integer().longValueExact();
      }
    }
    return vectors;
  }

  long[][] ascendingVectors() {
    long[][] vectors = vectors();
    for (int i = 1; i < vectors.length; i++) {
      check(Arrays.compare(vectors[i - 1], vectors[i]) < 0, "format.order", "must ascend strictly");
    }
    return vectors;
  }

  Rational rational() {
    String text = text();
    int slash = text.indexOf('/');
    if (slash < 0) {
      return Rational.of(decimal(text), BigInteger.ONE);
    }
    BigInteger p = decimal(text.substring(0, slash));
    BigInteger q = decimal(text.substring(slash + 1));
    boolean lowest = q.compareTo(BigInteger.ONE) > 0 && Integers.gcd(p, q).equals(BigInteger.ONE);
    check(lowest, "format.type", "needs a fraction in lowest terms, with a denominator above 1");
    return Rational.of(p, q);
  }

  Rational[] rationals() {
    Json[] items = items();
    Rational[] rationals = new Rational[items.length];
    for (int i = 0; i < items.length; i++) {
      rationals[i] = items[i].rational();
    }
    return rationals;
  }

  private BigInteger decimal(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    boolean digits = text.length() > start && (text.charAt(start) != '0' || text.length() == 1);
    for (int i = start; i < text.length(); i++) {
      digits &= text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    check(digits, "format.type", "needs decimal digits, with no leading 0");
    Budget.check(Limit.DIGITS, text.length() - start);
    Budget.spend(text.length() * (text.length() / 500.0));
    return new BigInteger(text);
  }
}
