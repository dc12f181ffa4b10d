package rescert.soundness;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A trace written line by line, with what the checkers must say along the way. Scripts are
 * separated by blank lines; the first line is a title, and "#" starts a comment.
 *
 * <pre>
 * product x y | u : POLYNOMIALS ; KEYS   the input ("ideal" for an ideal); u is adjoined later
 * RULE KEYS                              the next step
 * claim KEYS, witness KEYS               these parts of the trace
 * is WORD                                the outcome so far, with the remaining goals left open
 * is WORD then RULE KEYS                 the outcome with one more step, which is not kept
 * is WORD with POINTER = VALUE; ...      the outcome with values replaced, or removed by "-"
 * </pre>
 */
record Script(String title, List<String> lines) {
  /** A trace, and the word of its {@link Outcome}. */
  record Case(String word, ObjectNode trace, String line) {}

  /** The scripts that try each rule. */
  static List<Script> ofRules() {
    List<Script> scripts = new ArrayList<>();
    for (String name : List.of("frame", "strata", "coordinates", "fans", "levels", "threshold")) {
      scripts.addAll(read(name));
    }
    return scripts;
  }

  static Script named(String title) {
    return ofRules().stream().filter(script -> script.title.equals(title)).findAny().orElseThrow();
  }

  static List<Script> read(String name) {
    try (InputStream in = Script.class.getResourceAsStream(name + ".txt")) {
      List<Script> scripts = new ArrayList<>();
      for (String block : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R+")) {
        List<String> lines = block.lines().filter(line -> !line.startsWith("#")).toList();
        if (!lines.isEmpty()) {
          scripts.add(new Script(lines.get(0), lines.subList(1, lines.size())));
        }
      }
      return scripts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The outcomes that the script expects. */
  List<String> words() {
    return lines.stream().filter(l -> l.startsWith("is ")).map(l -> l.split(" ")[1]).toList();
  }

  void check() {
    for (Case expected : cases()) {
      Outcome.assertBoth(expected.word, expected.trace, title + ": " + expected.line);
    }
  }

  /** The script's first complete trace. */
  ObjectNode completeTrace() {
    return cases().stream().filter(c -> c.word.equals("complete")).findFirst().orElseThrow().trace;
  }

  List<Case> cases() {
    String[] head = lines.get(0).split(" [:;] ");
    List<String> words = List.of(head[0].split(" "));
    List<String> names = new ArrayList<>(words.subList(1, words.size()));
    int count = names.contains("|") ? names.indexOf("|") : names.size();
    names.remove("|");
    ObjectNode top = object(names, head.length > 2 ? head[2] : "");
    ObjectNode input = top.withObjectProperty("input").put("ideal", words.get(0).equals("ideal"));
    input.set("variables", Notation.JSON.valueToTree(names.subList(0, count)));
    input.set("polynomials", Notation.json(names, "[" + head[1] + "]"));
    input.putIfAbsent("point", Notation.JSON.valueToTree(Collections.nCopies(count, "0")));
    Draft draft = Draft.of(top);
    List<Case> cases = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("is ")) {
        String[] parts = (line + "  ").split(" ", 4);
        cases.add(new Case(parts[1], vary(draft, names, parts[2], parts[3].strip()), line));
      } else {
        apply(draft, names, line);
      }
    }
    return cases;
  }

  private static ObjectNode vary(Draft draft, List<String> names, String how, String rest) {
    Draft varied = draft.copy();
    if (how.equals("then")) {
      apply(varied, names, rest);
    }
    ObjectNode trace = varied.finish();
    if (how.equals("with")) {
      for (String change : rest.split("; ")) {
        String[] sides = change.split(" = ", 2);
        replace(trace, sides[0], sides[1].equals("-") ? null : Notation.json(names, sides[1]));
      }
    }
    return trace;
  }

  private static void apply(Draft draft, List<String> names, String line) {
    String[] parts = (line + " ").split(" ", 2);
    ObjectNode keys = object(names, parts[1]);
    if (parts[0].equals("claim") || parts[0].equals("witness")) {
      draft.set(parts[0], keys);
    } else {
      draft.add(keys.put("rule", parts[0]));
    }
  }

  private static ObjectNode object(List<String> names, String keys) {
    return (ObjectNode) Notation.json(names, "{" + keys + "}");
  }

  /** Null removes the value. The index after a list's last appends to it. */
  static void replace(JsonNode trace, String pointer, JsonNode value) {
    JsonPointer place = JsonPointer.compile(pointer);
    JsonNode holder = trace.at(place.head());
    if (holder instanceof ArrayNode list) {
      int index = place.last().getMatchingIndex();
      list.remove(index);
      if (value != null) {
        list.insert(index, value);
      }
    } else if (value == null) {
      ((ObjectNode) holder).remove(place.last().getMatchingProperty());
    } else {
      ((ObjectNode) holder).set(place.last().getMatchingProperty(), value);
    }
  }
}
