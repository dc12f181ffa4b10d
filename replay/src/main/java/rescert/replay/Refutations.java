package rescert.replay;

import static rescert.replay.Values.exponent;
import static rescert.replay.Values.index;
import static rescert.replay.Values.keys;
import static rescert.replay.Values.list;
import static rescert.replay.Values.pair;
import static rescert.replay.Values.polynomial;

import com.fasterxml.jackson.databind.JsonNode;
import rescert.kernel.Combination;
import rescert.kernel.Refutation;

/** Reads refutations and combinations. */
final class Refutations {
  private Refutations() {}

  /** The proof under an optional key, which is left out if the claim is plain. */
  static Refutation optional(JsonNode json) {
    return new Refutation(Values.optional(json, Refutations::move));
  }

  static Refutation read(JsonNode json) {
    return new Refutation(list(json, Refutations::move));
  }

  static Combination optionalCombination(JsonNode json) {
    return new Combination(Values.optional(json, Refutations::multiple));
  }

  private static Combination.Multiple multiple(JsonNode json) {
    return new Combination.Multiple(index(pair(json).path(0)), polynomial(json.path(1)));
  }

  private static Refutation.Move move(JsonNode json) {
    if (json.has("combine")) {
      keys(json, "combine");
      return new Refutation.Combine(
          new Combination(list(json.path("combine"), Refutations::multiple)));
    }
    if (json.has("split")) {
      keys(json, "split");
      return new Refutation.Branch(polynomial(json.path("split")));
    }
    keys(json, "cancel", "by", "root", "power");
    return new Refutation.Cancel(
        index(json.path("cancel")),
        list(json.path("by"), Refutations::power),
        polynomial(json.path("root")),
        exponent(json.path("power")));
  }

  private static Refutation.Power power(JsonNode json) {
    return new Refutation.Power(index(pair(json).path(0)), exponent(json.path(1)));
  }
}
