package rescert.resolver.elimination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import rescert.kernel.Combination;
import rescert.kernel.Goal;
import rescert.kernel.Refutation;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/** Writes case trees and facts out as the kernel's refutations, with only the moves they need. */
public final class Refutations {
  private final List<Polynomial> zeros;
  private final List<Polynomial> nonzeros;
  private final List<Refutation.Move> moves = new ArrayList<>();
  private boolean ended;

  private Refutations(Goal goal) {
    zeros = goal.zeros();
    nonzeros = new ArrayList<>(goal.conditions().nonzero());
  }

  /** Shows that the goal's stratum is empty. */
  public static Refutation empty(Goal goal, Cases refuted) {
    return new Refutations(goal).run(refuted);
  }

  /** Shows that p is a unit, from the refuted system in which it vanishes. */
  public static Refutation unit(Goal goal, Polynomial p, Cases refuted) {
    if (goal.conditions().plainlyUnit(p)) {
      return Refutation.PLAIN;
    }
    Refutations writer = new Refutations(goal);
    writer.zeros.add(goal.conditions().settle(p));
    return writer.run(refuted);
  }

  /** Shows that p vanishes, from the refuted system in which it does not. */
  public static Refutation zero(Goal goal, Polynomial p, Cases refuted) {
    Refutations writer = new Refutations(goal);
    Polynomial settled = goal.conditions().settle(p);
    if (settled.isZero() || writer.zeros.contains(settled)) {
      return Refutation.PLAIN;
    }
    writer.nonzeros.add(settled);
    return writer.run(refuted);
  }

  /** Shows that one polynomial of a leaf's chain vanishes in the goal that the splits lead to. */
  public static Refutation link(Goal goal, Chain chain, int index) {
    Fact fact = chain.links.get(index).fact;
    Fact absurd = fact.cancel(Map.of(fact.polynomial, 1), Polynomial.ONE, 1, 0);
    return zero(goal, fact.polynomial, new Cases.Absurd(absurd));
  }

  /** The given zeros on which the leaves of a case tree rest. */
  public static Set<Polynomial> givens(Cases cases) {
    Set<Polynomial> givens = new HashSet<>();
    for (Fact fact : facts(cases)) {
      if (fact.isGiven()) {
        givens.add(fact.polynomial);
      }
    }
    return givens;
  }

  /** The facts of all leaves, each after its premises. */
  static List<Fact> facts(Cases cases) {
    List<Fact> leaves = new ArrayList<>();
    Deque<Cases> waiting = new ArrayDeque<>(List.of(cases));
    while (!waiting.isEmpty()) {
      Cases next = waiting.pop();
      if (next instanceof Cases.Fork fork) {
        waiting.push(fork.nonzero());
        waiting.push(fork.zero());
      } else if (next instanceof Cases.Absurd absurd) {
        leaves.add(absurd.fact);
      } else if (next instanceof Cases.Component component) {
        for (Chain.Link link : component.chain().links) {
          leaves.add(link.fact);
        }
      }
    }
    return Fact.closure(leaves);
  }

  private Refutation run(Cases refuted) {
    branch(refuted);
    return new Refutation(moves);
  }

  private void branch(Cases cases) {
    ended = false;
    if (cases instanceof Cases.Fork fork) {
      // What both sides use is shown once, before the split.
      Set<Fact> other = new HashSet<>();
      other.addAll(facts(fork.nonzero()));
      for (Fact fact : facts(fork.zero())) {
        if (fact.depth <= fork.depth() && other.contains(fact)) {
          show(fact);
        }
      }
      int zeroCount = zeros.size();
      int nonzeroCount = nonzeros.size();
      moves.add(new Refutation.Branch(fork.polynomial()));
      zeros.add(fork.polynomial());
      branch(fork.zero());
      zeros.subList(zeroCount, zeros.size()).clear();
      nonzeros.subList(nonzeroCount, nonzeros.size()).clear();
      nonzeros.add(fork.polynomial());
      branch(fork.nonzero());
    } else if (cases instanceof Cases.Absurd absurd) {
      show(absurd.fact);
      if (!ended) {
        int one = indexOf(zeros, Polynomial.ONE);
        moves.add(new Refutation.Cancel(one, List.of(), Polynomial.ONE, 1));
      }
    } else {
      throw new IllegalStateException("the system has solutions");
    }
  }

  private void show(Fact fact) {
    if (ended || zeros.contains(fact.polynomial)) {
      return;
    }
    for (Fact premise : fact.premises) {
      show(premise);
    }
    if (ended || zeros.contains(fact.polynomial)) {
      return;
    }
    Supplier<List<Polynomial>> multipliers = fact.multipliers;
    if (fact.isGiven()) {
      throw new IllegalStateException("a given zero is not listed: " + fact.polynomial);
    } else if (multipliers != null) {
      moves.add(new Refutation.Combine(combination(fact.premises, multipliers.get())));
    } else {
      List<Refutation.Power> by = new ArrayList<>();
      for (Map.Entry<Polynomial, Integer> power : fact.cancelled.entrySet()) {
        by.add(new Refutation.Power(indexOf(nonzeros, power.getKey()), power.getValue()));
      }
      by.sort((a, b) -> a.index() - b.index());
      int zero = indexOf(zeros, fact.premises.get(0).polynomial);
      moves.add(new Refutation.Cancel(zero, by, fact.polynomial, fact.power));
    }
    zeros.add(fact.polynomial);
    ended = fact.isAbsurd();
  }

  private Combination combination(List<Fact> premises, List<Polynomial> multipliers) {
    List<Polynomial> sums = new ArrayList<>(Collections.nCopies(zeros.size(), Polynomial.ZERO));
    for (int i = 0; i < premises.size(); i++) {
      int index = indexOf(zeros, premises.get(i).polynomial);
      sums.set(index, sums.get(index).add(multipliers.get(i)));
    }
    if (sums.stream().anyMatch(sum -> sum.words() > 1)) {
      Polynomial content = Polynomial.constant(Polynomials.commonTerm(sums).coefficient(0));
      sums.replaceAll(sum -> Division.quotient(sum, content));
    }
    return combination(sums);
  }

  /** The combination with one multiplier for each index, some of them 0. */
  public static Combination combination(List<Polynomial> multipliers) {
    List<Combination.Multiple> multiples = new ArrayList<>();
    for (int index = 0; index < multipliers.size(); index++) {
      if (!multipliers.get(index).isZero()) {
        multiples.add(new Combination.Multiple(index, multipliers.get(index)));
      }
    }
    return new Combination(multiples);
  }

  private static int indexOf(List<Polynomial> list, Polynomial p) {
    int index = list.indexOf(p);
    if (index < 0) {
      throw new IllegalStateException("a condition is not listed: " + p);
    }
    return index;
  }
}
