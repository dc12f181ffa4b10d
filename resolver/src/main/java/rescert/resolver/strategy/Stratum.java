package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Conditions;
import rescert.kernel.Derive;
import rescert.kernel.Empty;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Level;
import rescert.kernel.Open;
import rescert.kernel.Pair;
import rescert.kernel.Refutation;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Chain;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.elimination.Refutations;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Node;

/**
 * A place in the proof whose stratum is not empty, with the chain that cuts it out. It moves down
 * as steps are taken. Every variable of its goal is in Z or in U.
 */
final class Stratum {
  final Factoring factoring;
  Node node;
  Chain chain;

  /** The smaller strata that were split off on the way. */
  final List<Stratum> special = new ArrayList<>();

  /** The goal before any substitution or rewriting, while it is small and its factors show. */
  final Goal original;

  /** The substitutions since then. */
  final List<Substitute> substitutions = new ArrayList<>();

  Stratum(Factoring factoring, Node node, Chain chain) {
    original = node.goal();
    this.factoring = factoring;
    this.node = node;
    this.chain = chain;
  }

  private Stratum(Stratum history, Node node, Chain chain) {
    this.factoring = history.factoring;
    this.node = node;
    this.chain = chain;
    original = history.original;
    substitutions.addAll(history.substitutions);
    special.addAll(history.special);
  }

  /** Keeps smaller strata for later, with this one's history. */
  private void defer(List<Stratum> strata) {
    for (Stratum smaller : strata) {
      Stratum heir = new Stratum(this, smaller.node, smaller.chain);
      heir.special.clear();
      special.add(heir);
    }
  }

  /** Turns a case tree into steps, and returns its strata. */
  static List<Stratum> realise(Factoring factoring, Node node, Cases cases) {
    List<Stratum> strata = new ArrayList<>();
    Goal goal = node.goal();
    if (cases.isRefuted()) {
      node.apply(new Empty(Refutations.empty(goal, cases)));
    } else if (cases instanceof Cases.Component component) {
      Chain chain = component.chain();
      Node below = node;
      for (int i = 0; i < chain.size(); i++) {
        if (!below.goal().conditions().zero().contains(chain.polynomial(i))) {
          Refutation proof = Refutations.link(below.goal(), chain, i);
          below = below.then(new Derive(chain.polynomial(i), true, proof));
        }
      }
      strata.add(new Stratum(factoring, below, chain.listed()));
    } else if (cases instanceof Cases.Fork fork) {
      Polynomial p = fork.polynomial();
      if (fork.zero().isRefuted()) {
        Rule unit = new Derive(p, false, Refutations.unit(goal, p, fork.zero()));
        return realise(factoring, node.then(unit), fork.nonzero());
      }
      if (fork.nonzero().isRefuted()) {
        Rule zero = new Derive(p, true, Refutations.zero(goal, p, fork.nonzero()));
        return realise(factoring, node.then(zero), fork.zero());
      }
      List<Node> sides = node.apply(new Split(p));
      strata.addAll(realise(factoring, sides.get(0), fork.zero()));
      strata.addAll(realise(factoring, sides.get(1), fork.nonzero()));
    }
    return strata;
  }

  Goal goal() {
    return node.goal();
  }

  Conditions conditions() {
    return goal().conditions();
  }

  void apply(Rule rule) {
    node = node.then(rule);
    if (rule instanceof Substitute substitute) {
      substitutions.add(substitute);
    }
  }

  /** A coordinate or a factor of this goal, as a candidate for the upper bound. */
  Divisor divisor(Pair pair, Divisor.Kind kind, int index) {
    return new Divisor(pair, kind, index, goal(), new Open(""), chain, node.link());
  }

  /** The same place, to come back to. */
  Stratum mark() {
    return new Stratum(this, node, chain);
  }

  /** The same place with an empty stack, for planning only: its steps are in no proof. */
  Stratum ungraded() {
    if (goal().stack().depth() == 0) {
      return this;
    }
    return new Stratum(this, Node.root(Level.START.apply(goal()).subgoal(0)), chain);
  }

  /** Goes back to a mark. The steps taken since are replaced by the next one. */
  void rewind(Stratum mark) {
    node = mark.node;
    chain = mark.chain;
    special.subList(mark.special.size(), special.size()).clear();
    substitutions.subList(mark.substitutions.size(), substitutions.size()).clear();
  }

  /** What a polynomial in the variables of the original goal has become. */
  Polynomial carry(Polynomial original) {
    Polynomial p = original;
    for (Substitute step : substitutions) {
      Polynomial numerator = Polynomial.variable(step.variable()).add(step.shift());
      p = p.substitute(step.variable(), numerator, step.denominator());
    }
    return conditions().strip(p);
  }

