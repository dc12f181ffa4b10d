package rescert.invariants.strata;

import java.math.BigInteger;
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

/**
 * A constructible set with some hypersurfaces that cross normally on it. A <em>pattern</em> is a
 * set of their indices.
 */
final class Arrangement {
  /**
   * The set, in two ways: the disjoint union of the {@code parts}, and that of the {@code wholes}
   * less the {@code holes}. Each is a goal's stratum, with the variables of {@code slice} set to 1.
   */
  record Support(List<Goal> parts, List<Goal> wholes, List<Goal> holes, List<Integer> slice) {}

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

  /** The Euler characteristic of the points on exactly each pattern, where it is not 0. */
  Map<BitSet, BigInteger> characteristics() {
    if (characteristics == null) {
      characteristics = formula != null ? formula.get() : characteristics(List.of());
    }
    return characteristics;
  }

  /** The same for the points at which some more polynomials vanish. */
  Map<BitSet, BigInteger> characteristics(List<Polynomial> more) {
    Map<BitSet, BigInteger> sums = new LinkedHashMap<>();
    for (Goal whole : support.wholes) {
      Model model = Model.of(sets, whole, support.slice, more, hypersurfaces);
      addIntersections(model, model.set(), new BitSet(), 1, sums);
    }
    for (Goal hole : support.holes) {
      Model model = Model.of(sets, hole, support.slice, more, hypersurfaces);
      addIntersections(model, model.set(), new BitSet(), -1, sums);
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
      Model model, List<Locus> set, BitSet pattern, int sign, Map<BitSet, BigInteger> sums) {
    if (set.isEmpty()) {
      return;
    }
    BigInteger characteristic = sets.euler(set).multiply(model.degree());
    sums.merge(pattern, sign > 0 ? characteristic : characteristic.negate(), BigInteger::add);
    for (int i = pattern.length(); pattern.cardinality() < most && i < hypersurfaces.size(); i++) {
      BitSet larger = (BitSet) pattern.clone();
      larger.set(i);
      addIntersections(
          model, Locus.withZero(set, model.hypersurfaces().get(i)), larger, sign, sums);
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
    List<Polynomial> cut = pattern.stream().mapToObj(hypersurfaces::get).toList();
    return support.parts.stream()
        .anyMatch(
            part -> sets.isInhabited(Model.of(sets, part, support.slice, cut, List.of()).set()));
  }
}
