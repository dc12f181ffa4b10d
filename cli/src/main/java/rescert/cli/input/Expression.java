package rescert.cli.input;

import java.util.List;

/** A formula as it was written. Its words get their meaning once the whole input is known. */
sealed interface Expression {
  /** Returns the token that a refusal of this formula points at. */
  Token token();

  record Literal(Token token) implements Expression {}

  /**
   * Letters without a gap: a variable, or a product such as xy or x2y.
   *
   * @param token the word
   * @param name its text, with any index in brackets joined on
   * @param next the token after the word itself
   * @param afterNumber whether a number stands directly before it
   */
  record Word(Token token, String name, Token next, boolean afterNumber) implements Expression {
    boolean isIndexedByParentheses() {
      return next.is("(") && !name.equals(token.text());
    }

    boolean looksCalled() {
      return next.isOneOf("([") && next.gap() == Token.Gap.NONE && name.equals(token.text());
    }
  }

  /** The value of the script's definition with this number. */
  record Reference(Token token, int definition) implements Expression {}

  record Negative(Token token, Expression operand) implements Expression {}

  record Reciprocal(Token token, Expression operand) implements Expression {}

  record Sum(Token token, List<Expression> terms) implements Expression {}

  record Product(Token token, List<Expression> factors) implements Expression {}

  /** A power. Of a bare {@link Word} it raises only the last variable. */
  record Power(Token token, Expression base, Expression exponent) implements Expression {}

  /** The generators of an ideal, or else one formula that was in brackets. */
  record Group(Token token, List<Expression> items, boolean ideal) implements Expression {}
}
