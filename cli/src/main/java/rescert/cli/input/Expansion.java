package rescert.cli.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import rescert.cli.input.Expression.Group;
import rescert.cli.input.Expression.Literal;
import rescert.cli.input.Expression.Negative;
import rescert.cli.input.Expression.Power;
import rescert.cli.input.Expression.Product;
import rescert.cli.input.Expression.Reciprocal;
import rescert.cli.input.Expression.Reference;
import rescert.cli.input.Expression.Sum;
import rescert.cli.input.Expression.Word;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Multiplies a script's formulas out, and refuses those that are not polynomials. */
final class Expansion {
  private static final int MAX_GENERATORS = 10_000;

  private record Value(List<RationalPolynomial> polynomials, boolean ideal) {}

  private final Variables variables;
  private final boolean singular;
  private final Arithmetic arithmetic;
  private final List<Value> definitions = new ArrayList<>();

  private Expansion(Variables variables, boolean singular) {
    this.variables = variables;
    this.singular = singular;
    arithmetic = new Arithmetic(variables.width());
  }

  /** Returns the script's polynomials, in order. */
  static List<RationalPolynomial> of(Script script, Variables variables) {
    Expansion expansion = new Expansion(variables, script.singular());
    for (Scope.Definition definition : script.scope().definitions()) {
      expansion.definitions.add(expansion.value(definition.value()));
    }
    List<Expression> results = script.results();
    return expansion.value(new Group(results.get(0).token(), results, true)).polynomials();
  }

  private Value value(Expression expression) {
    if (expression instanceof Reference reference) {
      return definitions.get(reference.definition());
    }
    if (!(expression instanceof Group group)) {
      return new Value(List.of(polynomial(expression)), false);
    }
    List<RationalPolynomial> polynomials = new ArrayList<>();
    boolean ideal = group.ideal();
    for (Expression item : group.items()) {
      Value value = value(item);
      polynomials.addAll(value.polynomials());
      ideal |= value.ideal();
      if (polynomials.size() > MAX_GENERATORS) {
        throw item.token()
            .refuse("the input is past the limit of " + MAX_GENERATORS + " generators");
      }
    }
    return new Value(polynomials, ideal);
  }

  private RationalPolynomial polynomial(Expression expression) {
    Token token = expression.token();
    if (expression instanceof Word word) {
      return monomial(word, 1);
    } else if (expression instanceof Literal) {
      return number(token);
    } else if (expression instanceof Power power) {
      return power(power);
    } else if (expression instanceof Negative negative) {
      RationalPolynomial operand = polynomial(negative.operand());
      return new RationalPolynomial(operand.numerator().negate(), operand.denominator());
    } else if (expression instanceof Reciprocal reciprocal) {
      return reciprocal(token, polynomial(reciprocal.operand()));
    } else if (expression instanceof Sum sum) {
      List<RationalPolynomial> terms = new ArrayList<>();
      for (Expression term : sum.terms()) {
        terms.add(polynomial(term));
      }
      return arithmetic.sum(token, terms);
    } else if (expression instanceof Product product) {
      RationalPolynomial result = polynomial(product.factors().get(0));
      for (Expression factor : product.factors().subList(1, product.factors().size())) {
        result = arithmetic.product(factor.token(), result, polynomial(factor));
      }
      return result;
    }
    Value value = value(expression);
    if (value.ideal()) {
      throw token.refuse(
          "a list or an ideal cannot be part of a formula; list all generators, separated by commas");
    }
    return value.polynomials().get(0);
  }

  private static RationalPolynomial number(Token token) {
    String text = token.text();
    if (text.length() > InputLimits.DIGITS) {
      throw Arithmetic.tooManyDigits(token);
    }
    if (token.isInteger()) {
      return Arithmetic.whole(Polynomial.constant(new BigInteger(text)));
    }
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw Arithmetic.tooManyDigits(token);
    }
    if (Math.abs((long) value.scale()) > InputLimits.DIGITS) {
      throw Arithmetic.tooManyDigits(token);
    }
    value = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    return Arithmetic.constant(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static RationalPolynomial reciprocal(Token token, RationalPolynomial divisor) {
    if (!divisor.numerator().isConstant()) {
      throw token.refuse("division by a variable is not a polynomial; clear the denominator");
    } else if (divisor.numerator().isZero()) {
      throw token.refuse("division by zero");
    }
    return Arithmetic.constant(divisor.denominator(), Arithmetic.numerator(divisor));
  }

  private RationalPolynomial power(Power power) {
    Token token = power.exponent().token();
    RationalPolynomial value = polynomial(power.exponent());
    if (!value.numerator().isConstant()) {
      throw token.refuse("a variable in an exponent is not a polynomial; give it a value");
    } else if (!value.denominator().equals(BigInteger.ONE)) {
      throw token.refuse(
          "a fractional exponent is not a polynomial; an algebraic coefficient is named with --root");
    }
    BigInteger exact = Arithmetic.numerator(value);
    Arithmetic.checkDegree(token, exact.abs().doubleValue());
    int exponent = exact.intValue();
    if (exponent >= 0 && power.base() instanceof Word word) {
      checkBase(word);
      return monomial(word, exponent);
    }
    RationalPolynomial base = polynomial(power.base());
    if (exponent < 0 && !base.numerator().isConstant()) {
      throw token.refuse("a negative exponent is not a polynomial; clear the denominator");
    }
    return arithmetic.power(
        power.token(), exponent < 0 ? reciprocal(token, base) : base, Math.abs(exponent));
  }

  private void checkBase(Word word) {
    List<Piece> factors = variables.meaning(word);
    if (!factors.get(factors.size() - 1).digits().isEmpty()) {
      throw word.token().refuse("a power of " + word.name() + " is ambiguous; add parentheses");
    } else if (singular && (factors.size() > 1 || word.afterNumber())) {
      throw word.token()
          .refuse(
              "this power is ambiguous, since Singular reads 2xy^2 as (2*x*y)^2; write * between the factors");
    }
  }

  /** Returns a word's product, with its last variable raised to a power. */
  private RationalPolynomial monomial(Word word, int lastPower) {
    List<Piece> factors = variables.meaning(word);
    int[] exponents = new int[variables.width()];
    for (int i = 0; i < factors.size(); i++) {
      Piece factor = factors.get(i);
      double power = factor.digits().isEmpty() ? 1 : Double.parseDouble(factor.digits());
      int variable = variables.number(factor.variable());
      double degree = exponents[variable] + power * (i == factors.size() - 1 ? lastPower : 1);
      Arithmetic.checkDegree(word.token(), degree);
      exponents[variable] = (int) degree;
    }
    return Arithmetic.whole(Polynomial.term(BigInteger.ONE, exponents));
  }
}
