package rescert.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.cli.input.GermParser;
import rescert.cli.input.InputException;
import rescert.cli.input.Reading;
import rescert.cli.input.TextDecoder;
import rescert.kernel.Germ;

/**
 * One line of a germs file.
 *
 * @param number its number in the file, from 1
 * @param id its id, or one made from its number
 * @param variables its {@code vars}; none if they are to be found from the text
 * @param generators its {@code gens}
 * @param fault what is wrong with it; empty if nothing is
 */
record GermLine(
    long number, String id, List<String> variables, List<String> generators, String fault) {
  // Python writes NaN, and people leave a last comma. Neither can change what is read.
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private static final String ONE_A_LINE =
      "write one whole germ on each line (jq -c '.[]' does that to an array)";

  /** Reads a line. A fault is recorded, not thrown, so that it is reported in its turn. */
  static GermLine parse(long number, String text) {
    Map<String, List<String>> fields = new HashMap<>();
    String fault = "";
    try (JsonParser json = FACTORY.createParser(text)) {
      fault = readFields(json, fields);
    } catch (JsonProcessingException e) {
      String column = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      String remedy =
          text.indexOf(TextDecoder.UNREADABLE) >= 0 ? "save the file as UTF-8" : ONE_A_LINE;
      fault = "not JSON" + column + "; " + remedy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> id = fields.getOrDefault("id", List.of());
    if (fault.isEmpty() && fields.getOrDefault("gens", List.of()).isEmpty()) {
      fault = "no polynomial was given: \"gens\" is missing or empty";
    }
    return new GermLine(
        number,
        id.isEmpty() ? "line-" + number : id.get(0),
        fields.getOrDefault("vars", List.of()),
        fields.getOrDefault("gens", List.of()),
        fault);
  }

  private static String readFields(JsonParser json, Map<String, List<String>> fields)
      throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      return "not a JSON object; " + ONE_A_LINE;
    }
    String fault = "";
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      List<String> texts = new ArrayList<>();
      if (!name.equals("id") && !name.equals("vars") && !name.equals("gens")) {
        json.skipChildren();
      } else if (!readTexts(json, texts) || (name.equals("id") && value == JsonToken.START_ARRAY)) {
        fault =
            "\"" + name + "\" must be " + (name.equals("id") ? "a string" : "a list of strings");
      } else if (fields.put(name, texts) != null) {
        fault = "\"" + name + "\" is given twice";
      }
    }
    return json.nextToken() == null ? fault : "more than one value; " + ONE_A_LINE;
  }

  /** Reads null, a text or a list of texts, and tells whether the value was one of these. */
  private static boolean readTexts(JsonParser json, List<String> texts) throws IOException {
    if (!json.hasToken(JsonToken.START_ARRAY)) {
      return json.hasToken(JsonToken.VALUE_NULL) || readText(json, texts);
    }
    boolean right = true;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      right &= readText(json, texts);
    }
    return right;
  }

  private static boolean readText(JsonParser json, List<String> texts) throws IOException {
    if (json.hasToken(JsonToken.VALUE_STRING) || json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      return texts.add(json.getText());
    }
    json.skipChildren();
    return false;
  }

  GermLine withFault(String text) {
    return new GermLine(number, id, variables, generators, text);
  }

  /** Returns the germ, or throws the line's fault. */
  Germ germ() {
    if (!fault.isEmpty()) {
      throw new InputException(fault);
    }
    String listed = variables.isEmpty() ? null : String.join(",", variables);
    try {
      return GermParser.parse(generators, new Reading(listed, null, null, false));
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replace("--vars", "\"vars\""));
    }
  }
}
