package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import rescert.kernel.Goal;

/** Puts the same random steps, right and wrong, to kernel and certifier. */
class AgreementTest {
  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void bothCheckersSayTheSameOfEveryStep(@ForAll long seed) {
    walk(seed, (rule, taken) -> Statistics.collect(rule + (taken ? " taken" : " refused")));
    Statistics.coverage(
        met -> {
          String rules =
              "split derive empty rewrite reduce extract drop crossing adjoin substitute exchange"
                  + " level fan weighted";
          for (String rule : rules.split(" ")) {
            met.check(rule + " taken").count(count -> count > 0);
            met.check(rule + " refused").count(count -> count > 0 || rule.equals("split"));
          }
        });
  }

  static void walk(long seed, BiConsumer<String, Boolean> tally) {
    RandomSteps steps = new RandomSteps(seed);
    Draft draft = steps.start();
    for (int turn = 0; turn < 24 && draft.goal() != null; turn++) {
      Goal goal = draft.goal();
      ObjectNode step = steps.next(goal);
      Draft longer = draft.copy();
      boolean taken = longer.add(step);
      ObjectNode trace = longer.finish();
      Outcome outcome = Outcome.assertAgreed(trace, "seed " + seed);
      assertEquals(taken, outcome.step() != draft.size(), outcome::toString);
      tally.accept(step.get("rule").asText(), taken);
      if (taken) {
        Outcome.assertAgreed(trace.set("witness", steps.witness(goal, draft.size())), seed);
        draft = longer;
      }
    }
  }
}
