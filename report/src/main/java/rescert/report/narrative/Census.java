package rescert.report.narrative;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Empty;
import rescert.kernel.Fan;
import rescert.kernel.Open;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.report.notation.Prose;

/** Counts the steps of a part of a proof. {@code routine} counts those of case analyses. */
public record Census(int steps, int routine, int fans, long cones, int crossings, int open) {
  static final Census NONE = new Census(0, 0, 0, 0, 0, 0);

  static Census of(Rule rule) {
    boolean routine = isCase(rule) || rule instanceof Crossing || rule instanceof Empty;
    return new Census(
        1,
        routine ? 1 : 0,
        rule instanceof Fan ? 1 : 0,
        rule instanceof Fan fan ? fan.subdivision().cones().size() : 0,
        rule instanceof Crossing ? 1 : 0,
        rule instanceof Open ? 1 : 0);
  }

  /** Whether a rule only sorts the points of a stratum, or notes what holds on it. */
  static boolean isCase(Rule rule) {
    return rule instanceof Split || rule instanceof Derive || rule instanceof Drop;
  }

  Census plus(Census other) {
    return new Census(
        steps + other.steps,
        routine + other.routine,
        fans + other.fans,
        cones + other.cones,
        crossings + other.crossings,
        open + other.open);
  }

  /** Whether a case analysis closes the goal, with no change of coordinates. */
  boolean isRoutine() {
    return routine == steps;
  }

  /** Such as "12 steps, 2 fans and 9 cones". */
  public String inWords() {
    List<String> counts = new ArrayList<>(List.of(Prose.count(steps, "step")));
    if (fans > 0) {
      counts.addAll(List.of(Prose.count(fans, "fan"), Prose.count(cones, "cone")));
    }
    if (open > 0) {
      counts.add(Prose.count(open, "open goal"));
    }
    return Prose.list(counts);
  }
}
