package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A goal. A rule changes only a fresh {@link #copy}, so a goal is fixed once it is handed on. */
final class Goal implements Subgoal {
  final boolean ideal;
  final BitSet auxiliary = new BitSet();

  /** One pair for each variable; that of an auxiliary variable is (0, 1). */
  final List<Pair> pairs = new ArrayList<>();

  final List<Polynomial> equations = new ArrayList<>();
  final List<Factor> factors = new ArrayList<>();
  final List<Polynomial> generators = new ArrayList<>();
  final List<Level> stack = new ArrayList<>();

  /** The sets Z and U. */
  final BitSet vanishing = new BitSet();

  final BitSet units = new BitSet();
  final List<Polynomial> zero = new ArrayList<>();
  final List<Polynomial> nonzero = new ArrayList<>();

  /** Whether this is a face goal, or below one. */
  boolean face;

  @Nullable String pendingCase;

  /** The old height of the pending case, or 0 if there is none. */
  long oldHeight;

  Goal(boolean ideal) {
    this.ideal = ideal;
  }

  @Override
  public Goal make() {
    return this;
  }

  Goal copy() {
    Budget.spend(20 + (factors.size() + generators.size() + zero.size() + nonzero.size()) / 8.0);
    Goal copy = new Goal(ideal);
    copy.auxiliary.or(auxiliary);
    copy.pairs.addAll(pairs);
    copy.equations.addAll(equations);
    copy.factors.addAll(factors);
    copy.generators.addAll(generators);
    copy.stack.addAll(stack);
    copy.vanishing.or(vanishing);
    copy.units.or(units);
    copy.zero.addAll(zero);
    copy.nonzero.addAll(nonzero);
    copy.face = face;
    copy.pendingCase = pendingCase;
    copy.oldHeight = oldHeight;
    return copy;
  }

  int variables() {
    return pairs.size();
  }

  /** Returns the number of members: each factor is one, and all generators together are one. */
  int members() {
    return factors.size() + (ideal ? 1 : 0);
  }

  boolean isBoundary(int v) {
    return !pairs.get(v).same(Pair.PLAIN);
  }

  boolean isLocal(int v) {
    return vanishing.get(v) && !auxiliary.get(v);
  }

  Polynomial strip(Polynomial p) {
    return p.strip(units);
  }

  Polynomial settle(Polynomial p) {
    return p.restrict(vanishing).strip(units);
  }

  Polynomial chartDeterminant() {
    return Expansion.jacobian(equations, Integers.members(auxiliary), vanishing);
  }

  Goal addZero(Polynomial p) {
    zero.add(p);
    return tidy();
  }

  Goal addNonzero(Polynomial p) {
    nonzero.add(p);
    return tidy();
  }

  Goal tidy() {
    do {
      settleAll(zero, Polynomial.ZERO);
      settleAll(nonzero, Polynomial.ONE);
    } while (moveVariable(zero, vanishing) || moveVariable(nonzero, units));
    return this;
  }

  private void settleAll(List<Polynomial> list, Polynomial trivial) {
    Set<Polynomial> settled = new LinkedHashSet<>();
    for (Polynomial p : list) {
      settled.add(settle(p));
    }
    settled.remove(trivial);
    list.clear();
    list.addAll(settled);
  }

  private static boolean moveVariable(List<Polynomial> list, BitSet set) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).asVariable() >= 0) {
        set.set(list.remove(i).asVariable());
        return true;
      }
    }
    return false;
  }

  void mergeFactors() {
    Map<Polynomial, BigInteger> merged = new LinkedHashMap<>();
    Budget.spend(8.0 * factors.size());
    for (Factor factor : factors) {
      BigInteger earlier = merged.getOrDefault(factor.polynomial(), BigInteger.ZERO);
      merged.put(factor.polynomial(), earlier.add(factor.multiplicity()));
    }
    factors.clear();
    for (Map.Entry<Polynomial, BigInteger> entry : merged.entrySet()) {
      factors.add(new Factor(entry.getKey(), entry.getValue()));
    }
  }

  /** Keeps the first so many levels, and forgets a pending case. */
  void keepLevels(int depth) {
    stack.subList(depth, stack.size()).clear();
    pendingCase = null;
    oldHeight = 0;
  }
}
