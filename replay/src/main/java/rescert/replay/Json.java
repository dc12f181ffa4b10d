package rescert.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import rescert.kernel.Certificate;
import rescert.kernel.Refusal;

/** JSON trees, from the bytes of a file and from the kernel's certificates. */
final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNumberLength(1_000_000).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);

  private Json() {}

  /** Jackson tells UTF-8, UTF-16 and UTF-32 apart, with or without a byte-order mark. */
  static JsonNode parse(byte[] bytes) throws IOException {
    boolean gzipped = bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    InputStream plain = new ByteArrayInputStream(bytes);
    try (JsonParser parser = MAPPER.createParser(gzipped ? new GZIPInputStream(plain) : plain)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "the file is empty");
      }
      JsonNode tree = MAPPER.readTree(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "text follows the JSON value");
      }
      return tree;
    } catch (MismatchedInputException repeated) {
      throw new Refusal("format.key", "a key is repeated");
    }
  }

  static JsonNode of(Certificate certificate) throws IOException {
    try (TokenBuffer buffer = new TokenBuffer(MAPPER, false)) {
      certificate.write(buffer);
      return MAPPER.readTree(buffer.asParser());
    }
  }
}
