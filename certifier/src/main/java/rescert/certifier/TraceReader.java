package rescert.certifier;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Reads one JSON value, plain or gzipped, in any Unicode encoding. */
final class TraceReader {
  // The certifier applies its own limits, so that it can name their flags.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private TraceReader() {}

  static Tape read(InputStream source, Limits limits) throws IOException {
    try (JsonParser parser = JSON.createParser(unpack(source, limits))) {
      Tape tape = parse(parser, limits);
      if (parser.nextToken() != null) {
        throw new Refusal("not JSON: there is more text after the first value");
      }
      return tape;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause = String.valueOf(e.getOriginalMessage()).split(" \\(start marker", 2)[0];
      throw new Refusal("not JSON" + place + ": " + Notation.printable(cause));
    }
  }

  /** Takes in all the text first, so that too much of it is refused before any is parsed. */
  private static InputStream unpack(InputStream source, Limits limits) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(source, 2);
    byte[] magic = raw.readNBytes(2);
    raw.unread(magic);
    boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    List<InputStream> blocks = new ArrayList<>();
    try (InputStream text = gzipped ? new GZIPInputStream(raw, 1 << 14) : raw) {
      long size = 0;
      for (byte[] block = text.readNBytes(1 << 18);
          block.length > 0;
          block = text.readNBytes(1 << 18)) {
        size += block.length;
        limits.check(Limit.BYTES, (double) size);
        Budget.checkInterrupt();
        blocks.add(new ByteArrayInputStream(block));
      }
    }
    return new SequenceInputStream(Collections.enumeration(blocks));
  }

  private static Tape parse(JsonParser parser, Limits limits) throws IOException {
    Tape tape = new Tape();
    int[] open = new int[16];
    int depth = 0;
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        throw new Refusal("not JSON: the file is empty");
      } else if (token.isStructEnd()) {
        tape.close(open[--depth]);
        continue;
      } else if (token.isStructStart()) {
        limits.check(Limit.NESTING, depth + 1);
        open = depth < open.length ? open : Arrays.copyOf(open, 2 * depth);
        open[depth++] = tape.size();
        tape.open(token == JsonToken.START_ARRAY ? Tape.LIST : Tape.OBJECT);
      } else if (token == JsonToken.VALUE_NUMBER_INT) {
        if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
          tape.addText(Tape.BIG, parser.getText());
        } else {
          tape.addNumber(parser.getLongValue());
        }
      } else if (token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME) {
        tape.addText(Tape.STRING, parser.getText());
      } else {
        tape.add(token.isBoolean() ? Tape.BOOLEAN : Tape.OTHER, token == JsonToken.VALUE_TRUE ? 1 : 0);
      }
      tape.values++;
    } while (depth > 0);
    return tape;
  }
}
