package rescert.invariants.constructible;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;

/**
 * The complex points of an affine space at which some polynomials vanish and others do not. All of
 * them are irreducible over Q. A zero in one variable makes that variable a <em>number</em>: the
 * other polynomials are reduced modulo it, and none holds that variable alone.
 */
public final class Locus {
  private final BitSet variables;
  private final List<Polynomial> zeros;
  private final List<Polynomial> nonzeros;

  /** Shared by all loci that come from one {@link #point}. */
  private final Map<Polynomial, List<Polynomial>> factorings;

  private Locus(
      BitSet variables,
      List<Polynomial> zeros,
      List<Polynomial> nonzeros,
      Map<Polynomial, List<Polynomial>> factorings) {
    this.variables = variables;
    this.zeros = zeros;
    this.nonzeros = nonzeros;
    this.factorings = factorings;
  }

  /** The space of no variables. */
  static Locus point() {
    return new Locus(new BitSet(), List.of(), List.of(), new HashMap<>());
  }

  /** Disjoint loci that make up a set in the space of these variables. */
  List<Locus> partition(BitSet space, List<Polynomial> zero, List<Polynomial> nonzero) {
    List<Polynomial> sorted = new ArrayList<>(zero);
    sorted.sort(Polynomials.SIMPLEST);
    // Numbers come first, since they shorten what must be factored.
    List<Locus> parts = List.of(new Locus(space, List.of(), List.of(), factorings));
    for (Polynomial p : sorted) {
      parts = soleVariable(p) >= 0 ? withZero(parts, p) : parts;
    }
    for (Polynomial p : nonzero) {
      parts = withNonzero(parts, p);
    }
    for (Polynomial p : sorted) {
      parts = soleVariable(p) >= 0 ? parts : withZero(parts, p);
    }
    return parts;
  }

  BitSet variables() {
    return (BitSet) variables.clone();
  }

  List<Polynomial> zeros() {
    return zeros;
  }

  List<Polynomial> nonzeros() {
    return nonzeros;
  }

  /** The zeros, then the nonzeros. */
  List<Polynomial> polynomials() {
    List<Polynomial> all = new ArrayList<>(zeros);
    all.addAll(nonzeros);
    return all;
  }

  /** Disjoint loci that make up the points of these at which p vanishes. */
  public static List<Locus> withZero(List<Locus> loci, Polynomial p) {
    List<Locus> parts = new ArrayList<>();
    for (Locus locus : loci) {
      parts.addAll(locus.withZero(p));
    }
    return parts;
  }

  List<Locus> withZero(Polynomial p) {
    Polynomial reduced = reduce(p);
    List<Polynomial> factors = reduced.isZero() ? List.of() : openFactors(reduced);
    if (reduced.isZero() || factors.stream().anyMatch(zeros::contains)) {
      return List.of(this);
    }
    List<Locus> parts = new ArrayList<>();
    Locus rest = this;
    for (Polynomial factor : factors) {
      List<Polynomial> more = with(zeros, factor);
      if (soleVariable(factor) >= 0) {
        parts.addAll(rest.withNumber(factor));
      } else {
        parts.add(new Locus(variables, more, rest.nonzeros, factorings));
      }
      rest = new Locus(variables, zeros, with(rest.nonzeros, factor), factorings);
    }
    return parts;
  }

  private List<Locus> withNumber(Polynomial minimal) {
    int variable = soleVariable(minimal);
    List<Polynomial> keptZeros = with(holding(zeros, variable, false), minimal);
    Locus start = new Locus(variables, keptZeros, holding(nonzeros, variable, false), factorings);
    List<Locus> parts = List.of(start);
    for (Polynomial p : holding(nonzeros, variable, true)) {
      parts = withNonzero(parts, p);
    }
    for (Polynomial p : holding(zeros, variable, true)) {
      parts = withZero(parts, p);
    }
    return parts;
  }

  /** The points of these loci at which p does not vanish, less the loci that plainly have none. */
  static List<Locus> withNonzero(List<Locus> loci, Polynomial p) {
    List<Locus> parts = new ArrayList<>();
    for (Locus locus : loci) {
      Polynomial reduced = locus.reduce(p);
      if (!reduced.isZero()) {
        List<Polynomial> factors = locus.openFactors(reduced);
        List<Polynomial> more = locus.nonzeros;
        for (Polynomial factor : factors) {
          more = with(more, factor);
        }
        if (factors.stream().noneMatch(locus.zeros::contains)) {
          parts.add(new Locus(locus.variables, locus.zeros, more, locus.factorings));
        }
      }
    }
    return parts;
  }

