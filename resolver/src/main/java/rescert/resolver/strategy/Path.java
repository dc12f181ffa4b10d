package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * What the strategy remembers on the way to a goal.
 *
 * @param exceptional the local coordinates that came out of a fan. They never move, even with the
 *     pair (0, 1), or the next fan could undo the last
 * @param fans the fans so far
 * @param stalls the levels that were made again without a drop in height
 * @param loci the singular loci, if they have been found
 */
record Path(BitSet exceptional, int fans, int stalls, @Nullable List<Locus> loci) {
  static Path root() {
    return new Path(new BitSet(), 0, 0, null);
  }

  Path stall() {
    return new Path(exceptional, fans, stalls + 1, loci);
  }

  Path with(@Nullable List<Locus> found) {
    return new Path(exceptional, fans, stalls, found);
  }

  /** The same path after a change of variables. */
  Path map(UnaryOperator<Polynomial> map) {
    return loci == null ? this : with(loci.stream().map(locus -> locus.map(map)).toList());
  }

  /** The path to a subgoal of a fan on these variables. */
  Path below(List<Integer> variables, Goal subgoal) {
    BitSet next = (BitSet) exceptional.clone();
    for (int v : variables) {
      next.set(v, subgoal.isLocal(v));
    }
    return new Path(next, fans + 1, stalls, loci);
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
