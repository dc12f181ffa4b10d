package rescert.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.input.Expression.Group;
import rescert.cli.input.Expression.Literal;
import rescert.cli.input.Expression.Negative;
import rescert.cli.input.Expression.Power;
import rescert.cli.input.Expression.Product;
import rescert.cli.input.Expression.Reciprocal;
import rescert.cli.input.Expression.Sum;
import rescert.cli.input.Expression.Word;

/** Parses one statement by recursive descent: lists, equations, sums, products, powers. */
final class ExpressionParser {
  private static final String OPENERS = "([{<\"";
  private static final String CLOSERS = ")]}>\"";

  private final Cursor cursor;
  private final Scope scope;
  private final boolean assigned;
  private int depth;

  private ExpressionParser(Cursor cursor, Scope scope, boolean assigned) {
    this.cursor = cursor;
    this.scope = scope;
    this.assigned = assigned;
  }

  /**
   * Parses the rest of a statement.
   *
   * @param assigned whether it follows {@code name =}, so that a second = is unclear
   */
  static Group parse(Cursor cursor, Scope scope, boolean assigned) {
    Token first = cursor.peek();
    List<Expression> items = new ExpressionParser(cursor, scope, assigned).list("");
    if (cursor.peek().isOneOf(")]}")) {
      throw cursor.peek().refuse("this '" + cursor.peek().text() + "' closes nothing");
    } else if (!cursor.atEnd()) {
      throw cursor.unexpected("an operator");
    }
    return new Group(first, items, items.size() > 1);
  }

  private List<Expression> list(String closer) {
    List<Expression> items = new ArrayList<>();
    items.add(equation());
    while (cursor.peek().is(",")) {
      if (closer.isEmpty()) {
        refuseDecimalComma();
      }
      cursor.next();
      if (!closer.isEmpty() && !closer.equals("\"") && cursor.peek().is(closer)) {
        break;
      }
      items.add(equation());
    }
    return items;
  }

  private void refuseDecimalComma() {
    Token after = cursor.peek(1);
    boolean exponent = cursor.peek(-2).isOneOf("^/");
    if (cursor.peek(-1).isInteger()
        && !exponent
        && after.isNumber()
        && after.gap() == Token.Gap.NONE) {
      throw cursor
          .peek()
          .refuse(
              "this comma may be part of a number or separate two generators; write a decimal point,"
                  + " or put a space after the comma");
    }
  }

  private Expression equation() {
    Token first = cursor.peek();
    boolean lone = first.isWord() && cursor.peek(1).is("=");
    Expression left = sum();
    Token sign = cursor.peek();
    if (!cursor.accept("=") && !cursor.accept("==")) {
      return left;
    }
    int wordsBefore = scope.words().size();
    Expression right = sum();
    boolean zero = right instanceof Literal && (right.token().is("0") || right.token().is("0."));
    if (sign.is("=") && assigned && !zero) {
      throw sign.refuse("a second = is unclear; write one polynomial, or a list of generators");
    }
    if (lone && left instanceof Word && !scope.isSurelyVariable(first.text(), wordsBefore)) {
      String name = first.text();
      throw first.refuse(
          (name + " may be a variable or the polynomial's name; list the variables with --vars,")
              + (" or write == for an equation, or leave out '" + name + " ='"));
    }
    return new Sum(sign, List.of(left, new Negative(sign, right)));
  }

  private Expression sum() {
    List<Expression> terms = new ArrayList<>();
    do {
      terms.add(product());
    } while (cursor.peek().isOneOf("+-"));
    return terms.size() == 1 ? terms.get(0) : new Sum(terms.get(0).token(), terms);
  }

  private Expression product() {
    List<Expression> factors = new ArrayList<>();
    factors.add(signed());
    while (true) {
      Token token = cursor.peek();
      if (cursor.accept("*")) {
        factors.add(signed());
      } else if (cursor.accept("/")) {
        factors.add(new Reciprocal(token, signed()));
      } else if (token.isNumber()) {
        throw token.refuse(
            "an operator is missing before "
                + token.text()
                + "; write ^ for a power, * for a product");
      } else if (!token.isWord() && !token.isOneOf("([{") && !token.text().startsWith("\\")) {
        return factors.size() == 1 ? factors.get(0) : new Product(factors.get(0).token(), factors);
      } else if (token.gap() == Token.Gap.LINE) {
        throw token.refuse("an operator or a comma is missing before this line");
      } else {
        factors.add(power());
      }
    }
  }

