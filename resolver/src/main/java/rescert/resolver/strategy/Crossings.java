package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Conditions;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Goal;
import rescert.kernel.Refutation;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.algebra.Jacobian;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Chain;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.elimination.Refutations;
import rescert.resolver.tree.Node;

/** Closes a goal by crossing wherever that works, and finds the strata that are left. */
final class Crossings {
  private final Factoring factoring;
  private final Chain chain;
  private final boolean hasty;
  private final List<Stratum> left = new ArrayList<>();
  private boolean failed;

  private Crossings(Stratum stratum, boolean hasty) {
    this.factoring = stratum.factoring;
    this.chain = stratum.chain;
    this.hasty = hasty;
  }

  /** The strata at which crossing fails. All other points are closed. */
  static List<Stratum> cut(Stratum stratum) {
    Crossings crossings = new Crossings(stratum, false);
    crossings.byGenerators(stratum.node);
    return crossings.left;
  }

  /** Whether the whole goal is closed. If not, its node needs another step. */
  static boolean close(Stratum stratum) {
    Crossings crossings = new Crossings(stratum, true);
    crossings.byGenerators(stratum.node);
    return !crossings.failed;
  }

  /** Factors are worth a look only where some generator is a unit. */
  private void byGenerators(Node node) {
    List<Polynomial> generators = node.goal().generators();
    if (generators.isEmpty()) {
      byFactors(node, 0, List.of(), null);
      return;
    }
    List<Polynomial> settled = new ArrayList<>();
    for (Polynomial generator : generators) {
      settled.add(node.goal().conditions().settle(generator));
    }
    untilUnit(node, List.of(), settled, (side, j, zeros) -> byFactors(side, 0, zeros, j));
  }

  /** Splits until each factor is dropped or vanishes. Those before {@code index} vanish. */
  private void byFactors(Node node, int index, List<Polynomial> zeros, @Nullable Integer unit) {
    Goal goal = node.goal();
    if (failed) {
      return;
    }
    if (index == goal.factors().size()) {
      byMinors(node, zeros, unit);
      return;
    }
    Conditions conditions = goal.conditions();
    Polynomial p = conditions.settle(goal.factors().get(index).polynomial());
    if (conditions.plainlyUnit(p)) {
      byFactors(node.then(new Drop(true, index, Refutation.PLAIN)), index, zeros, unit);
      return;
    }
    if (p.isZero() || conditions.zero().contains(p)) {
      byFactors(node, index + 1, p.isZero() ? zeros : with(zeros, p), unit);
      return;
    }
    List<Polynomial> more = with(zeros, p);
    if (goal.factors().size() - index > 1 && (more.size() > 1 || chain.size() > 0)) {
      Cases cases = Elimination.hasty(factoring).solve(conditions, chain, more);
      if (cases.isRefuted()) {
        Rule drop = new Drop(true, index, Refutations.unit(goal, p, cases));
        byFactors(node.then(drop), index, zeros, unit);
        return;
      }
    }
    List<Node> sides = node.apply(new Split(p));
    byFactors(sides.get(0), index + 1, more, unit);
    byFactors(sides.get(1), index, zeros, unit);
  }

  /** All factors vanish here. The chart determinant is a unit, so minors keep all its columns. */
  private void byMinors(Node node, List<Polynomial> zeros, @Nullable Integer unit) {
    Goal goal = node.goal();
    List<Polynomial> rows = new ArrayList<>(goal.equations());
    rows.addAll(goal.polynomials().subList(0, goal.factors().size()));
    List<Integer> movable = new ArrayList<>();
    for (int v : Polynomials.list(Polynomials.variables(rows))) {
      if (!goal.isAuxiliary(v) && !goal.pair(v).isBoundary()) {
        movable.add(v);
      }
    }
    List<List<Integer>> choices = Polynomials.subsets(movable, goal.factors().size());
    List<Polynomial> minors = new ArrayList<>();
    BitSet origin = goal.conditions().zeroVariables();
    for (List<Integer> columns : choices) {
      columns.addAll(goal.auxiliaries());
      Collections.sort(columns);
      minors.add(goal.conditions().settle(Jacobian.determinant(rows, columns, origin)));
      if (goal.conditions().plainlyUnit(minors.get(minors.size() - 1))) {
        break;
      }
    }
    untilUnit(
        node,
        zeros,
        minors,
        (side, j, more) ->
            side.apply(new Crossing(choices.get(j), Refutation.PLAIN, unit, Refutation.PLAIN)));
  }

  /** What to do in a goal that lists one candidate as nonzero, under some new zeros. */
  private interface UnitCase {
    void solve(Node node, int candidate, List<Polynomial> zeros);
  }

  /** Splits on settled candidates until one is a unit. Where all vanish, strata are left. */
  private void untilUnit(
      Node node, List<Polynomial> zeros, List<Polynomial> candidates, UnitCase unitCase) {
    Conditions conditions = node.goal().conditions();
    List<Polynomial> all = new ArrayList<>(zeros);
    for (int j = 0; j < candidates.size(); j++) {
      Polynomial p = candidates.get(j);
      if (conditions.plainlyUnit(p)) {
        unitCase.solve(node, j, zeros);
        return;
      }
      if (!p.isZero() && !all.contains(p)) {
        all.add(p);
      }
    }
    Elimination engine = hasty ? Elimination.hasty(factoring) : Elimination.whole(factoring);
    Cases cases = engine.solve(conditions, chain, all);
    if (hasty && !cases.isRefuted()) {
      failed = true;
      return;
    }
    List<Polynomial> needed = new ArrayList<>(all.subList(zeros.size(), all.size()));
    needed.retainAll(Refutations.givens(cases));
    needed.removeAll(node.goal().zeros());
    needed.sort(Polynomials.SIMPLEST);
    Node rest = node;
    List<Polynomial> known = zeros;
    for (Polynomial p : needed) {
      if (cases.isRefuted() && known.size() == zeros.size() + needed.size() - 1) {
        Rule derive = new Derive(p, false, Refutations.unit(rest.goal(), p, cases));
        unitCase.solve(rest.then(derive), candidates.indexOf(p), known);
        return;
      }
      List<Node> sides = rest.apply(new Split(p));
      unitCase.solve(sides.get(1), candidates.indexOf(p), known);
      rest = sides.get(0);
      known = with(known, p);
    }
    left.addAll(Stratum.realise(factoring, rest, cases));
  }

  private static <T> List<T> with(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return longer;
  }
}
