package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;

/** The sizes and cases in a verdict are those that can be read off the trace. */
class CountsTest {
  @Test
  void theCertifierCountsWhatTheTraceHolds() {
    for (Script script : Script.read("levels")) {
      for (Script.Case accepted : script.cases()) {
        if (accepted.word().equals("open")) {
          Verdict verdict = Certifier.verify(Outcome.bytes(accepted.trace()), Limits.DEFAULT, 1);
          assertEquals(counts(accepted.trace().get("proof")), verdict.counts(), script.title());
        }
      }
    }
  }

  private static Verdict.Counts counts(JsonNode proof) {
    List<String> rules = proof.findValuesAsText("rule");
    List<JsonNode> records = proof.findValues("level");
    List<String> cases = records.stream().map(record -> record.get("case").asText()).toList();
    List<JsonNode> stacks = proof.findValues("stack");
    return new Verdict.Counts(
        proof.size(),
        count(rules, "fan", "weighted"),
        count(rules, "weighted"),
        proof.findValues("cones").stream().mapToInt(JsonNode::size).sum(),
        count(rules, "open"),
        count(cases, "regular"),
        count(cases, "irregular"),
        count(cases, "inconsistent"),
        count(cases, "revived"),
        stacks.stream().mapToInt(JsonNode::size).max().orElse(0),
        count(proof.findValuesAsText("drop"), "true"),
        (int) records.stream().filter(CountsTest::rises).count(),
        new TreeSet<>(rules));
  }

  private static boolean rises(JsonNode record) {
    List<JsonNode> heights = record.findValues("height");
    int top = heights.size() - 1;
    boolean pushed = Set.of("irregular", "inconsistent").contains(record.get("case").asText());
    return pushed && heights.get(top).asInt() > heights.get(top - 1).asInt();
  }

  private static int count(List<String> words, String... wanted) {
    return (int) words.stream().filter(Set.of(wanted)::contains).count();
  }
}
