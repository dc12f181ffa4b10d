package rescert.resolver.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;

/**
 * The one door to the Rings library, whose polynomials are mutable and whose exponents overflow
 * silently. Loading it is slow, so callers try their cheap cases first.
 */
public final class RingsAdapter {
  /** Calls on inputs with at most this many terms times degree end in milliseconds. */
  private static final long SMALL = 400;

  private RingsAdapter() {}

  /** The irreducible factors, normal but in no fixed order. No variable divides the argument. */
  static List<Factor> factor(Polynomial p) {
    int[] variables = Polynomials.variables(List.of(p)).stream().toArray();
    return run(
        bulk(p),
        () -> {
          PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
              found = MultivariateFactorization.Factor(into(p, variables));
          List<Factor> factors = new ArrayList<>();
          for (int i = 0; i < found.size(); i++) {
            if (!found.get(i).isConstant()) {
              factors.add(new Factor(from(found.get(i), variables), found.getExponent(i)));
            }
          }
          return factors;
        });
  }

  /** The normal greatest common divisor. */
  public static Polynomial gcd(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.add(b).normal();
    }
    if (a.isConstant() || b.isConstant()) {
      return Polynomial.ONE;
    }
    int[] variables = Polynomials.variables(List.of(a, b)).stream().toArray();
    Meter.charge(bulk(a) + bulk(b));
    return run(
        bulk(a) + bulk(b),
        () ->
            from(MultivariateGCD.PolynomialGCD(into(a, variables), into(b, variables)), variables));
  }

  /**
   * The greatest common divisor over the number field of an irreducible polynomial in the variable
   * u, with its denominators cleared.
   */
  public static Polynomial gcd(Polynomial a, Polynomial b, Polynomial minimal, int u) {
    Meter.charge(8 * (bulk(a) + bulk(b)));
    int width = Math.max(u + 1, Math.max(a.width(), b.width()));
    return Stoppable.call(
        () -> {
          var field = Rings.AlgebraicNumberField(number(minimal, u));
          var common =
              MultivariateGCD.PolynomialGCD(over(field, a, u, width), over(field, b, u, width));
          Polynomial sum = Polynomial.ZERO;
          BigInteger denominator = BigInteger.ONE;
          for (var term : common) {
            for (int k = 0; k <= term.coefficient.degree(); k++) {
              var q = term.coefficient.get(k);
              BigInteger below = new BigInteger(q.denominator().toByteArray());
              BigInteger missing = below.divide(below.gcd(denominator));
              denominator = denominator.multiply(missing);
              BigInteger above = new BigInteger(q.numerator().toByteArray());
              int[] exponent = term.exponents.clone();
              exponent[u] = k;
              sum =
                  sum.scale(missing)
                      .add(Polynomial.term(above.multiply(denominator.divide(below)), exponent));
            }
          }
          return sum.normal();
        });
  }

  private static UnivariatePolynomial<Rational<cc.redberry.rings.bigint.BigInteger>> number(
      Polynomial p, int u) {
    var number = UnivariatePolynomial.zero(Rings.Q);
    for (int i = 0; i < p.size(); i++) {
      var value = new cc.redberry.rings.bigint.BigInteger(p.coefficient(i).toByteArray());
      number = number.addMonomial(new Rational<>(Rings.Z, value), p.exponent(i, u));
    }
    return number;
  }

  private static MultivariatePolynomial<
          UnivariatePolynomial<Rational<cc.redberry.rings.bigint.BigInteger>>>
      over(
          Ring<UnivariatePolynomial<Rational<cc.redberry.rings.bigint.BigInteger>>> field,
          Polynomial p,
          int u,
          int width) {
    var sum = MultivariatePolynomial.zero(width, field, MonomialOrder.LEX);
    for (int i = 0; i < p.size(); i++) {
      int[] exponent = p.exponents(i, width);
      exponent[u] = 0;
      sum = sum.add(new Monomial<>(exponent, field.valueOf(number(Polynomials.term(p, i), u))));
    }
    return sum;
  }

  /** The normal resultant of two polynomials that both hold the variable. */
  public static Polynomial resultant(Polynomial a, Polynomial b, int variable) {
    int[] variables = Polynomials.variables(List.of(a, b)).stream().toArray();
    int position = Arrays.binarySearch(variables, variable);
    Meter.charge(bulk(a) * bulk(b));
    return run(
        bulk(a) * bulk(b),
        () ->
            from(
                MultivariateResultants.Resultant(into(a, variables), into(b, variables), position),
                variables));
  }

  /** A measure of how hard a polynomial is for the library. */
  static long bulk(Polynomial p) {
    return (long) p.size() * Polynomials.totalDegree(p) * p.words();
  }

  private static <T> T run(long bulk, Supplier<T> call) {
    return bulk <= SMALL ? Stoppable.quietly(call) : Stoppable.call(call);
  }

  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> into(
      Polynomial p, int[] variables) {
    if (Polynomials.totalDegree(p) > 1 << 14) {
      throw new ArithmeticException("a degree is too large for dense algorithms");
    }
    List<Monomial<cc.redberry.rings.bigint.BigInteger>> terms = new ArrayList<>();
    for (int i = 0; i < p.size(); i++) {
      int[] exponent = new int[variables.length];
      for (int j = 0; j < exponent.length; j++) {
        exponent[j] = p.exponent(i, variables[j]);
      }
      var value = new cc.redberry.rings.bigint.BigInteger(p.coefficient(i).toByteArray());
      terms.add(new Monomial<>(exponent, value));
    }
    return MultivariatePolynomial.create(variables.length, Rings.Z, MonomialOrder.LEX, terms);
  }

  private static Polynomial from(
      MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> p, int[] variables) {
    int[] exponent = new int[variables[variables.length - 1] + 1];
    Terms terms = new Terms(exponent.length, p.size());
    for (Monomial<cc.redberry.rings.bigint.BigInteger> term : p) {
      for (int j = 0; j < variables.length; j++) {
        exponent[variables[j]] = term.exponents[j];
      }
      terms.add(new BigInteger(term.coefficient.toByteArray()), exponent);
    }
    return terms.sum().normal();
  }
}