  private Expression signed() {
    Token first = cursor.peek();
    return isNegated() ? new Negative(first, power()) : power();
  }

  /** Reads any signs, and tells whether they amount to a minus. */
  private boolean isNegated() {
    boolean negative = false;
    while (cursor.peek().isOneOf("+-")) {
      negative ^= cursor.next().is("-");
    }
    return negative;
  }

  private Expression power() {
    Expression base = primary();
    Token caret = cursor.peek();
    if (!cursor.accept("^")) {
      return base;
    }
    Token first = cursor.peek();
    Expression exponent = isNegated() ? new Negative(first, primary()) : primary();
    if (cursor.peek().is("^")) {
      throw cursor
          .peek()
          .refuse("a power of a power is ambiguous; add parentheses, as in (x^2)^3 or x^(2^3)");
    }
    return new Power(caret, base, exponent);
  }

  private Expression primary() {
    Token token = cursor.peek();
    if (token.isNumber()) {
      return scope.literal(cursor.next());
    } else if (token.isWord()) {
      return word();
    } else if (token.isOneOf(OPENERS)) {
      List<Expression> items = bracketed();
      return new Group(token, items, items.size() > 1 || token.is("<"));
    } else if (cursor.accept("\\frac")) {
      return fraction(token);
    } else if (token.is("\\sqrt")) {
      throw notPolynomial(token, "sqrt");
    }
    throw cursor.unexpected("a number, a variable or '('");
  }