  /** The larger locus that has lost one condition. */
  Locus without(Polynomial condition) {
    List<Polynomial> fewerZeros = new ArrayList<>(zeros);
    List<Polynomial> fewerNonzeros = new ArrayList<>(nonzeros);
    fewerZeros.remove(condition);
    fewerNonzeros.remove(condition);
    return new Locus(variables, fewerZeros, fewerNonzeros, factorings);
  }

  /** The conditions that are free of a variable, in the space of the others. */
  Locus base(int variable) {
    BitSet others = variables();
    others.clear(variable);
    return new Locus(
        others, holding(zeros, variable, false), holding(nonzeros, variable, false), factorings);
  }

  /** The loci, in disjoint sets of variables, of which this is the product with an affine space. */
  List<Locus> factors() {
    List<Locus> factors = new ArrayList<>();
    for (BitSet block : Blocks.of(polynomials())) {
      factors.add(new Locus(block, within(zeros, block), within(nonzeros, block), factorings));
    }
    return factors;
  }

  /** Whether the factors of p show that it has no zero here. */
  boolean isPlainUnit(Polynomial p) {
    Polynomial reduced = reduce(p);
    return !reduced.isZero() && openFactors(reduced).isEmpty();
  }

  boolean isNumber(int variable) {
    for (Polynomial zero : zeros) {
      if (zero.width() == variable + 1 && soleVariable(zero) == variable) {
        return true;
      }
    }
    return false;
  }

  /** A constant multiple of p modulo the numbers' polynomials. */
  Polynomial reduce(Polynomial p) {
    Meter.charge(1 + zeros.size());
    Polynomial reduced = p;
    for (Polynomial zero : zeros) {
      int variable = soleVariable(zero);
      if (variable >= 0 && reduced.degree(variable) >= zero.degree(variable)) {
        reduced =
            zero.size() == 1
                ? Polynomials.coefficient(reduced, variable, 0)
                : Division.pseudo(reduced, zero, variable).remainder();
      }
    }
    return reduced.normal();
  }

  /** The irreducible factors of a reduced polynomial that are not plainly units. */
  private List<Polynomial> openFactors(Polynomial reduced) {
    if (reduced.isConstant() || isNumber(soleVariable(reduced))) {
      return List.of();
    }
    List<Polynomial> factors = factorings.get(reduced);
    if (factors == null) {
      factors = Factoring.factor(reduced).stream().map(Factor::polynomial).toList();
      factorings.put(reduced, factors);
      for (Polynomial factor : factors) {
        factorings.put(factor, List.of(factor));
      }
    }
    return factors.stream()
        .filter(factor -> !nonzeros.contains(factor) && !isNumber(soleVariable(factor)))
        .toList();
  }

  /** The variable of a polynomial that has just one, and otherwise −1. */
  private static int soleVariable(Polynomial p) {
    for (int term = 0; term < p.size(); term++) {
      for (int v = 0; v < p.width() - 1; v++) {
        if (p.exponent(term, v) > 0) {
          return -1;
        }
      }
    }
    return p.width() - 1;
  }

  /** The polynomials that hold the variable, or those that do not. */
  static List<Polynomial> holding(List<Polynomial> polynomials, int variable, boolean holds) {
    return polynomials.stream().filter(p -> (p.degree(variable) > 0) == holds).toList();
  }

  private static List<Polynomial> within(List<Polynomial> polynomials, BitSet block) {
    return polynomials.stream().filter(p -> block.get(p.width() - 1)).toList();
  }

  /** The lists stay sorted, so that equal loci are found in the tables of known answers. */
  private static List<Polynomial> with(List<Polynomial> sorted, Polynomial p) {
    List<Polynomial> more = new ArrayList<>(sorted);
    more.add(p);
    more.sort(Polynomials.SIMPLEST);
    return more;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Locus locus
        && variables.equals(locus.variables)
        && zeros.equals(locus.zeros)
        && nonzeros.equals(locus.nonzeros);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variables, zeros, nonzeros);
  }

  @Override
  public String toString() {
    return "zero " + zeros + ", nonzero " + nonzeros;
  }
}
