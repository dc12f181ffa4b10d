package rescert.soundness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Changes a trace in one place at a time: each number goes up and down by one, each flag flips,
 * each key goes, and each list element is dropped, repeated and swapped with the next.
 */
final class Corruptions {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");
  private static final Pattern RATIONAL = Pattern.compile("-?\\d+(/\\d+)?");

  private final JsonNode trace;
  private final Consumer<String> visitor;

  private Corruptions(JsonNode trace, Consumer<String> visitor) {
    this.trace = trace;
    this.visitor = visitor;
  }

  /** The visitor sees the trace while it is changed, and is told where and how. */
  static void forEach(JsonNode trace, Consumer<String> visitor) {
    new Corruptions(trace, visitor).visit("");
  }

  private void visit(String pointer) {
    JsonNode value = trace.at(pointer);
    if (value instanceof ObjectNode object) {
      for (String key : object.properties().stream().map(field -> field.getKey()).toList()) {
        JsonNode removed = object.remove(key);
        visitor.accept(pointer + "/" + key + " dropped");
        object.set(key, removed);
        visit(pointer + "/" + key);
      }
    } else if (value instanceof ArrayNode list) {
      for (int i = 0; i < list.size(); i++) {
        rearrange(list, i, pointer + "/" + i);
        visit(pointer + "/" + i);
      }
    } else {
      for (JsonNode other : neighbours(value)) {
        Script.replace(trace, pointer, other);
        visitor.accept(pointer + " changed to " + other);
      }
      Script.replace(trace, pointer, value);
    }
  }

  private void rearrange(ArrayNode list, int i, String pointer) {
    JsonNode element = list.remove(i);
    visitor.accept(pointer + " dropped");
    if (i < list.size() && !list.get(i).equals(element)) {
      list.insert(i + 1, element);
      visitor.accept(pointer + " swapped");
      list.remove(i + 1);
    }
    list.insert(i, element).insert(i, element);
    visitor.accept(pointer + " repeated");
    list.remove(i);
  }

  private static List<JsonNode> neighbours(JsonNode value) {
    List<JsonNode> others = new ArrayList<>();
    if (value.isBoolean()) {
      others.add(NODES.booleanNode(!value.asBoolean()));
    } else if (RATIONAL.matcher(value.asText()).matches()) {
      String text = value.asText();
      for (Matcher number = NUMBER.matcher(text); number.find(); ) {
        for (BigInteger step : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
          BigInteger moved = new BigInteger(number.group()).add(step);
          String changed = text.substring(0, number.start()) + moved + text.substring(number.end());
          others.add(value.isTextual() ? NODES.textNode(changed) : NODES.numberNode(moved));
        }
      }
    }
    return others;
  }
}
