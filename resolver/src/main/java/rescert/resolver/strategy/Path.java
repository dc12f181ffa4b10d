package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Goal;
import rescert.resolver.algebra.Polynomials;

/**
 * What the strategy remembers on the way to a goal.
 *
 * @param exceptional the local coordinates that came out of a fan. They never move, even with the
 *     pair (0, 1), or the next fan could undo the last
 * @param fans the fans so far
 * @param stalls the levels that were made again without a drop in height
 */
record Path(BitSet exceptional, int fans, int stalls) {
  static Path root() {
    return new Path(new BitSet(), 0, 0);
  }

  Path stall() {
    return new Path(exceptional, fans, stalls + 1);
  }

  /** The path to a subgoal of a fan on these variables. */
  Path below(List<Integer> variables, Goal subgoal) {
    BitSet next = (BitSet) exceptional.clone();
    for (int v : variables) {
      next.set(v, subgoal.isLocal(v));
    }
    return new Path(next, fans + 1, stalls);
  }

  /** The local coordinates that a substitution may move. */
  List<Integer> movable(Stratum stratum) {
    List<Integer> movable = new ArrayList<>();
    for (int v : Polynomials.list(stratum.local())) {
      if (!exceptional.get(v) && !stratum.goal().pair(v).isBoundary()) {
        movable.add(v);
      }
    }
    return movable;
  }
}
