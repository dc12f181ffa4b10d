package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The steps of a trace, in preorder, and the number of its witness's step, or -1. */
record Proof(Json trace, Json steps, long witnessStep, Tally tally) {
  private static final Set<String> FACE_RULES =
      Set.of("split", "derive", "empty", "drop", "crossing", "open");
  private static final Set<String> OTHER_RULES =
      Set.of("rewrite reduce extract adjoin substitute exchange level fan weighted".split(" ", -1));

  String rule(int number) {
    String rule = steps.item(number).get("rule").text();
    if (!FACE_RULES.contains(rule) && !OTHER_RULES.contains(rule)) {
      throw new Violation("format.rule", "unknown rule " + Notation.quote(rule));
    }
    return rule;
  }

  /** Checks a step, and the witness if it lies there, and returns the step's subgoals. */
  List<? extends Supplier<Goal>> apply(int number, Goal goal) {
    Json step = steps.item(number);
    String rule = rule(number);
    require(!goal.face || FACE_RULES.contains(rule), "proof.face");
    Budget.spend(100);
    tally.step(rule);
    List<? extends Supplier<Goal>> subgoals =
        switch (rule) {
          case "split" -> SplitRule.apply(step, goal);
          case "derive" -> DeriveRule.apply(step, goal);
          case "empty" -> EmptyRule.apply(step, goal);
          case "rewrite" -> RewriteRule.apply(step, goal);
          case "reduce" -> ReduceRule.apply(step, goal);
          case "extract" -> ExtractRule.apply(step, goal);
          case "drop" -> DropRule.apply(step, goal);
          case "crossing" -> CrossingRule.apply(step, goal, tally);
          case "adjoin" -> AdjoinRule.apply(step, goal);
          case "substitute" -> SubstituteRule.apply(step, goal);
          case "exchange" -> ExchangeRule.apply(step, goal);
          case "level" -> LevelRule.apply(step, goal);
          case "fan", "weighted" -> FanRule.apply(step, goal, tally, rule.equals("weighted"));
          default -> OpenRule.apply(step);
        };
    if (number == witnessStep) {
      tally.atMost = Witness.check(trace.get("witness"), step, goal).ratio();
    }
    return subgoals;
  }
}