  private List<Expression> bracketed() {
    Token opener = cursor.next();
    descend(opener);
    String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(opener.text())));
    List<Expression> items = list(closer);
    if (!cursor.accept(closer)) {
      boolean unclosed = cursor.atEnd() || cursor.peek().isOneOf(")]};");
      String what = opener.is("(") ? "parenthesis" : "'" + opener.text() + "'";
      throw unclosed
          ? opener.refuse("unclosed " + what + ": its '" + closer + "' is missing")
          : cursor.unexpected("an operator or '" + closer + "'");
    }
    depth--;
    return items;
  }

  private void descend(Token opener) {
    if (++depth > InputLimits.NESTING) {
      throw opener.refuse("brackets are past the nesting limit of " + InputLimits.NESTING);
    }
  }

  private Expression fraction(Token command) {
    Token digits = cursor.peek();
    if (digits.isInteger() && digits.text().length() == 2) {
      cursor.next();
      return quotient(command, digit(digits, 0), digit(digits, 1));
    }
    Expression numerator = fractionPart();
    return quotient(command, numerator, fractionPart());
  }

  private Expression fractionPart() {
    if (!cursor.peek().is("{")
        && !(cursor.peek().isInteger() && cursor.peek().text().length() == 1)) {
      throw cursor.unexpected("'{'");
    }
    return primary();
  }

  private static Expression digit(Token digits, int index) {
    String digit = digits.text().substring(index, index + 1);
    return new Literal(
        new Token(digits.kind(), digit, digits.gap(), digits.source(), digits.position() + index));
  }

  private static Expression quotient(Token token, Expression numerator, Expression denominator) {
    return new Product(token, List.of(numerator, new Reciprocal(token, denominator)));
  }

  private Expression word() {
    Token token = cursor.peek();
    if (!scope.isKnown(token.text())) {
      if (Functions.isNotPolynomial(token.text())) {
        throw notPolynomial(token, token.text());
      }
      Expression call = call();
      if (call != null) {
        return call;
      }
    }
    boolean afterNumber = cursor.peek(-1).isNumber() && token.gap() == Token.Gap.NONE;
    Token next = cursor.peek(1);
    return scope.use(new Word(token, cursor.name(), next, afterNumber), cursor);
  }

  /** Reads a call of a function that builds a polynomial or an ideal, if there is one here. */
  private @Nullable Expression call() {
    if (cursor.peek(1).is(".") && Functions.isIdeal(cursor.peek(2).text())) {
      cursor.skip(2);
    }
    Token token = cursor.peek();
    String name = token.text();
    if (!cursor.peek(1).isOneOf(OPENERS)) {
      return null;
    }
    if (Functions.isIdeal(name)) {
      cursor.next();
      if (cursor.peek(2).is("|")) {
        return magmaIdeal(token);
      }
      return new Group(token, bracketed(), true);
    }
    boolean sympyInteger = name.equals("S") && cursor.peek(2).isInteger() && cursor.peek(4).is("/");
    if (Functions.isIdentity(name) || sympyInteger) {
      return new Group(token, arguments(1), false);
    }
    return switch (name) {
      case "Poly" -> sympyPoly(token);
      case "Subscript" -> subscript(token);
      case "Plus" -> new Sum(token, arguments(0));
      case "Times" -> new Product(token, arguments(0));
      case "Rational", "Eq", "Power", "pow" -> binary(token, arguments(2));
      default -> null;
    };
  }

  /** Reads a function's name and so many arguments; 0 stands for any number. */
  private List<Expression> arguments(int count) {
    Token function = cursor.next();
    List<Expression> arguments = bracketed();
    if (count > 0 && arguments.size() != count) {
      throw function.refuse(function.text() + " is understood only with " + count + " argument(s)");
    }
    return arguments;
  }

  private static Expression binary(Token function, List<Expression> arguments) {
    Expression left = new Group(function, arguments.subList(0, 1), false);
    Expression right = arguments.get(1);
    return switch (function.text()) {
      case "Rational" -> quotient(function, left, right);
      case "Eq" -> new Sum(function, List.of(left, new Negative(function, right)));
      default -> new Power(function, left, right);
    };
  }

  /** Reads Magma's {@code ideal<R | f, g>}, from its bracket on. */
  private Expression magmaIdeal(Token function) {
    descend(function);
    cursor.skip(3);
    List<Expression> items = list(">");
    if (!cursor.accept(">")) {
      throw cursor.unexpected("an operator or '>'");
    }
    depth--;
    return new Group(function, items, true);
  }

  /** Reads SymPy's {@code Poly(f, x, y, domain='QQ')}. Other keywords may change the field. */
  private Expression sympyPoly(Token function) {
    descend(function);
    cursor.skip(2);
    Expression polynomial = sum();
    while (cursor.peek().isOneOf(",=\"") || cursor.peek().isWord()) {
      Token token = cursor.next();
      if (token.is("modulus") || token.is("GF") || token.is("FF")) {
        throw token.refuse("only characteristic 0 is supported");
      }
    }
    if (!cursor.accept(")")) {
      throw cursor.unexpected("')'");
    }
    depth--;
    return new Group(function, List.of(polynomial), false);
  }

  /** Reads Mathematica's {@code Subscript[x, 1]}. */
  private Expression subscript(Token function) {
    cursor.skip(2);
    if (!cursor.peek().isWord()) {
      throw cursor.unexpected("a letter");
    }
    StringBuilder name = new StringBuilder(cursor.next().text());
    while (cursor.peek().is(",") && cursor.peek(1).isInteger()) {
      name.append('_').append(cursor.peek(1).text());
      cursor.skip(2);
    }
    if (!cursor.accept("]")) {
      throw cursor.unexpected("an index or ']'");
    }
    return scope.use(new Word(function, name.toString(), cursor.peek(-1), false), cursor);
  }

  private static InputException notPolynomial(Token token, String function) {
    boolean radical = List.of("sqrt", "cbrt", "rootof").contains(function.toLowerCase(Locale.ROOT));
    return token.refuse(
        function
            + " is not a polynomial; "
            + (radical
                ? "for a coefficient such as the root of 2, write a and add --root \"a^2-2\""
                : "give a Taylor polynomial of high enough degree instead"));
  }
}