  /** The local coordinates. */
  BitSet local() {
    BitSet local = conditions().zeroVariables();
    for (int u : goal().auxiliaries()) {
      local.clear(u);
    }
    return local;
  }

  /** The auxiliary variables that vanish on the stratum. */
  BitSet series() {
    BitSet series = conditions().zeroVariables();
    series.andNot(local());
    return series;
  }

  boolean vanishes(Polynomial p) {
    Polynomial rest = p.restrict(conditions().zeroVariables());
    return rest.isZero() || (rest.size() > 1 && chain.size() > 0 && chain.remainder(rest).isZero());
  }

  /** Proves that a polynomial for which {@link #vanishes} holds does so. */
  Refutation zeroProof(Polynomial p) {
    Polynomial settled = conditions().settle(p);
    if (settled.isZero() || goal().zeros().contains(settled)) {
      return Refutation.PLAIN;
    }
    return Refutations.zero(goal(), p, Elimination.contradict(conditions(), chain, settled));
  }

  /** Proves that a polynomial is a unit, or returns null if it has a zero on the stratum. */
  @Nullable Refutation tryUnit(Polynomial p) {
    if (conditions().plainlyUnit(p)) {
      return Refutation.PLAIN;
    }
    Cases cases =
        Elimination.hasty(factoring).solve(conditions(), chain, List.of(conditions().settle(p)));
    return cases.isRefuted() ? Refutations.unit(goal(), p, cases) : null;
  }

  Refutation unitProof(Polynomial p) {
    Refutation proof = tryUnit(p);
    if (proof == null) {
      throw new Stuck("a coefficient is not shown to be a unit");
    }
    return proof;
  }

  /**
   * Moves to where a polynomial is a unit, and splits off its zeros as special strata.
   *
   * @return false if it was a zero divisor; then all of the stratum is among the special ones
   */
  boolean assume(Polynomial p) {
    if (conditions().plainlyUnit(p)) {
      return true;
    }
    for (Factor factor : factoring.of(conditions().settle(p))) {
      Polynomial part = factor.polynomial();
      if (conditions().plainlyUnit(part)) {
        continue;
      }
      Cases cases = Elimination.whole(factoring).solve(conditions(), chain, List.of(part));
      if (cases.isRefuted()) {
        apply(new Derive(part, false, Refutations.unit(goal(), part, cases)));
        continue;
      }
      List<Node> sides = node.apply(new Split(part));
      boolean divides = false;
      for (Stratum smaller : realise(factoring, sides.get(0), cases)) {
        defer(List.of(smaller));
        divides |= smaller.chain.size() == chain.size();
      }
      node = sides.get(1);
      if (divides) {
        Cases rest = Elimination.whole(factoring).solve(conditions(), chain, List.of());
        defer(realise(factoring, node, rest));
        return false;
      }
    }
    return true;
  }

  /**
   * Finds the chain anew from listed zeros.
   *
   * @return false if the stratum fell apart; then all of it is among the special ones
   */
  boolean rebuild(List<Polynomial> zeros, List<Integer> order) {
    Cases cases = Elimination.whole(factoring).solve(conditions(), Chain.EMPTY, zeros, order);
    List<Stratum> strata = realise(factoring, node, cases);
    if (strata.size() != 1) {
      defer(strata);
      return false;
    }
    node = strata.get(0).node;
    chain = strata.get(0).chain;
    return true;
  }

  /** The auxiliary variables that are algebraic numbers, each with its equation's index. */
  Map<Integer, Integer> numbers() {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    List<Polynomial> equations = goal().equations();
    for (int j = 0; j < equations.size(); j++) {
      BitSet used = Polynomials.variables(List.of(equations.get(j)));
      for (int u : numbers.keySet()) {
        used.clear(u);
      }
      if (used.cardinality() == 1 && goal().isAuxiliary(used.nextSetBit(0))) {
        numbers.put(used.nextSetBit(0), j);
      }
    }
    return numbers;
  }

  BitSet numberVariables() {
    BitSet variables = new BitSet();
    for (int u : numbers().keySet()) {
      variables.set(u);
    }
    return variables;
  }

  /** The weights of a homogeneous polynomial under the gradings of the stack. */
  List<Long> weights(Polynomial p) {
    List<Long> weights = new ArrayList<>();
    for (long weight : goal().stack().weights(p, 0, goal().stack().depth())) {
      weights.add(weight);
    }
    return weights;
  }
}
