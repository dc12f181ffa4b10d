package rescert.resolver.strategy;

import java.util.BitSet;
import rescert.kernel.Goal;

/**
 * What the strategy remembers on the way to a goal.
 *
 * @param exceptional the last fan's local coordinates, which never move even with the pair (0, 1)
 * @param fans the fans so far
 * @param shortcuts the steps taken outside the paper's strategy
 * @param stalls the levels that were made again without a drop in height
 */
record Path(BitSet exceptional, int fans, int shortcuts, int stalls) {
  static Path root() {
    return new Path(new BitSet(), 0, 0, 0);
  }

  Path shortcut() {
    return new Path(exceptional, fans, shortcuts + 1, stalls);
  }

  Path stall() {
    return new Path(exceptional, fans, shortcuts, stalls + 1);
  }

  Path below(Goal subgoal) {
    return new Path(subgoal.conditions().zeroVariables(), fans + 1, shortcuts, stalls);
  }
}
