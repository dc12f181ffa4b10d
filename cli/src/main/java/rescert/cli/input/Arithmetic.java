package rescert.cli.input;

import java.math.BigInteger;
import java.util.List;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.kernel.algebra.Terms;

/**
 * Arithmetic on rational polynomials within the input limits. A result that is sure to be too large
 * is refused before it is computed. Results are in lowest terms.
 */
final class Arithmetic {
  /** Estimates of size are upper bounds, so they refuse only well past the limit. */
  private static final double SLACK = 10;

  private final int width;
  private double work;

  Arithmetic(int width) {
    this.width = width;
  }

  static RationalPolynomial whole(Polynomial polynomial) {
    return new RationalPolynomial(polynomial, BigInteger.ONE);
  }

  static RationalPolynomial constant(BigInteger numerator, BigInteger denominator) {
    BigInteger signed = denominator.signum() < 0 ? numerator.negate() : numerator;
    return reduced(Polynomial.constant(signed), denominator.abs());
  }

  /** Returns the numerator of a constant. */
  static BigInteger numerator(RationalPolynomial constant) {
    return constant.numerator().isZero() ? BigInteger.ZERO : constant.numerator().coefficient(0);
  }

  RationalPolynomial sum(Token where, List<RationalPolynomial> terms) {
    BigInteger common = BigInteger.ONE;
    for (RationalPolynomial term : terms) {
      if (!term.denominator().equals(BigInteger.ONE)) {
        common = common.divide(common.gcd(term.denominator())).multiply(term.denominator());
        checkBits(where, common.bitLength());
      }
    }
    Terms sum = new Terms(width, terms.size());
    for (RationalPolynomial term : terms) {
      spend(
          where,
          term.numerator().size() * cost(term.numerator().words(), 1 + common.bitLength() / 64));
      Polynomial scaled = term.numerator().scale(common.divide(term.denominator()));
      for (int i = 0; i < scaled.size(); i++) {
        sum.add(scaled.coefficient(i), scaled.exponents(i, width));
      }
    }
    return checked(where, reduced(sum.sum(), common));
  }

  RationalPolynomial product(Token where, RationalPolynomial one, RationalPolynomial other) {
    Polynomial a = one.numerator();
    Polynomial b = other.numerator();
    double pairs = (double) a.size() * b.size();
    double box = 1;
    for (int v = 0; v < width; v++) {
      double degree = (double) a.degree(v) + b.degree(v);
      checkDegree(where, degree);
      box *= degree + 1;
    }
    checkTerms(where, Math.min(pairs, box) / SLACK);
    spend(where, pairs * cost(a.words(), b.words()));
    return checked(where, reduced(a.multiply(b), one.denominator().multiply(other.denominator())));
  }

  RationalPolynomial power(Token where, RationalPolynomial base, int exponent) {
    Polynomial p = base.numerator();
    double box = 1;
    for (int v = 0; v < width; v++) {
      checkDegree(where, (double) p.degree(v) * exponent);
      box *= (double) p.degree(v) * exponent + 1;
    }
    double multisets = 1;
    for (int k = 1; k < p.size() && multisets < box; k++) {
      multisets *= ((double) exponent + k) / k;
    }
    checkTerms(where, Math.min(multisets, box) / SLACK);
    if (p.size() <= 1) {
      int bits = Math.max(numerator(base).abs().bitLength(), base.denominator().bitLength());
      checkBits(where, (bits - 1.0) * exponent);
      long words = 1 + (bits - 1L) * exponent / 64;
      spend(where, cost(words, words));
      return checked(
          where, new RationalPolynomial(p.pow(exponent), base.denominator().pow(exponent)));
    }
    RationalPolynomial result = whole(Polynomial.ONE);
    for (int k = 0; k < exponent; k++) {
      result = product(where, result, base);
    }
    return result;
  }

  /** Returns the work of multiplying two terms whose coefficients have so many words. */
  private double cost(long words, long otherWords) {
    return 0.5 + width / 8.0 + (words + otherWords) / 4.0 + words * (double) otherWords / 32;
  }

  private void spend(Token where, double amount) {
    work += amount;
    if (work > InputLimits.WORK) {
      throw where.refuse(
          "multiplying out is past the size limit of " + InputLimits.WORK + " operations on terms");
    }
  }

  private static RationalPolynomial checked(Token where, RationalPolynomial value) {
    checkTerms(where, value.numerator().size());
    checkBits(
        where, Math.max(64.0 * (value.numerator().words() - 1), value.denominator().bitLength()));
    return value;
  }

  private static void checkTerms(Token where, double terms) {
    if (terms > InputLimits.TERMS) {
      throw where.refuse(
          "multiplied out, this is past the size limit of " + InputLimits.TERMS + " terms");
    }
  }

  private static void checkBits(Token where, double bits) {
    if (bits > InputLimits.BITS) {
      throw tooManyDigits(where);
    }
  }

  static InputException tooManyDigits(Token where) {
    return where.refuse(
        "a coefficient is past the size limit of " + InputLimits.DIGITS + " digits");
  }

  static void checkDegree(Token where, double degree) {
    if (degree > InputLimits.DEGREE) {
      throw where.refuse("a degree is past the exponent limit of " + InputLimits.DEGREE);
    }
  }

  private static RationalPolynomial reduced(Polynomial numerator, BigInteger denominator) {
    BigInteger common = denominator;
    for (int i = 0; i < numerator.size() && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(numerator.coefficient(i));
    }
    if (common.equals(BigInteger.ONE)) {
      return new RationalPolynomial(numerator, denominator);
    }
    Terms divided = new Terms(numerator.width(), numerator.size());
    for (int i = 0; i < numerator.size(); i++) {
      divided.add(
          numerator.coefficient(i).divide(common), numerator.exponents(i, numerator.width()));
    }
    return new RationalPolynomial(divided.sum(), denominator.divide(common));
  }
}
