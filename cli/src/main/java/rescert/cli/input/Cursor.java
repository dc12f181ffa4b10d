package rescert.cli.input;

import java.util.List;

/** A position in the tokens of one statement. */
final class Cursor {
  private final List<Token> tokens;
  private final Token end;
  private int position;

  /** Starts at the first of the tokens, of which there is at least one. */
  Cursor(List<Token> tokens) {
    this.tokens = tokens;
    Token last = tokens.get(tokens.size() - 1);
    Source source = last.source();
    int after = Math.min(last.position() + last.text().length(), source.lineEnd(last.position()));
    end = new Token(Token.Kind.SYMBOL, "", Token.Gap.SPACE, source, after);
  }

  /** Returns the token at an offset from here; outside the statement its text is empty. */
  Token peek(int offset) {
    int index = position + offset;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
  }

  Token peek() {
    return peek(0);
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  void skip(int count) {
    position += count;
  }

  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    position += found ? 1 : 0;
    return found;
  }

  boolean atEnd() {
    return position >= tokens.size();
  }

  /** Reads a word with any indices of the forms x(1), x(1)(2), x[1,2] and x[[1]]. */
  String name() {
    StringBuilder name = new StringBuilder(next().text());
    for (int length = indexLength(); length > 0; length = indexLength()) {
      for (int i = 0; i < length; i++) {
        Token token = next();
        name.append(token.isNumber() ? "_" + token.text() : "");
      }
    }
    return name.toString();
  }

  private int indexLength() {
    if (!peek().isOneOf("([") || peek().gap() != Token.Gap.NONE) {
      return 0;
    }
    int brackets = peek().is("[") && peek(1).is("[") ? 2 : 1;
    int last = brackets;
    while (peek(last).isInteger() && peek(last + 1).is(",")) {
      last += 2;
    }
    String closer = peek().is("(") ? ")" : "]";
    boolean closed = peek(last + 1).is(closer) && peek(last + brackets).is(closer);
    return peek(last).isInteger() && closed ? last + brackets + 1 : 0;
  }

  /** Returns the refusal of the token here, when something else was expected. */
  InputException unexpected(String expected) {
    Token token = peek();
    if (atEnd()) {
      return token.refuse("the text ends where " + expected + " is expected");
    } else if (token.is(String.valueOf(TextDecoder.UNREADABLE))) {
      return token.refuse("these bytes are not UTF-8; save the text as UTF-8");
    } else if (token.is("...") || token.is("..")) {
      return token.refuse("dots are not a polynomial; write out every term");
    }
    int first = token.text().codePointAt(0);
    String code = first > ' ' && first < 127 ? "" : String.format(" (U+%04X)", first);
    return token.refuse("unexpected '" + token.text() + "'" + code + "; expected " + expected);
  }
}
