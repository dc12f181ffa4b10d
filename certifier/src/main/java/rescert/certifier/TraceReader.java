package rescert.certifier;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Reads one JSON value, plain or gzipped, in any Unicode encoding. */
final class TraceReader {
  // The certifier applies its own limit to numbers, so that it can name the flag.
  private static final StreamReadConstraints ANY_NUMBER =
      StreamReadConstraints.builder().maxNumberLength(Integer.MAX_VALUE).build();
  private static final JsonFactory JSON =
      JsonFactory.builder().streamReadConstraints(ANY_NUMBER).build();

  private final Limits limits;

  /** The number of values read. */
  long values;

  TraceReader(Limits limits) {
    this.limits = limits;
  }

  Json read(InputStream source) throws IOException {
    try (JsonParser parser = JSON.createParser(unpack(source))) {
      Object value = value(parser, parser.nextToken(), 1);
      if (parser.nextToken() != null) {
        throw new Refusal("not JSON: there is more text after the first value");
      }
      return new Json(value, "trace");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : " at line " + at.getLineNr();
      String cause = String.valueOf(e.getOriginalMessage()).split(" \\(start marker", 2)[0];
      throw new Refusal("not JSON" + line + ": " + Notation.printable(cause));
    }
  }

  /** Takes in all the text first, so that too much of it is refused before any is parsed. */
  private byte[] unpack(InputStream source) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(source, 2);
    byte[] magic = raw.readNBytes(2);
    raw.unread(magic);
    boolean gzipped = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b});
    try (InputStream in = gzipped ? new GZIPInputStream(raw, 1 << 14) : raw) {
      byte[] text = in.readNBytes((int) Math.min(limits.get(Limit.BYTES), Integer.MAX_VALUE));
      limits.check(Limit.BYTES, text.length + (in.read() < 0 ? 0.0 : 1.0));
      return text;
    }
  }

  private Object value(JsonParser parser, @Nullable JsonToken token, int depth) throws IOException {
    values++;
    if (token == null) {
      throw new Refusal("not JSON: the file is empty");
    } else if (token == JsonToken.VALUE_NUMBER_INT) {
      limits.check(Limit.DIGITS, parser.getTextLength());
      return parser.getNumberValue();
    } else if (!token.isStructStart()) {
      return token == JsonToken.VALUE_STRING ? parser.getText() : token;
    }
    limits.check(Limit.NESTING, depth);
    Budget.checkInterrupt();
    List<String> keys = new ArrayList<>();
    List<Object> items = new ArrayList<>();
    boolean ints = true;
    for (JsonToken next = parser.nextToken(); !next.isStructEnd(); next = parser.nextToken()) {
      if (next == JsonToken.FIELD_NAME) {
        keys.add(parser.currentName());
      } else {
        items.add(value(parser, next, depth + 1));
        ints &= items.get(items.size() - 1) instanceof Integer;
      }
    }
    if (token == JsonToken.START_OBJECT) {
      return new Json.Fields(List.copyOf(keys), List.copyOf(items));
    }
    // Most of a trace is short lists of small integers, so these are kept unboxed.
    return ints ? Lists.ints(items, item -> (Integer) item) : items.toArray();
  }
}
