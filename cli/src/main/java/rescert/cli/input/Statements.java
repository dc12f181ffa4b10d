package rescert.cli.input;

import java.util.ArrayList;
import java.util.List;

/** Cuts tokens into statements, at semicolons and at the line ends that finish an expression. */
final class Statements {
  private final List<List<Token>> statements = new ArrayList<>();
  private List<Token> current = new ArrayList<>();
  private boolean assigns;
  private boolean wrapped;

  private Statements() {}

  /** Returns the statements, none of them empty, without prompts and final punctuation. */
  static List<List<Token>> of(List<Token> tokens) {
    Statements splitter = new Statements();
    if (!tokens.isEmpty()) {
      splitter.split(new Cursor(tokens));
    }
    return splitter.statements;
  }

  private void split(Cursor cursor) {
    int depth = 0;
    while (!cursor.atEnd()) {
      if (depth == 0 && cursor.peek().gap() == Token.Gap.LINE && startsAnew(cursor)) {
        finish();
      }
      if (current.isEmpty() && skipPrompt(cursor)) {
        continue;
      }
      Token token = cursor.next();
      boolean endsLine = cursor.atEnd() || cursor.peek().gap() == Token.Gap.LINE;
      boolean mapleColon =
          token.is(":")
              && (endsLine || assigns || (!current.isEmpty() && current.get(0).is("with")));
      if (depth == 0 && (token.isOneOf(";∈") || mapleColon)) {
        finish();
      } else if (!(token.is(".") && endsLine) && !(token.is(",") && cursor.atEnd())) {
        current.add(token);
        assigns |= token.isAssignment();
        depth = Math.max(0, depth + token.nesting());
      }
    }
    finish();
  }

  /** Decides whether the line that starts at the cursor is a new statement. */
  private boolean startsAnew(Cursor cursor) {
    if (current.isEmpty() || cursor.peek(-2).is("import")) {
      return true;
    }
    Token before = cursor.peek(-1);
    Token token = cursor.peek();
    if (before.isOneOf("+-*/^,=<") || before.is(":=") || before.is("==") || before.is("->")) {
      wrapped |= before.isOneOf("+-");
      return false;
    }
    if (Declarations.isDeclaration(current)) {
      return !token.is(",");
    }
    if (token.isOneOf("+*/^,=>;") || token.is("==")) {
      wrapped |= token.is("+");
      return false;
    }
    if (token.is("-")) {
      Token first = current.get(0);
      boolean named = assigns && first.isWord() && !Letters.startsLikeCoordinate(first.text());
      if (named || wrapped || indentation(token) > indentation(first)) {
        return false;
      }
      throw token.refuse(
          "this line may continue the one above or be a new generator; end the line above with the"
              + " minus sign to continue it, or with a comma to start a generator");
    }
    if (current.get(0).isInteger()
        && current.get(current.size() - 1).isInteger()
        && onlyIntegers()) {
      throw current
          .get(0)
          .refuse(
              "a line of bare numbers may be exponents printed above their variables; write them with"
                  + " ^ (toString in Macaulay2, lprint in Maple)");
    }
    return true;
  }

  private boolean onlyIntegers() {
    return current.stream().allMatch(Token::isInteger);
  }

  private static int indentation(Token token) {
    return token.position() - token.source().lineStart(token.position());
  }

  /** Skips "sage:", "i1 :", "In[1]:=" or a label such as "C:", and Macaulay2's lines of types. */
  private static boolean skipPrompt(Cursor cursor) {
    Token word = cursor.peek();
    if ((word.is("In") || word.is("Out")) && cursor.peek(1).is("[") && cursor.peek(3).is("]")) {
      cursor.skip(cursor.peek(4).isAssignment() || cursor.peek(4).is(":") ? 5 : 4);
      return true;
    }
    if (!word.isWord()
        || !cursor.peek(1).is(":")
        || cursor.peek(2).gap() == Token.Gap.NONE
        || "xyz".indexOf(word.text().charAt(0)) >= 0) {
      return false;
    }
    cursor.skip(2);
    while (word.text().matches("o[0-9]+")
        && !cursor.atEnd()
        && cursor.peek().gap() != Token.Gap.LINE) {
      cursor.next();
    }
    return true;
  }

  private void finish() {
    if (!current.isEmpty()) {
      statements.add(current);
      current = new ArrayList<>();
    }
    assigns = false;
    wrapped = false;
  }
}
