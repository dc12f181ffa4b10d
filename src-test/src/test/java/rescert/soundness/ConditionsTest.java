package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Breaks each condition of the specification, and hears its name from kernel and certifier. */
class ConditionsTest {
  @TestFactory
  Stream<DynamicTest> bothCheckersNameTheBrokenCondition() {
    return Script.ofRules().stream().map(script -> dynamicTest(script.title(), script::check));
  }

  @TestFactory
  Stream<DynamicTest> bothCheckersRefuseEachFalseProof() {
    return Script.read("false-proofs").stream().map(s -> dynamicTest(s.title(), s::check));
  }

  @Test
  void everyConditionOfTheSpecificationIsBrokenSomewhere() throws IOException {
    Path page = Path.of(System.getProperty("rescert.root"), "docs", "trace-format.md");
    Set<String> specified = new TreeSet<>();
    Pattern.compile("(?m)^\\| `([a-z]+\\.\\w+)` \\|")
        .matcher(Files.readString(page))
        .results()
        .forEach(row -> specified.add(row.group(1)));
    Set<String> broken = new TreeSet<>();
    Script.ofRules().forEach(script -> broken.addAll(script.words()));
    broken.removeAll(List.of("complete", "open"));
    assertEquals(specified, broken);
  }
}
