package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** One input, with the fields of a germs file. The threshold is empty where none is known. */
record Germ(String id, String group, List<String> vars, List<String> gens, String lct) {
  static Germ of(JsonNode line) {
    return new Germ(
        line.path("id").asText(),
        line.path("group").asText(),
        line.path("vars").valueStream().map(JsonNode::asText).toList(),
        line.path("gens").valueStream().map(JsonNode::asText).toList(),
        line.path("lct").asText());
  }

  Germ named(String other) {
    return new Germ(other, group, vars, gens, lct);
  }

  boolean hasOneGenerator() {
    return gens.size() == 1;
  }
}
