package rescert.report.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Polynomial;

/**
 * Makes formulas of polynomials.
 *
 * @param names what the variables are called
 * @param main the variables in which terms are collected; the others go into coefficients
 * @param small the variables near 0; terms of low degree in them come first
 * @param terms about the most terms to show of one polynomial; a cut is always marked
 */
public record Notation(Names names, BitSet main, BitSet small, int terms) {
  public Formula variable(int variable) {
    return names.get(variable);
  }

  public Formula polynomial(Polynomial p) {
    return polynomial(p, BigInteger.ONE);
  }

  /** A polynomial whose coefficients are divided by a positive integer. */
  public Formula polynomial(Polynomial p, BigInteger denominator) {
    return p.isZero() ? Formula.number(0) : sum(List.of(), p, denominator);
  }

  /** A variable plus a polynomial, with the variable first. */
  public Formula shifted(Formula variable, Polynomial shift) {
    return sum(List.of(variable), shift, BigInteger.ONE);
  }

  /** The one of p and −p that is written without a leading minus. */
  public Polynomial positive(Polynomial p) {
    return !p.isZero() && p.coefficient(groups(p).get(0).get(0)).signum() < 0 ? p.negate() : p;
  }

  private Formula sum(List<Formula> start, Polynomial p, BigInteger denominator) {
    List<Formula> parts = new ArrayList<>(start);
    List<List<Integer>> groups = groups(p);
    // To cut off a few terms would save no room.
    boolean whole = p.size() - 3 <= terms;
    int shown = 0;
    for (List<Integer> group : groups) {
      if (!whole && shown >= terms) {
        break;
      }
      long[] monomial = exponent(p, group.get(0), main::get);
      boolean bare = group.size() == 1 || Arrays.stream(monomial).allMatch(e -> e == 0);
      int room = whole ? p.size() : bare ? terms : terms / 4;
      List<Integer> kept = group.size() - 1 <= room ? group : group.subList(0, room);
      int sign = bare ? 1 : p.coefficient(group.get(0)).signum();
      List<Formula> inner = bare ? parts : new ArrayList<>();
      for (int term : kept) {
        long[] exponent = exponent(p, term, v -> bare || !main.get(v));
        append(
            inner,
            sign * p.coefficient(term).signum(),
            term(p.coefficient(term), denominator, exponent));
      }
      if (!bare) {
        Formula coefficient =
            Formula.of(kept.size() < group.size() ? "(# + ⋯)" : "(#)", new Formula.Row(inner));
        append(parts, sign, product(List.of(coefficient, monomial(monomial))));
      }
      shown += kept.size();
    }
    if (shown < p.size()) {
      parts.add(Formula.of("+ ⋯ #", new Formula.Word(" [" + Prose.count(p.size(), "term") + "]")));
    }
    return new Formula.Row(parts);
  }

  private static void append(List<Formula> sum, int sign, Formula summand) {
    if (sign < 0 || !sum.isEmpty()) {
      sum.add(new Formula.Sign(sum.isEmpty() ? '-' : sign < 0 ? '−' : '+'));
    }
    sum.add(summand);
  }

  /** The numbers of the terms, collected by their monomial in the main variables. */
  private List<List<Integer>> groups(Polynomial p) {
    Map<long[], List<Integer>> groups = new TreeMap<>((a, b) -> Arrays.compare(b, a));
    long[] outer = new long[p.size()];
    long[] inner = new long[p.size()];
    for (int term = 0; term < p.size(); term++) {
      groups.computeIfAbsent(exponent(p, term, main::get), key -> new ArrayList<>()).add(term);
      for (int v = small.nextSetBit(0); v >= 0; v = small.nextSetBit(v + 1)) {
        (main.get(v) ? outer : inner)[term] += p.exponent(term, v);
      }
    }
    groups.values().forEach(group -> group.sort(Comparator.comparingLong(term -> inner[term])));
    List<List<Integer>> sorted = new ArrayList<>(groups.values());
    sorted.sort(Comparator.comparingLong(group -> outer[group.get(0)]));
    return sorted;
  }

  private static long[] exponent(Polynomial p, int term, IntPredicate kept) {
    return IntStream.range(0, p.width())
        .mapToLong(v -> kept.test(v) ? p.exponent(term, v) : 0)
        .toArray();
  }

  /** A term without its sign. Parameters stand before the main variables, like coefficients. */
  private Formula term(BigInteger coefficient, BigInteger denominator, long[] exponent) {
    BigInteger common = coefficient.gcd(denominator);
    String size = digits(coefficient.abs().divide(common));
    List<Formula> parts = powers(exponent);
    if (!common.equals(denominator)) {
      Formula fraction = Formula.number(size + "/" + digits(denominator.divide(common)));
      parts.add(0, parts.isEmpty() ? fraction : Formula.of("(#)", fraction));
    } else if (!size.equals("1")) {
      parts.add(0, Formula.number(size));
    }
    return product(parts);
  }

  private String digits(BigInteger number) {
    String all = number.toString();
    return all.length() <= Math.max(terms, 24)
        ? all
        : all.substring(0, 6) + "…" + all.substring(all.length() - 6);
  }

  /** The monomial with one exponent, perhaps negative, for each variable. */
  public Formula monomial(long[] exponent) {
    return product(powers(exponent));
  }

  /** A monomial times powers of factors, times the ideal of the generators if there are any. */
  public Formula product(long[] exponent, List<Factor> given, List<Polynomial> generators) {
    long[] merged = new long[names.size()];
    System.arraycopy(exponent, 0, merged, 0, exponent.length);
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : given) {
      Polynomial p = factor.polynomial();
      if (p.size() == 1 && p.coefficient(0).equals(BigInteger.ONE)) {
        Arrays.setAll(
            merged,
            v ->
                Math.addExact(
                    merged[v], Math.multiplyExact(factor.multiplicity(), p.exponent(0, v))));
      } else {
        factors.add(factor);
      }
    }
    List<Formula> parts = powers(merged);
    for (Factor factor : factors) {
      Formula base = polynomial(factor.polynomial());
      boolean alone = parts.isEmpty() && factors.size() == 1 && generators.isEmpty();
      boolean bare = alone && factor.multiplicity() == 1;
      parts.add(bare ? base : Formula.of("(#)", base).power(factor.multiplicity()));
    }
    if (!generators.isEmpty()) {
      List<Formula> listed =
          generators.stream().filter(p -> !p.isZero()).map(this::polynomial).toList();
      parts.add(Formula.of("⟨#⟩", Formula.join(',', listed)));
    }
    return product(parts);
  }

  /** A numerator over a denominator, with only the brackets that are needed. */
  public Formula quotient(Formula numerator, boolean isSum, Polynomial denominator) {
    if (denominator.equals(Polynomial.ONE)) {
      return numerator;
    }
    boolean natural = denominator.isConstant() && denominator.coefficient(0).signum() > 0;
    return Formula.of(
        (isSum ? "(#)" : "#") + (natural ? "/#" : "/(#)"), numerator, polynomial(denominator));
  }

  private List<Formula> powers(long[] exponent) {
    List<Formula> powers = new ArrayList<>();
    for (boolean isMain : new boolean[] {false, true}) {
      for (int v = 0; v < exponent.length; v++) {
        if (exponent[v] != 0 && main.get(v) == isMain) {
          powers.add(names.get(v).power(exponent[v]));
        }
      }
    }
    return powers;
  }

  private Formula product(List<Formula> parts) {
    if (parts.isEmpty()) {
      return Formula.number(1);
    }
    return names.needDots() ? Formula.join('·', parts) : new Formula.Row(parts);
  }
}
