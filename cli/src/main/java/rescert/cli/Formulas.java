package rescert.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Writes series and monomials near a point, in a form that the parser reads back. */
record Formulas(List<String> names) {
  /** Names a goal's variables: the input's, its algebraic coefficient, then u1, u2 and so on. */
  static Formulas of(Germ germ, int variables) {
    List<String> names = new ArrayList<>(germ.variables());
    Germ.Root root = germ.root();
    if (root != null) {
      names.add(root.name());
    }
    for (int k = 1; names.size() < variables; k++) {
      if (!names.contains("u" + k)) {
        names.add("u" + k);
      }
    }
    return new Formulas(names);
  }

  String polynomial(Polynomial p) {
    return polynomial(new RationalPolynomial(p, BigInteger.ONE));
  }

  /** Writes the terms by rising total degree. */
  String polynomial(RationalPolynomial p) {
    Polynomial numerator = p.numerator();
    long[][] exponents = new long[numerator.size()][];
    Arrays.setAll(
        exponents,
        t -> Arrays.stream(numerator.exponents(t, names.size())).asLongStream().toArray());
    List<Integer> terms = new ArrayList<>(IntStream.range(0, exponents.length).boxed().toList());
    terms.sort(Comparator.comparingLong(t -> Arrays.stream(exponents[t]).sum()));
    StringBuilder text = new StringBuilder();
    for (int term : terms) {
      BigInteger coefficient = numerator.coefficient(term);
      boolean negative = coefficient.signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
      String size = fraction(new BigFraction(coefficient.abs(), p.denominator()));
      String monomial = monomial(exponents[term], 1);
      text.append(
          size.equals("1") ? monomial : monomial.equals("1") ? size : size + "*" + monomial);
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  /** Writes the product of the variables to the exponents, each divided by the denominator. */
  String monomial(long[] exponents, long denominator) {
    List<String> powers = new ArrayList<>();
    for (int v = 0; v < exponents.length; v++) {
      if (exponents[v] != 0) {
        powers.add(power(names.get(v), new BigFraction(exponents[v], denominator)));
      }
    }
    return powers.isEmpty() ? "1" : String.join("*", powers);
  }

  /** The names of some of the variables. */
  Formulas select(List<Integer> variables) {
    return new Formulas(variables.stream().map(names::get).toList());
  }

  static String power(String base, BigFraction exponent) {
    boolean natural = exponent.isInteger() && exponent.signum() >= 0;
    String text = fraction(exponent);
    return text.equals("1") ? base : base + "^" + (natural ? text : "(" + text + ")");
  }

  static String fraction(BigFraction value) {
    return value.getNumerator() + (value.isInteger() ? "" : "/" + value.getDenominator());
  }
}
