package rescert.resolver.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.Conditions;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;

/** What is known on one branch of a case tree, and the steps that derive more. */
final class Branch {
  private static final int LIKE_SIZE = 24;

  final Conditions conditions;
  final List<Fact> pending;
  final List<Polynomial> nonzeros;
  final int depth;
  Chain chain;

  /** Whether the equations have been through {@link Groebner} since they last grew. */
  boolean simplified;

  /**
   * Whether the oldest of facts of like size goes first. A polynomial and its derivative have a
   * resultant that factors well, and two derivatives often do not.
   */
  boolean byAge;

  Branch(
      Conditions conditions,
      Chain chain,
      List<Fact> pending,
      List<Polynomial> nonzeros,
      int depth) {
    this.conditions = conditions;
    this.chain = chain;
    this.pending = new ArrayList<>(pending);
    this.nonzeros = new ArrayList<>(nonzeros);
    this.depth = depth;
  }

  Branch below() {
    Branch child = new Branch(conditions, chain, pending, nonzeros, depth + 1);
    child.simplified = simplified;
    child.byAge = byAge;
    return child;
  }

  /** Takes the pending fact with the lowest main variable, then the least degree in it. */
  Fact next() {
    int best = 0;
    long[] bestKey = {Long.MAX_VALUE};
    for (int i = 0; i < pending.size(); i++) {
      Polynomial p = pending.get(i).polynomial;
      int main = p.isConstant() ? -1 : chain.mainVariable(p);
      long[] key = {
        chain.order.indexOf(main),
        main < 0 ? 0 : p.degree(main),
        byAge ? p.size() / LIKE_SIZE : p.size()
      };
      if (Arrays.compare(key, bestKey) < 0) {
        best = i;
        bestKey = key;
      }
    }
    return pending.remove(best);
  }

  /** The remainder of a fact by the chain. */
  Fact reduce(Fact fact) {
    Chain.Reduction reduction = chain.reduce(fact.polynomial);
    if (reduction.remainder().equals(fact.polynomial)) {
      return fact;
    }
    List<Fact> premises = new ArrayList<>(List.of(fact));
    List<Polynomial> multipliers = new ArrayList<>(List.of(reduction.unit().negate()));
    return combine(reduction.remainder(), reduction, premises, multipliers);
  }

  /**
   * From a product of known nonzeros and a root that reduces to 0, the fact that the root vanishes.
   */
  Fact divideOut(Map<Polynomial, Integer> known, Polynomial product, Polynomial root) {
    Chain.Reduction reduction = chain.reduce(product);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>(known);
    Polynomial rest = withoutKnown(conditions.settle(reduction.unit()), powers);
    if (!rest.equals(Polynomial.ONE) || !reduction.remainder().isZero()) {
      throw new IllegalStateException("the product is no consequence of the chain");
    }
    Polynomial sum = reduction.unit().multiply(product);
    return combine(sum, reduction, new ArrayList<>(), new ArrayList<>())
        .cancel(powers, conditions.settle(root), 1, depth);
  }

  private Fact combine(
      Polynomial sum,
      Chain.Reduction reduction,
      List<Fact> premises,
      List<Polynomial> multipliers) {
    for (int i = 0; i < chain.size(); i++) {
      if (!reduction.quotients().get(i).isZero()) {
        premises.add(chain.links.get(i).fact);
        multipliers.add(reduction.quotients().get(i));
      }
    }
    return Fact.combined(conditions.settle(sum), depth, premises, () -> multipliers);
  }

  /** Cancels the known nonzeros that divide a fact. */
  Fact cancelKnown(Fact fact) {
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    Polynomial rest = withoutKnown(fact.polynomial, powers);
    return powers.isEmpty() ? fact : fact.cancel(powers, rest, 1, depth);
  }

  /** Divides by the known nonzeros as often as it can, and counts the divisions. */
  Polynomial withoutKnown(Polynomial p, Map<Polynomial, Integer> powers) {
    Polynomial rest = p;
    for (Polynomial nonzero : nonzeros) {
      while (!nonzero.isConstant() && !rest.isConstant()) {
        Polynomial quotient = Division.exact(rest, nonzero);
        if (quotient == null) {
          break;
        }
        powers.put(nonzero, powers.getOrDefault(nonzero, 0) + 1);
        rest = quotient;
      }
    }
    return rest;
  }

  /** Puts a reduced fact into the chain. What it displaces or can reduce is pending again. */
  void insert(Chain.Link link) {
    List<Chain.Link> links = new ArrayList<>();
    for (Chain.Link old : chain.links) {
      if (old.fact.polynomial.degree(link.variable) >= link.degree) {
        pending.add(old.fact);
      } else {
        links.add(old);
      }
    }
    int place = 0;
    int rank = chain.order.indexOf(link.variable);
    while (place < links.size() && chain.order.indexOf(links.get(place).variable) < rank) {
      place++;
    }
    links.add(place, link);
    chain = new Chain(chain.order, links);
  }
}
