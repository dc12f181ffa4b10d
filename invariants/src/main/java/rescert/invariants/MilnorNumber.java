package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import rescert.invariants.constructible.Blocks;
import rescert.invariants.strata.Component;
import rescert.invariants.strata.Consistency;
import rescert.invariants.strata.Ray;
import rescert.invariants.strata.Stratification;
import rescert.invariants.strata.Underivable;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/** The Milnor number by A'Campo's formula, with a proof that the singularity is isolated. */
final class MilnorNumber {
  private static final String NOT_ISOLATED = "the singularity is not isolated";

  private MilnorNumber() {}

  static BigInteger of(Stratification fibre, Supplier<MonodromyZeta> monodromy) {
    Goal root = fibre.root().goal();
    int n = root.variables() - root.equations().size();
    if (n > 1 && somePointWeighsTwo(fibre, d -> d.ray() == null && d.pair().n() > 1 ? 2 : 0)) {
      throw new Underivable(NOT_ISOLATED + ": the polynomial has a multiple factor");
    }
    if (n > 2 && somePointWeighsTwo(fibre, MilnorNumber::provenWeight)) {
      throw new Underivable(NOT_ISOLATED);
    }
    MonodromyZeta zeta = monodromy.get();
    BigInteger sign = BigInteger.valueOf(n % 2 == 1 ? 1 : -1);
    BigInteger milnor = zeta.degree().subtract(BigInteger.ONE).multiply(sign);
    boolean possible = hasOneCohomologyGroup(zeta, sign);
    if (n <= 2 || !somePointWeighsTwo(fibre, MilnorNumber::possibleWeight)) {
      Consistency.check(possible, "the monodromy has a characteristic polynomial");
    } else if (!possible) {
      throw new Underivable(NOT_ISOLATED);
    } else if (!hasFiniteMilnorAlgebra(root, n, milnor)) {
      throw new Underivable("the singularity is not shown to be isolated");
    }
    return milnor;
  }

  private static boolean somePointWeighsTwo(
      Stratification fibre, ToLongFunction<Component> weight) {
    return fibre.pieces().stream().anyMatch(piece -> piece.weighsTwo(weight));
  }

  /**
   * A point of weight 2 shows singular points nearby. Two components of the strict transform meet
   * off the exceptional divisors too. And over a subvariety of codimension c along which the
   * hypersurface is smooth, ν − N is at least c − 1.
   */
  private static long provenWeight(Component divisor) {
    Ray ray = divisor.ray();
    long excess = divisor.pair().nu() - divisor.pair().n();
    return ray == null ? 1 : ray.codimension() > 0 && excess < ray.codimension() - 1 ? 2 : 0;
  }

  /**
   * Without a point of weight 2, every exceptional divisor lies in the fibre. Off the fibre the map
   * is then a local isomorphism, and f is a coordinate or a unit.
   */
  private static long possibleWeight(Component divisor) {
    return divisor.isCompact() ? 0 : divisor.ray() == null ? 1 : 2;
  }

  /**
   * For an isolated singularity, (ζ/(1 − t))^sign is a polynomial. This tests its order at a
   * primitive N-th root of unity, for each N of ζ and for 1.
   */
  private static boolean hasOneCohomologyGroup(MonodromyZeta zeta, BigInteger sign) {
    List<Long> periods = new ArrayList<>(zeta.exponents().keySet());
    periods.add(1L);
    for (long period : periods) {
      Meter.charge(periods.size());
      BigInteger order = BigInteger.valueOf(period == 1 ? -1 : 0);
      for (Map.Entry<Long, BigInteger> factor : zeta.exponents().entrySet()) {
        order = factor.getKey() % period == 0 ? order.add(factor.getValue()) : order;
      }
      if (order.multiply(sign).signum() < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasFiniteMilnorAlgebra(Goal root, int n, BigInteger milnor) {
    Polynomial f = root.polynomials().stream().reduce(Polynomial.ONE, Polynomial::multiply);
    PrimeReduction reduction = PrimeReduction.of(f, root.equations(), n);
    List<Polynomial> partials = new ArrayList<>();
    BitSet all = new BitSet();
    all.set(0, n);
    for (int v = 0; v < n; v++) {
      partials.add(reduction.image().derivative(v));
    }
    if (partials.stream().anyMatch(partial -> !partial.restrict(all).isZero())) {
      return true;
    }
    long most = milnor.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    for (BitSet block : Blocks.of(partials)) {
      List<Polynomial> generators =
          partials.stream().filter(p -> !p.isZero() && block.get(p.width() - 1)).toList();
      if (generators.size() < block.cardinality()
          || !StandardBasis.showsFinite(
              generators, Polynomials.list(block), reduction.prime(), most)) {
        return false;
      }
      all.andNot(block);
    }
    return all.isEmpty();
  }
}
