package rescert.replay;

import static rescert.replay.Refutations.optional;
import static rescert.replay.Refutations.optionalCombination;
import static rescert.replay.Values.choice;
import static rescert.replay.Values.index;
import static rescert.replay.Values.keys;
import static rescert.replay.Values.list;
import static rescert.replay.Values.polynomial;
import static rescert.replay.Values.polynomialOrOne;

import com.fasterxml.jackson.databind.JsonNode;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Adjoin;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Empty;
import rescert.kernel.Exchange;
import rescert.kernel.Extract;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Level;
import rescert.kernel.Open;
import rescert.kernel.Piece;
import rescert.kernel.Reduce;
import rescert.kernel.Refusal;
import rescert.kernel.Rewrite;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.Stack;
import rescert.kernel.Substitute;

/** Turns the JSON of a step into the kernel's rule. */
public final class Steps {
  private Steps() {}

  /**
   * Reads the step for a goal. Its conditions are checked when the rule is applied.
   *
   * @throws Refusal if it is malformed, or is a fan whose subdivision is wrong
   */
  public static Rule read(JsonNode json, Goal goal) {
    Values.require(json.isObject(), "format.type", "expected an object");
    Values.require(json.has("rule"), "format.key", "missing key \"rule\"");
    String rule = Values.text(json.path("rule"));
    return switch (rule) {
      case "split" -> split(json);
      case "derive" -> derive(json);
      case "empty" -> empty(json);
      case "rewrite" -> rewrite(json);
      case "reduce" -> reduce(json);
      case "extract" -> extract(json);
      case "drop" -> drop(json);
      case "crossing" -> crossing(json);
      case "open" -> open(json);
      case "adjoin" -> adjoin(json);
      case "substitute" -> substitute(json);
      case "exchange" -> exchange(json);
      case "level" -> level(json);
      case "fan", "weighted" -> FanStep.read(json, goal, rule.equals("weighted"));
      default -> throw new Refusal("format.rule", "unknown rule \"" + rule + "\"");
    };
  }

  private static Rule split(JsonNode json) {
    keys(json, "rule", "polynomial");
    return new Split(polynomial(json.path("polynomial")));
  }

  private static Rule derive(JsonNode json) {
    keys(json, "rule", "polynomial", "list", "proof?");
    boolean zero = choice(json.path("list"), "zero", "nonzero") == 0;
    return new Derive(polynomial(json.path("polynomial")), zero, optional(json.path("proof")));
  }

  private static Rule empty(JsonNode json) {
    keys(json, "rule", "proof");
    return new Empty(Refutations.read(json.path("proof")));
  }

  private static Rule rewrite(JsonNode json) {
    keys(json, "rule", "factor", "unit?", "proof?", "equations?", "monomial?", "parts?");
    return new Rewrite(
        index(json.path("factor")),
        polynomialOrOne(json.path("unit")),
        optional(json.path("proof")),
        optionalCombination(json.path("equations")),
        Values.optional(json.path("monomial"), Values::exponent),
        json.has("parts") ? list(json.path("parts"), Steps::part) : null);
  }

  private static Factor part(JsonNode json) {
    return new Factor(polynomial(Values.pair(json).path(0)), Values.exponent(json.path(1)));
  }

  private static Rule reduce(JsonNode json) {
    keys(json, "rule", "generator", "unit?", "proof?", "equations?", "generators?");
    return new Reduce(
        index(json.path("generator")),
        polynomialOrOne(json.path("unit")),
        optional(json.path("proof")),
        optionalCombination(json.path("equations")),
        optionalCombination(json.path("generators")));
  }

  private static Rule extract(JsonNode json) {
    keys(json, "rule", "polynomial", "quotients");
    return new Extract(
        polynomial(json.path("polynomial")), list(json.path("quotients"), Values::polynomial));
  }

  private static Rule drop(JsonNode json) {
    String key = json.has("factor") ? "factor" : "coordinate";
    keys(json, "rule", key, "proof?");
    return new Drop(json.has("factor"), index(json.path(key)), optional(json.path("proof")));
  }

  private static Rule crossing(JsonNode json) {
    keys(json, "rule", "variables", "proof?", "generator?", "generator_proof?");
    return new Crossing(
        list(json.path("variables"), Values::index),
        optional(json.path("proof")),
        optionalIndex(json.path("generator")),
        optional(json.path("generator_proof")));
  }

  private static Rule open(JsonNode json) {
    keys(json, "rule", "reason");
    return new Open(Values.text(json.path("reason")));
  }

  private static Rule adjoin(JsonNode json) {
    keys(
        json,
        "rule",
        "equation",
        "value",
        "denominator?",
        "denominator_proof?",
        "root_proof?",
        "simple_proof?",
        "weights?");
    return new Adjoin(
        polynomial(json.path("equation")),
        polynomial(json.path("value")),
        polynomialOrOne(json.path("denominator")),
        optional(json.path("denominator_proof")),
        optional(json.path("root_proof")),
        optional(json.path("simple_proof")),
        Values.optional(json.path("weights"), weight -> Values.integer(weight).longValueExact()));
  }

  private static Rule substitute(JsonNode json) {
    keys(json, "rule", "variable", "shift", "denominator?", "denominator_proof?", "chart_proof?");
    return new Substitute(
        index(json.path("variable")),
        polynomial(json.path("shift")),
        polynomialOrOne(json.path("denominator")),
        optional(json.path("denominator_proof")),
        optional(json.path("chart_proof")));
  }

  private static Rule exchange(JsonNode json) {
    keys(json, "rule", "coordinate", "auxiliary", "proof?");
    return new Exchange(
        index(json.path("coordinate")),
        index(json.path("auxiliary")),
        optional(json.path("proof")));
  }

  private static Rule level(JsonNode json) {
    Values.require(json.has("case"), "format.key", "missing key \"case\"");
    Stack.Case kind = kind(json.path("case"));
    if (kind == Stack.Case.START) {
      keys(json, "rule", "case");
      return Level.START;
    }
    keys(json, "rule", "case", "depth", "factor?", "vanishing", "units?");
    return new Level(
        kind,
        index(json.path("depth")),
        optionalIndex(json.path("factor")),
        list(json.path("vanishing"), Refutations::read),
        Values.optional(json.path("units"), Steps::unit));
  }

  private static Piece unit(JsonNode json) {
    keys(json, "generator?", "piece", "proof?");
    return piece(json);
  }

  static Piece piece(JsonNode json) {
    return new Piece(
        optionalIndex(json.path("generator")),
        index(json.path("piece")),
        optional(json.path("proof")));
  }

  static Stack.Case kind(JsonNode json) {
    int position = choice(json, "start", "regular", "revived", "irregular", "inconsistent");
    return Stack.Case.values()[position];
  }

  private static @Nullable Integer optionalIndex(JsonNode json) {
    return json.isMissingNode() ? null : index(json);
  }
}
