package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.List;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The steps of a trace, in preorder, and its witness. */
record Proof(Json[] steps, @Nullable Witness witness) {
  private static final Set<String> FACE_RULES = Set.of("split", "derive", "empty", "drop", "crossing", "open");
  private static final Set<String> OTHER_RULES = Set.of("rewrite", "reduce", "extract", "adjoin", "substitute", "exchange", "level", "fan", "weighted");

  String rule(int number) {
    String rule = steps[number].get("rule").text();
    if (!FACE_RULES.contains(rule) && !OTHER_RULES.contains(rule)) {
      throw new Violation("format.rule", "unknown rule " + Notation.excerpt(rule));
    }
    return rule;
  }

  /** Checks a step, and the witness if it lies there, and returns the step's subgoals. */
  List<Subgoal> apply(int number, Goal goal, Tally tally) {
    Json step = steps[number];
    String rule = rule(number);
    require(!goal.face || FACE_RULES.contains(rule), "proof.face", "the proof of a face may not use this rule");
    Budget.spend(100);
    tally.step(rule);
    List<Subgoal> subgoals =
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
          default -> OpenRule.apply(step, tally);
        };
    if (witness != null && witness.step == number) {
      tally.witness(witness.check(step, goal));
    }
    return subgoals;
  }
}
