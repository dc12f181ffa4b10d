package rescert.resolver.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Conditions;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;

/**
 * Splits the solutions of a system into disjoint, non-empty strata with triangular equations, by
 * pseudo-division and factoring. Every step is logged, so each empty case comes with a refutation.
 */
public final class Elimination {
  private final Factoring factoring;

  /**
   * Whether to stop at the first stratum. The tree is then good only for seeing that one exists.
   */
  private final boolean hasty;

  /** Strata with more equations than this are not looked for. */
  private final int mostLinks;

  private Elimination(Factoring factoring, boolean hasty, int mostLinks) {
    this.mostLinks = mostLinks;
    this.factoring = factoring;
    this.hasty = hasty;
  }

  /** An engine that finds all strata. */
  public static Elimination whole(Factoring factoring) {
    return new Elimination(factoring, false, Integer.MAX_VALUE);
  }

  /** An engine that only refutes. */
  public static Elimination hasty(Factoring factoring) {
    return new Elimination(factoring, true, Integer.MAX_VALUE);
  }

  /** An engine that finds only the large strata, and proves nothing about the rest. */
  public static Elimination large(Factoring factoring, int mostLinks) {
    return new Elimination(factoring, false, mostLinks);
  }

  /** Adds settled zeros to a chain, under the nonzeros of the conditions. */
  public Cases solve(Conditions conditions, Chain chain, List<Polynomial> zeros) {
    return solve(conditions, chain, zeros, chain.order());
  }

  /** As above, with the lowest variables given. They start with those of the chain. */
  public Cases solve(
      Conditions conditions, Chain chain, List<Polynomial> zeros, List<Integer> lowest) {
    List<Fact> pending = new ArrayList<>();
    for (Polynomial zero : zeros) {
      pending.add(Fact.given(zero, 0));
    }
    List<Integer> order = VariableOrder.extend(lowest, zeros, conditions);
    Chain ordered = new Chain(order, chain.links);
    if (zeros.size() < 3) {
      return start(conditions, ordered, pending, false);
    }
    List<Integer> other = new ArrayList<>(order);
    BitSet free = Polynomials.variables(zeros);
    lowest.forEach(free::clear);
    Collections.rotate(other.subList(lowest.size(), lowest.size() + free.cardinality()), 1);
    Chain turned = new Chain(other, chain.links);
    return Race.run(
        List.of(
            () -> start(conditions, ordered, pending, false),
            () -> start(conditions, ordered, pending, true),
            () -> start(conditions, turned, pending, false)));
  }

  private Cases start(Conditions conditions, Chain chain, List<Fact> pending, boolean byAge) {
    Branch branch = new Branch(conditions, chain, pending, conditions.nonzero(), 0);
    branch.byAge = byAge;
    return solve(branch);
  }

  /** Refutes that a settled polynomial whose remainder is 0 does not vanish. */
  public static Cases contradict(Conditions conditions, Chain chain, Polynomial p) {
    Branch branch = new Branch(conditions, chain, List.of(), conditions.nonzero(), 0);
    return new Cases.Absurd(branch.divideOut(Map.of(p, 1), p, Polynomial.ONE));
  }

  private Cases solve(Branch branch) {
    while (true) {
      if (branch.chain.size() > mostLinks) {
        return new Cases.Skipped();
      }
      Cases cases = branch.pending.isEmpty() ? finish(branch) : absorb(branch, branch.next());
      if (cases != null) {
        return cases;
      }
    }
  }

  /** Works one fact into the chain, and returns null; or settles the branch. */
  private @Nullable Cases absorb(Branch branch, Fact taken) {
    Fact fact = branch.cancelKnown(taken);
    // A small factor of the fact itself says more than its remainder does.
    boolean fresh = taken.isGiven() && !fact.polynomial.isConstant();
    List<Factor> factors = fresh ? factoring.of(fact.polynomial) : List.of();
    if (factors.size() <= 1 && (factors.isEmpty() || factors.get(0).multiplicity() == 1)) {
      fact = branch.cancelKnown(branch.reduce(fact));
      if (fact.polynomial.isConstant()) {
        return fact.isAbsurd() ? new Cases.Absurd(fact) : null;
      }
      factors = isEuclidean(branch, fact) ? List.of() : factoring.of(fact.polynomial);
    }
    Cases split = factors.isEmpty() ? null : byFactors(branch, fact, factors);
    if (split != null || (factors.size() == 1 && factors.get(0).multiplicity() > 1)) {
      return split;
    }
    Chain.Link link = new Chain.Link(branch.chain.mainVariable(fact.polynomial), fact);
    Polynomial unknown = unknownFactor(branch, Polynomials.initial(fact.polynomial, link.variable));
    if (unknown != null && mostLinks == Integer.MAX_VALUE && simplify(branch, fact)) {
      return null;
    }
    if (unknown != null) {
      branch.pending.add(fact);
      if (mostLinks < Integer.MAX_VALUE && unknown.size() > 2) {
        branch.nonzeros.add(unknown);
        return null;
      }
      return fork(branch, unknown, branch.below());
    }
    branch.insert(link);
    return null;
  }

