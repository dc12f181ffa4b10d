package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A goal. A rule changes only a fresh {@link #copy}, so a goal is fixed once it is handed on. */
final class Goal implements Supplier<Goal> {
  final boolean ideal;
  final BitSet auxiliary = new BitSet();

  /** One pair for each variable; that of an auxiliary variable is (0, 1). */
  final List<Pair> pairs = new ArrayList<>();

  final List<Polynomial> equations = new ArrayList<>();
  final List<Factor> factors = new ArrayList<>();
  final List<Polynomial> generators = new ArrayList<>();
  final List<Level> stack = new ArrayList<>();

  /** The set Z. */
  final BitSet vanishing = new BitSet();

  /** The set U. */
  final BitSet units = new BitSet();

  final List<Polynomial> zero = new ArrayList<>();
  final List<Polynomial> nonzero = new ArrayList<>();

  /** Whether this is a face goal, or below one. */
  boolean face;

  /** The pending case, or "" if there is none. */
  String pendingCase = "";

  /** The old height of the pending case, or 0 if there is none. */
  long oldHeight;

  Goal(boolean ideal) {
    this.ideal = ideal;
  }

  /** Subgoals are handed on as suppliers, since a fan makes each only when its turn comes. */
  @Override
  public Goal get() {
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

  PolynomialReader read() {
    return new PolynomialReader(variables());
  }

  /** Returns the number of members: each factor is one, and all generators together are one. */
  int members() {
    return factors.size() + (ideal ? 1 : 0);
  }

  boolean isBoundary(int v) {
    return !pairs.get(v).same(Pair.PLAIN);
  }

  BitSet local() {
    BitSet local = Lists.copy(vanishing);
    local.andNot(auxiliary);
    return local;
  }

  Polynomial strip(Polynomial p) {
    return p.strip(Lists.members(units));
  }

  Polynomial settle(Polynomial p) {
    return strip(p.restrict(Lists.members(vanishing)));
  }

  Polynomial chartDeterminant() {
    return Expansion.jacobian(equations, Lists.members(auxiliary), Lists.members(vanishing));
  }

  /** Appends p to the zeros or the nonzeros, and tidies. */
  Goal add(boolean toZero, Polynomial p) {
    List<Polynomial> list = toZero ? zero : nonzero;
    Polynomial q = settle(p);
    Budget.spend(list.size());
    if (!q.equals(toZero ? Polynomial.ZERO : Polynomial.ONE) && !list.contains(q)) {
      list.add(q);
    }
    // The goal was tidy, so the other entries change only if a variable moves.
    return q.asVariable() < 0 ? this : tidy();
  }

  Goal tidy() {
    do {
      settleAll(zero, Polynomial.ZERO);
      settleAll(nonzero, Polynomial.ONE);
    } while (moveVariable(zero, vanishing) || moveVariable(nonzero, units));
    return this;
  }

  private void settleAll(List<Polynomial> list, Polynomial trivial) {
    Set<Polynomial> settled = new LinkedHashSet<>(Lists.map(list, this::settle));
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
    factors.forEach(f -> merged.merge(f.polynomial(), f.multiplicity(), BigInteger::add));
    factors.clear();
    merged.forEach((p, multiplicity) -> factors.add(new Factor(p, multiplicity)));
  }

  /** Keeps the first so many levels, and forgets a pending case. */
  Goal keepLevels(int depth) {
    stack.subList(depth, stack.size()).clear();
    pendingCase = "";
    oldHeight = 0;
    return this;
  }
}
