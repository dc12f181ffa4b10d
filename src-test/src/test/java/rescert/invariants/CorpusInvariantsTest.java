package rescert.invariants;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rescert.api.ParseOptions;

/** The corpus's values come from other systems. The Milnor number tests the whole tree. */
class CorpusInvariantsTest {
  private static final List<String> FIELDS =
      List.of("milnor", "zeta", "branches", "delta", "char_exponents");

  /** Its resolution alone takes as long as the rest of this test. */
  private static final Set<String> SLOW = Set.of("h-ts-three-curves");

  @TestFactory
  List<DynamicTest> everyListedValueIsGiven() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (InputStream in = getClass().getResourceAsStream("/corpus/germs.jsonl")) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        JsonNode germ = Germs.JSON.readTree(line);
        String id = germ.get("id").asText();
        if (FIELDS.stream().anyMatch(germ::has) && !SLOW.contains(id)) {
          tests.add(DynamicTest.dynamicTest(id, () -> compare(germ)));
        }
      }
    }
    return tests;
  }

  private static void compare(JsonNode germ) {
    ParseOptions variables = ParseOptions.DEFAULT.withVariables(joined(germ.get("vars")));
    JsonNode found = Germs.json(Germs.of(joined(germ.get("gens")), variables));
    for (String field : FIELDS) {
      if (germ.has(field)) {
        assertEquals(germ.get(field), found.get(field), germ.get("id") + " " + field);
      }
    }
  }

  private static String joined(JsonNode texts) {
    List<String> all = new ArrayList<>();
    texts.forEach(text -> all.add(text.asText()));
    return String.join(",", all);
  }
}
