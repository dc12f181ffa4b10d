package rescert.certifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private final Schema schema;

  SchemaTest() throws IOException {
    String text = Files.readString(Traces.ROOT.resolve("docs/trace.schema.json"));
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(text, InputFormat.JSON);
  }

  @Test
  void itAcceptsTheCuspAndTheSmallTracesOfTheArchive() throws IOException {
    assertEquals(List.of(), schema.validate(Traces.cusp(), InputFormat.JSON));
    try (Stream<Path> files =
        Files.walk(
            Path.of(System.getProperty("traces", Traces.ROOT.resolve("traces").toString())))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.json(\\.gz)?")).toList()) {
        try (InputStream raw = Files.newInputStream(file);
            InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
          String text = new String(in.readNBytes(100_000), StandardCharsets.UTF_8);
          if (in.read() < 0) {
            assertEquals(List.of(), schema.validate(text, InputFormat.JSON), file.toString());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"walls\" | \"doors\"",
        "\"fan\" | \"blow-up\"",
        "[1, 2] | [1, -2]",
        "\"ray\": 4 | \"ray\": 4, \"factor\": 0",
        "[6, 5] | [6, 5, 4]"
      })
  void itRefusesAWrongShape(String from, String to) throws IOException {
    assertFalse(schema.validate(Traces.cusp().replace(from, to), InputFormat.JSON).isEmpty());
  }
}
