package rescert.invariants;

import java.util.List;

/**
 * The invariants of a reduced plane curve.
 *
 * @param delta the delta invariant
 * @param characteristicExponents one list for each complex branch, its multiplicity first; the
 *     lists are in lexicographic order
 */
public record PlaneCurve(long delta, List<List<Long>> characteristicExponents) {
  public PlaneCurve {
    characteristicExponents = List.copyOf(characteristicExponents);
  }

  /** The number of complex branches. */
  public int branches() {
    return characteristicExponents.size();
  }
}
