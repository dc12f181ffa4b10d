package rescert.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** Writes a JSON object on one line. */
final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonLine() {}

  /** Returns one object with all these fields, without a line end. */
  static String of(JsonFields... parts) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      json.setPrettyPrinter(new Spaced());
      json.writeStartObject();
      for (JsonFields part : parts) {
        part.write(json);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Returns one field with a string as its value. */
  static JsonFields field(String name, String value) {
    return new Text(name, value);
  }

  /** Returns one field with a time in seconds, to the microsecond and never with an exponent. */
  static JsonFields seconds(String name, long nanoseconds) {
    return new Seconds(name, nanoseconds);
  }

  static void writeStrings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private record Text(String name, String value) implements JsonFields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      json.writeStringField(name, value);
    }
  }

  private record Seconds(String name, long nanoseconds) implements JsonFields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      json.writeFieldName(name);
      json.writeNumber(BigDecimal.valueOf(nanoseconds / 1000, 6).toPlainString());
    }
  }

  private static final class Spaced extends MinimalPrettyPrinter {
    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }
  }
}
