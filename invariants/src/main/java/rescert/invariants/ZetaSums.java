package rescert.invariants;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import rescert.invariants.strata.Component;
import rescert.invariants.strata.Consistency;
import rescert.invariants.strata.Stratum;
import rescert.kernel.Pair;
import rescert.kernel.algebra.Meter;

/** The two zeta functions as sums over the strata. */
final class ZetaSums {
  private static final Comparator<Pair> BY_PAIR =
      Comparator.comparingLong(Pair::n).thenComparingLong(Pair::nu);

  private ZetaSums() {}

  /** Denef and Loeser's Σ χ·|G|/∏ (N·s + ν). */
  static TopologicalZeta topological(List<Stratum> strata) {
    // Many strata lie on divisors with the same pairs.
    Map<List<Pair>, BigFraction> masses = new HashMap<>();
    for (Stratum stratum : strata) {
      Meter.charge(stratum.divisors().size());
      List<Pair> pairs = stratum.divisors().stream().map(Component::pair).sorted(BY_PAIR).toList();
      masses.merge(pairs, stratum.mass(), BigFraction::add);
    }
    PartialFractions sum = new PartialFractions();
    for (Map.Entry<List<Pair>, BigFraction> term : masses.entrySet()) {
      BigFraction coefficient = term.getValue();
      Map<BigFraction, Integer> orders = new HashMap<>();
      for (Pair pair : term.getKey()) {
        BigFraction ratio = pair.ratio();
        coefficient = coefficient.divide(ratio == null ? pair.nu() : pair.n());
        if (ratio != null) {
          orders.merge(ratio, 1, Integer::sum);
        }
      }
      sum.add(coefficient, orders);
    }
    TopologicalZeta zeta = sum.function();
    Consistency.check(zeta.numerator().get(0).equals(zeta.denominator().get(0)), "Z(0) = 1");
    return zeta;
  }

  /**
   * A'Campo's product. Where f is x^N and G multiplies x by a character of order e, the Milnor
   * fibre has N/e sheets. The monodromy permutes them cyclically, and each is a ball modulo a group
   * of order |G|/e.
   */
  static MonodromyZeta monodromy(List<Stratum> strata) {
    Map<Long, BigFraction> sums = new HashMap<>();
    for (Stratum stratum : strata) {
      Meter.charge(stratum.divisors().size());
      if (stratum.divisors().stream().filter(divisor -> divisor.pair().n() > 0).count() != 1) {
        continue;
      }
      BigFraction exponent = stratum.mass();
      long sheets = 0;
      for (int i = 0; i < stratum.divisors().size(); i++) {
        Pair pair = stratum.divisors().get(i).pair();
        long order = stratum.orders().get(i);
        Consistency.check(pair.n() % order == 0, "the group fixes f");
        sheets += pair.n() / order;
        exponent = exponent.divide(pair.n() > 0 ? order : pair.nu());
      }
      sums.merge(sheets, exponent, BigFraction::add);
    }
    SortedMap<Long, BigInteger> exponents = new TreeMap<>();
    for (Map.Entry<Long, BigFraction> sum : sums.entrySet()) {
      if (!sum.getValue().isZero()) {
        exponents.put(sum.getKey(), Consistency.whole(sum.getValue()));
      }
    }
    return new MonodromyZeta(exponents);
  }
}
