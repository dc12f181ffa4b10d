package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line inside this JVM. */
record CommandRun(int status, String out, String err) {
  /** Its unimodular fan has far too many cones to be finished. */
  static final String ENDLESS = "x^7+y^11+z^13+u^17+v^19+w^23+t^29+s^31+r^37";

  static CommandRun of(Object... words) {
    return withInput(new byte[0], words);
  }

  static CommandRun withInput(byte[] input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Stream.of(words).map(String::valueOf).toList(),
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns one field of each line of JSON; it is empty where a line lacks it. */
  List<String> column(String field) throws IOException {
    List<String> values = new ArrayList<>();
    ObjectMapper mapper = new ObjectMapper();
    for (String line : out.lines().toList()) {
      JsonNode value = mapper.readTree(line).path(field);
      values.add(value.isContainerNode() ? value.toString() : value.asText());
    }
    return values;
  }

  String field(String name) throws IOException {
    assertEquals(1, out.lines().count(), out + err);
    return column(name).get(0);
  }
}