  /** In the midst of Euclid's algorithm in one variable, factoring can wait for the end. */
  private static boolean isEuclidean(Branch branch, Fact fact) {
    BitSet used = Polynomials.variables(List.of(fact.polynomial));
    for (Chain.Link link : branch.chain.links) {
      if (used.cardinality() == 1 && used.get(link.variable)) {
        return true;
      }
    }
    return false;
  }

  /** Splits on a factor of a fact, or makes the root of a power pending. */
  private @Nullable Cases byFactors(Branch branch, Fact fact, List<Factor> factors) {
    Factor first = factors.get(0);
    if (factors.size() > 1) {
      branch.simplified = false;
      Branch zero = branch.below();
      branch.pending.add(fact);
      return fork(branch, first.polynomial(), zero);
    }
    if (first.multiplicity() > 1) {
      int power = Math.toIntExact(first.multiplicity());
      branch.pending.add(fact.cancel(Map.of(), first.polynomial(), power, branch.depth));
    }
    return null;
  }

  /** Replaces an overdetermined system by its Gröbner basis, once. */
  private static boolean simplify(Branch branch, Fact fact) {
    List<Fact> all = new ArrayList<>(branch.pending);
    if (branch.simplified || all.size() < 2) {
      return false;
    }
    branch.simplified = true;
    all.add(fact);
    for (Chain.Link link : branch.chain.links) {
      all.add(link.fact);
    }
    List<Fact> basis = Groebner.simplify(branch, all);
    if (basis != null) {
      branch.pending.clear();
      branch.pending.addAll(basis);
      branch.chain = new Chain(branch.chain.order, List.of());
    }
    return basis != null;
  }

  private @Nullable Polynomial unknownFactor(Branch branch, Polynomial p) {
    Polynomial settled = branch.conditions.settle(p);
    if (!settled.isConstant() && !branch.nonzeros.contains(settled)) {
      for (Factor factor : factoring.of(settled)) {
        if (!branch.nonzeros.contains(factor.polynomial())) {
          return factor.polynomial();
        }
      }
    }
    return null;
  }

  /** With nothing pending: makes the chain irreducible, squarefree and coprime to the nonzeros. */
  private @Nullable Cases finish(Branch branch) {
    Chain chain = branch.chain;
    if (mostLinks < Integer.MAX_VALUE) {
      return new Cases.Component(chain);
    }
    for (Polynomial nonzero : branch.nonzeros) {
      if (chain.remainder(nonzero).isZero()) {
        return new Cases.Absurd(branch.divideOut(Map.of(nonzero, 1), nonzero, Polynomial.ONE));
      }
    }
    List<Polynomial> regular = new ArrayList<>(branch.nonzeros);
    for (Chain.Link link : chain.links) {
      List<Factor> factors = factoring.of(link.fact.polynomial);
      if (factors.size() > 1 || factors.get(0).multiplicity() > 1) {
        return byFactors(branch, link.fact, factors);
      }

      regular.add(link.fact.polynomial.derivative(link.variable));
      if (branch.conditions.plainlyUnit(Polynomial.variable(link.variable))) {
        regular.add(Polynomial.variable(link.variable));
      }
    }
    for (Polynomial p : chain.isSurelyPrime() ? List.<Polynomial>of() : regular) {
      ZeroDivisors.Splitting splitting = ZeroDivisors.find(chain, p);
      if (splitting != null) {
        return bySplitting(branch, splitting);
      }
    }
    return new Cases.Component(chain);
  }

  /** Splits on the divisor of a link; where it is known not to vanish, its cofactor does. */
  private @Nullable Cases bySplitting(Branch branch, ZeroDivisors.Splitting splitting) {
    Polynomial divisor = splitting.divisor();
    Polynomial unknown = unknownFactor(branch, divisor);
    if (unknown != null) {
      return fork(branch, unknown, branch.below());
    }
    Chain.Link link = splitting.link();
    Polynomial cofactor = Division.pseudo(link.fact.polynomial, divisor, link.variable).quotient();
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    branch.withoutKnown(branch.conditions.settle(divisor), powers);
    branch.pending.add(branch.divideOut(powers, divisor.multiply(cofactor), cofactor));
    return null;
  }

  /** Solves both cases of a polynomial. A case that is refuted without it refutes both. */
  private Cases fork(Branch branch, Polynomial p, Branch zero) {
    Branch nonzero = branch.below();
    nonzero.nonzeros.add(p);
    Cases right = solve(nonzero);
    if (right.isRefuted() ? !uses(right, p, branch.depth) : hasty) {
      return right;
    }
    zero.pending.add(Fact.given(p, zero.depth));
    Cases left = solve(zero);
    if (left.isRefuted() && !uses(left, p, branch.depth)) {
      return left;
    }
    return new Cases.Fork(p, left, right, branch.depth, left.isRefuted() && right.isRefuted());
  }

  private static boolean uses(Cases cases, Polynomial p, int depth) {
    for (Fact fact : Refutations.facts(cases)) {
      if (fact.depth > depth
          && (fact.isGiven() ? fact.polynomial.equals(p) : fact.cancelled.containsKey(p))) {
        return true;
      }
    }
    return false;
  }
}
