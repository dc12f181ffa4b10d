package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;

/**
 * A part of the fibre over the given point on which the divisors cross normally: the leaves below
 * one case distinction, or one orbit of a closed face. It may be empty.
 */
public final class Piece {
  private final Node step;
  private final List<Component> fixed;
  private final List<Component> moving;
  private final Arrangement arrangement;

  /** Null if C* acts on every stratum without fixed points. */
  private final @Nullable Supplier<Symmetry> symmetry;

  Piece(
      Node step,
      List<Component> fixed,
      List<Component> moving,
      Arrangement arrangement,
      @Nullable Supplier<Symmetry> symmetry) {
    this.step = step;
    this.fixed = fixed;
    this.moving = moving;
    this.arrangement = arrangement;
    this.symmetry = symmetry;
  }

  /** The step in whose goal's variables the piece is given. */
  public Node step() {
    return step;
  }

  /** The divisors that contain it. */
  public List<Component> fixed() {
    return fixed;
  }

  /** The divisors that may meet it. */
  public List<Component> moving() {
    return moving;
  }

  /** Whether it has a point on all the moving divisors with these indices. */
  public boolean meets(int... indices) {
    BitSet pattern = new BitSet();
    for (int index : indices) {
      pattern.set(index);
    }
    return arrangement.meets(pattern);
  }

  /** Whether it has a point on divisors whose weights add up to 2 or more. */
  public boolean weighsTwo(ToLongFunction<Component> weight) {
    Meter.charge(1);
    long base = fixed.stream().mapToLong(weight).sum();
    if (base > 1) {
      return meets();
    }
    for (int i = 0; i < moving.size(); i++) {
      long one = weight.applyAsLong(moving.get(i));
      for (int j = i; one > 0 && j < moving.size(); j++) {
        long other = j > i ? weight.applyAsLong(moving.get(j)) : 0;
        if (base + one + other > 1 && meets(i, j)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Its strata whose Euler characteristic is not 0.
   *
   * @throws Underivable.Covered if its group permutes divisors
   */
  List<Stratum> strata() {
    return symmetry == null ? List.of() : strata(arrangement.characteristics(), symmetry);
  }

  /** The same for its points at which some more polynomials vanish. */
  public List<Stratum> strata(List<Polynomial> more) {
    return symmetry == null ? List.of() : strata(arrangement.characteristics(more), symmetry);
  }

  private List<Stratum> strata(Map<BitSet, BigInteger> characteristics, Supplier<Symmetry> cover) {
    Symmetry group = cover.get();
    for (int i = 0; i < moving.size(); i++) {
      if (!group.isSemiInvariant(moving.get(i).equation()) && meets(i)) {
        throw new Underivable.Covered();
      }
    }
    List<Stratum> strata = new ArrayList<>();
    for (Map.Entry<BitSet, BigInteger> entry : characteristics.entrySet()) {
      List<Component> divisors = new ArrayList<>(fixed);
      entry.getKey().stream().forEach(i -> divisors.add(moving.get(i)));
      List<Long> orders = divisors.stream().map(d -> group.characterOrder(d.equation())).toList();
      BigFraction mass = group.share().multiply(group.order().multiply(entry.getValue()));
      strata.add(new Stratum(divisors, mass, orders));
    }
    return strata;
  }
}
