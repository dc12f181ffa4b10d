package rescert.report.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Polynomial;

/**
 * Makes formulas of polynomials.
 *
 * @param names what the variables are called
 * @param small the variables near 0; terms of low degree in them come first
 * @param terms the most terms to show of one polynomial; a cut is always marked
 */
public record Notation(Names names, BitSet small, int terms) {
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

  private Formula sum(List<Formula> start, Polynomial p, BigInteger denominator) {
    // To cut off one or two terms would save no room.
    int shown = p.size() - 2 > terms ? terms : p.size();
    List<Formula> parts = new ArrayList<>(start);
    for (int term : order(p).subList(0, shown)) {
      boolean negative = p.coefficient(term).signum() < 0;
      if (negative || !parts.isEmpty()) {
        parts.add(new Formula.Sign(parts.isEmpty() ? '-' : negative ? '−' : '+'));
      }
      parts.add(term(p, term, denominator));
    }
    if (shown < p.size()) {
      String rest = "[" + Prose.count(p.size() - shown, "more term") + "]";
      parts.add(Formula.of("+ #", new Formula.Word(rest)));
    }
    return new Formula.Row(parts);
  }

  private List<Integer> order(Polynomial p) {
    long[] degrees = new long[p.size()];
    for (int term = 0; term < degrees.length; term++) {
      for (int v = small.nextSetBit(0); v >= 0; v = small.nextSetBit(v + 1)) {
        degrees[term] += p.exponent(term, v);
      }
    }
    Comparator<Integer> lowestFirst = Comparator.comparingLong(term -> degrees[term]);
    return IntStream.range(0, p.size()).boxed().sorted(lowestFirst).toList();
  }

  private Formula term(Polynomial p, int term, BigInteger denominator) {
    BigInteger common = p.coefficient(term).gcd(denominator);
    String size = digits(p.coefficient(term).abs().divide(common));
    long[] exponent = IntStream.of(p.exponents(term, p.width())).asLongStream().toArray();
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
    return all.length() <= 3L * terms
        ? all
        : all.substring(0, 6) + "…" + all.substring(all.length() - 6);
  }

  /** The monomial with one exponent, perhaps negative, for each variable. */
  public Formula monomial(long[] exponent) {
    return product(powers(exponent));
  }

  /** A monomial times powers of factors, times the ideal of the generators if there are any. */
  public Formula product(long[] exponent, List<Factor> factors, List<Polynomial> generators) {
    List<Formula> parts = powers(exponent);
    for (Factor factor : factors) {
      Formula base = polynomial(factor.polynomial());
      boolean alone = parts.isEmpty() && factors.size() == 1 && generators.isEmpty();
      if (!factor.polynomial().equals(Polynomial.ONE)) {
        boolean bare = alone && factor.multiplicity() == 1;
        parts.add(bare ? base : Formula.of("(#)", base).power(factor.multiplicity()));
      }
    }
    if (!generators.isEmpty()) {
      List<Formula> listed = generators.stream().map(this::polynomial).toList();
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
    for (int v = 0; v < exponent.length; v++) {
      if (exponent[v] != 0) {
        powers.add(names.get(v).power(exponent[v]));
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
