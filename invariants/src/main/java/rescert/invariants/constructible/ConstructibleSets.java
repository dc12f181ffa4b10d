package rescert.invariants.constructible;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * Exact answers about complex constructible sets that are defined over Q. A set is a list of
 * disjoint loci. Answers are remembered, so one instance serves one thread.
 */
public final class ConstructibleSets {
  private final Locus point = Locus.point();
  private final Map<Locus, BigInteger> characteristics = new HashMap<>();
  private final Map<Locus, Boolean> inhabited = new HashMap<>();

  /** The points of affine space at which every zero vanishes and no nonzero does. */
  public List<Locus> set(int dimension, List<Polynomial> zeros, List<Polynomial> nonzeros) {
    BitSet space = new BitSet();
    space.set(0, dimension);
    return point.partition(space, zeros, nonzeros);
  }

  /** The Euler characteristic. For a finite set it is the number of points. */
  public BigInteger euler(List<Locus> set) {
    BigInteger sum = BigInteger.ZERO;
    for (Locus locus : set) {
      BigInteger product = BigInteger.ONE;
      for (Locus factor : bySize(locus.factors())) {
        product = product.signum() == 0 ? product : product.multiply(euler(factor));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private BigInteger euler(Locus connected) {
    BigInteger known = characteristics.get(connected);
    if (known == null) {
      known = connected.variables().cardinality() == 1 ? onLine(connected) : inSpace(connected);
      characteristics.put(connected, known);
    }
    return known;
  }

  private static BigInteger onLine(Locus locus) {
    long roots = locus.polynomials().stream().mapToLong(Polynomials::totalDegree).sum();
    return BigInteger.valueOf(locus.zeros().isEmpty() ? 1 - roots : roots);
  }

  private BigInteger inSpace(Locus locus) {
    // The orbits of C* that are not points have Euler characteristic 0.
    int moved = TorusQuotient.movedVariable(locus);
    if (moved >= 0) {
      return euler(locus.withZero(Polynomial.variable(moved)));
    }
    TorusQuotient quotient = TorusQuotient.of(locus);
    BigInteger sum = BigInteger.ZERO;
    for (Locus part : quotient.parts(locus)) {
      for (Map.Entry<Locus, Long> base : Projection.cheapest(part, -1).fibres(part).entrySet()) {
        sum = sum.add(euler(List.of(base.getKey())).multiply(BigInteger.valueOf(base.getValue())));
      }
    }
    return sum.multiply(quotient.degree());
  }

  /** Whether the set has a point. */
  public boolean isInhabited(List<Locus> set) {
    return set.stream()
        .anyMatch(locus -> bySize(locus.factors()).stream().allMatch(this::isInhabited));
  }

  private boolean isInhabited(Locus connected) {
    // An irreducible hypersurface lies in no other.
    if (connected.zeros().size() <= 1) {
      return true;
    }
    Boolean known = inhabited.get(connected);
    if (known == null) {
      known = hasPoint(connected);
      inhabited.put(connected, known);
    }
    return known;
  }

  private boolean hasPoint(Locus locus) {
    int moved = TorusQuotient.movedVariable(locus);
    if (moved >= 0) {
      // Every orbit on which the variable is not 0 takes the value 1.
      Polynomial x = Polynomial.variable(moved);
      return isInhabited(locus.withZero(x.subtract(Polynomial.ONE)))
          || isInhabited(locus.withZero(x));
    }
    // With as many equations as variables the locus is most likely finite, and cheap to count.
    boolean square = locus.zeros().size() >= locus.variables().cardinality();
    if (square && euler(locus).signum() != 0) {
      return true;
    }
    return TorusQuotient.of(locus).parts(locus).stream()
        .anyMatch(part -> isInhabited(Projection.cheapest(part, -1).image(part)));
  }

  /**
   * The minimal polynomials of a function's values on a finite set. Their variable is the first
   * after those of the set.
   */
  public Set<Polynomial> values(List<Locus> set, Polynomial function) {
    Set<Polynomial> values = new LinkedHashSet<>();
    for (Locus locus : set) {
      BitSet space = locus.variables();
      int value = space.length();
      space.set(value);
      List<Polynomial> graph = new ArrayList<>(locus.zeros());
      graph.add(function.subtract(Polynomial.variable(value)));
      values.addAll(values(point.partition(space, graph, locus.nonzeros()), value));
    }
    return values;
  }

  private static Set<Polynomial> values(List<Locus> set, int variable) {
    Set<Polynomial> values = new LinkedHashSet<>();
    for (Locus locus : set) {
      if (locus.variables().cardinality() == 1) {
        values.addAll(locus.zeros());
      } else {
        values.addAll(values(Projection.cheapest(locus, variable).image(locus), variable));
      }
    }
    return values;
  }

  /** A small factor that is empty, or has characteristic 0, spares the work on the large ones. */
  private static List<Locus> bySize(List<Locus> factors) {
    List<Locus> sorted = new ArrayList<>(factors);
    sorted.sort((a, b) -> a.variables().cardinality() - b.variables().cardinality());
    return sorted;
  }
}
