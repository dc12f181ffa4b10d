package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.Goal;
import rescert.kernel.Split;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.tree.Node;

/**
 * The paper localises only what the kept gradings leave invariant. Where crossing fails on a
 * smaller set, this splits on the vanishing pieces first, so that whole invariant strata come out.
 */
final class Hulls {
  private Hulls() {}

  /** The strata to treat in a goal. Some may have points at which crossing holds. */
  static List<Stratum> cut(Stratum whole) {
    List<Stratum> strata = Crossings.cut(whole);
    List<Polynomial> pieces = List.of();
    int deepest = 1;
    for (Stratum stratum : strata) {
      int depth = Levels.depth(stratum);
      if (depth > deepest && !Levels.isInvariant(stratum, depth - 1)) {
        deepest = depth;
        Goal goal = stratum.goal();
        int member = Levels.vanishingMember(stratum, depth - 1);
        pieces = Levels.pieces(goal, Levels.members(goal).get(member), depth - 1, true);
      }
    }
    List<Polynomial> zeros = new ArrayList<>();
    for (Polynomial piece : pieces) {
      Polynomial settled = whole.conditions().settle(piece);
      if (!zeros.contains(settled) && !whole.vanishes(settled)) {
        zeros.add(settled);
      }
    }
    if (deepest == 1) {
      return strata;
    }
    zeros.sort(Polynomials.SIMPLEST);
    return split(whole, zeros);
  }

  /** The whole stratum where all these vanish, and what is to treat where one does not. */
  private static List<Stratum> split(Stratum whole, List<Polynomial> zeros) {
    if (zeros.isEmpty()) {
      return List.of(whole);
    }
    Polynomial first = zeros.get(0);
    Factoring factoring = whole.factoring;
    Elimination engine = Elimination.whole(factoring);
    Cases vanishing = engine.solve(whole.conditions(), whole.chain, List.of(first));
    List<Node> sides = whole.node.apply(new Split(first));
    List<Stratum> strata = new ArrayList<>();
    for (Stratum part : Stratum.realise(factoring, sides.get(0), vanishing)) {
      List<Polynomial> rest = new ArrayList<>(zeros);
      rest.removeIf(part::vanishes);
      strata.addAll(split(part, rest));
    }
    Cases others = engine.solve(sides.get(1).goal().conditions(), whole.chain, List.of());
    for (Stratum part : Stratum.realise(factoring, sides.get(1), others)) {
      strata.addAll(cut(part));
    }
    return strata;
  }
}
