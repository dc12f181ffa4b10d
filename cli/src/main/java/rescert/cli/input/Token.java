package rescert.cli.input;

/**
 * A number, a word or a symbol, in one spelling whichever notation it came from.
 *
 * @param kind which of the three it is
 * @param text its standard spelling; a subscript is part of its word, as in {@code x_12}
 * @param gap what separates it from the token before
 * @param source the text it is from
 * @param position where it starts in that text
 */
record Token(Kind kind, String text, Gap gap, Source source, int position) {
  enum Kind {
    NUMBER,
    WORD,
    SYMBOL
  }

  enum Gap {
    NONE,
    SPACE,
    LINE
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  boolean isInteger() {
    return isNumber() && Letters.digitsEnd(text, 0) == text.length();
  }

  /** Tells whether this is a symbol of one character, and among the given ones. */
  boolean isOneOf(String symbols) {
    return kind == Kind.SYMBOL && text.length() == 1 && symbols.contains(text);
  }

  boolean isAssignment() {
    return is("=") || is(":=");
  }

  /** Returns by how much this changes the depth of brackets. */
  int nesting() {
    return isOneOf("([{") ? 1 : isOneOf(")]}") ? -1 : 0;
  }

  InputException refuse(String cause) {
    return source.refuse(position, cause);
  }
}
