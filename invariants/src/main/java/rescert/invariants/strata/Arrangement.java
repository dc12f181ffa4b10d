package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.invariants.constructible.Locus;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * A constructible set with some hypersurfaces that cross normally on it. A <em>pattern</em> is a
 * set of their indices.
 */
final class Arrangement {
  /**
   * The set, in two ways: the disjoint union of the {@code parts}, and that of the {@code wholes}
   * less the {@code holes}. Each is a goal's stratum, cut by the zeros of {@code slice}.
   */
  record Support(List<Goal> parts, List<Goal> wholes, List<Goal> holes, List<Polynomial> slice) {}

  private final ConstructibleSets sets;
  private final Support support;
  private final List<Polynomial> hypersurfaces;

  /** No more hypersurfaces than this meet in a point. */
  private final int most;

  /** The characteristics by volumes, where that formula holds. */
  private final @Nullable Supplier<Map<BitSet, BigInteger>> formula;

  private final Map<BitSet, Boolean> met = new LinkedHashMap<>();
  private @Nullable Map<BitSet, BigInteger> characteristics;

  Arrangement(
      ConstructibleSets sets,
      Support support,
      List<Polynomial> hypersurfaces,
      int most,
      @Nullable Supplier<Map<BitSet, BigInteger>> formula) {
    this.sets = sets;
    this.support = support;
    this.hypersurfaces = hypersurfaces;
    this.most = most;
    this.formula = formula;
  }

  /** The points of a goal's stratum at which some more polynomials vanish. */
  static List<Locus> stratum(ConstructibleSets sets, Goal goal, List<Polynomial> more) {
    List<Polynomial> zeros = goal.zeros();
    zeros.addAll(more);
    List<Polynomial> nonzeros = new ArrayList<>();
    for (int v : Polynomials.list(goal.conditions().zeroVariables())) {
      zeros.add(Polynomial.variable(v));
    }
    for (int v : Polynomials.list(goal.conditions().unitVariables())) {
      nonzeros.add(Polynomial.variable(v));
    }
    nonzeros.addAll(goal.conditions().nonzero());
    return sets.set(goal.variables(), zeros, nonzeros);
  }

  /** The Euler characteristic of the points on exactly each pattern, where it is not 0. */
  Map<BitSet, BigInteger> characteristics() {
    if (characteristics == null) {
      characteristics = formula != null ? formula.get() : characteristics(List.of());
    }
    return characteristics;
  }

  /** The same for the points at which some more polynomials vanish. */
  Map<BitSet, BigInteger> characteristics(List<Polynomial> more) {
    List<Polynomial> cut = new ArrayList<>(support.slice);
    cut.addAll(more);
    Map<BitSet, BigInteger> sums = new LinkedHashMap<>();
    for (Goal whole : support.wholes) {
      addIntersections(stratum(sets, whole, cut), new BitSet(), BigInteger.ONE, sums);
    }
    for (Goal hole : support.holes) {
      addIntersections(stratum(sets, hole, cut), new BitSet(), BigInteger.ONE.negate(), sums);
    }
    // Inclusion and exclusion, one hypersurface at a time, turns "at least" into "exactly".
    for (int i = 0; i < hypersurfaces.size(); i++) {
      for (Map.Entry<BitSet, BigInteger> entry : new LinkedHashMap<>(sums).entrySet()) {
        if (entry.getKey().get(i)) {
          BitSet smaller = (BitSet) entry.getKey().clone();
          smaller.clear(i);
          sums.merge(smaller, entry.getValue().negate(), BigInteger::add);
        }
      }
    }
    sums.values().removeIf(sum -> sum.signum() == 0);
    return sums;
  }

  private void addIntersections(
      List<Locus> set, BitSet pattern, BigInteger sign, Map<BitSet, BigInteger> sums) {
    if (set.isEmpty()) {
      return;
    }
    sums.merge(pattern, sets.euler(set).multiply(sign), BigInteger::add);
    for (int i = pattern.length(); pattern.cardinality() < most && i < hypersurfaces.size(); i++) {
      BitSet larger = (BitSet) pattern.clone();
      larger.set(i);
      addIntersections(Locus.withZero(set, hypersurfaces.get(i)), larger, sign, sums);
    }
  }

  /** Whether the set has a point on all hypersurfaces of the pattern. */
  boolean meets(BitSet pattern) {
    Boolean known = met.get(pattern);
    if (known == null) {
      known = pattern.cardinality() <= most && (isCounted(pattern) || hasPoint(pattern));
      met.put((BitSet) pattern.clone(), known);
    }
    return known;
  }

  private boolean isCounted(BitSet pattern) {
    return (formula != null || characteristics != null)
        && characteristics().keySet().stream()
            .anyMatch(larger -> pattern.stream().allMatch(larger::get));
  }

  private boolean hasPoint(BitSet pattern) {
    List<Polynomial> cut = new ArrayList<>(support.slice);
    pattern.stream().forEach(i -> cut.add(hypersurfaces.get(i)));
    return support.parts.stream().anyMatch(part -> sets.isInhabited(stratum(sets, part, cut)));
  }
}
