package rescert.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.input.Expression.Group;
import rescert.cli.input.Scope.Definition;

/**
 * The start of a definition, such as {@code poly f =} or {@code f(x,y) :=}.
 *
 * @param token the name's token
 * @param name the name, with any index
 * @param parameters the variables in its brackets
 * @param ideal whether it is declared as an ideal
 * @param body the statement, at the start of the formula
 */
record Heading(Token token, String name, List<String> parameters, boolean ideal, Cursor body) {
  private static final List<String> TYPES = List.of("poly", "ideal", "number", "int", "def", "let");

  /** The letters that name polynomials and ideals far more often than variables. */
  private static final String USUAL_NAMES = "fghpqFGHPQIJW";

  /**
   * Returns the heading of a statement, or null if it is a formula or an equation.
   *
   * @param complete whether the scope knows all variables
   * @param usedLater whether a later statement holds this one's first word
   */
  static @Nullable Heading of(
      List<Token> statement, Scope scope, boolean complete, boolean usedLater) {
    Cursor cursor = new Cursor(statement);
    Token type = cursor.peek();
    boolean typed = cursor.peek(1).isWord() && TYPES.contains(type.text());
    cursor.skip(typed ? 1 : 0);
    Token token = cursor.peek();
    if (!token.isWord() && !token.is("_")) {
      return null;
    }
    String name = cursor.name();
    List<Token> parameters = parameters(cursor);
    Token sign = cursor.next();
    if (!sign.isAssignment()) {
      return null;
    }
    boolean variable = scope.isDeclared(name) || (!complete && Letters.startsLikeCoordinate(name));
    if (typed || sign.is(":=")) {
      if (scope.isDeclared(name)) {
        throw token.refuse(name + " is a variable, and cannot also name a polynomial");
      }
    } else if (variable
        || (parameters.isEmpty() && !namesFormula(name, cursor, scope, complete, usedLater))) {
      return null;
    }
    if (parameters.isEmpty()) {
      parameters = arrowParameters(cursor);
    }
    return new Heading(token, name, NameList.parse(parameters), typed && type.is("ideal"), cursor);
  }

  /** Decides what is left of "name = …" once the variables and the sure names are dealt with. */
  private static boolean namesFormula(
      String name, Cursor body, Scope scope, boolean complete, boolean usedLater) {
    if (scope.isDefined(name)) {
      return !(body.peek().is("0") && body.peek(1).is(""));
    }
    if (complete) {
      return !scope.isDeclared(name.substring(0, 1)) || usedLater;
    }
    for (int i = 0; !body.peek(i).is(""); i++) {
      if (body.peek(i).is(name)) {
        return false;
      }
    }
    String stem = Letters.stem(name);
    return usedLater
        || stem.length() > 2
        || USUAL_NAMES.contains(stem)
        || stem.equals("eq")
        || (stem.equals("o") && !name.equals(stem))
        || Functions.isIdeal(body.peek().text());
  }

  /** Reads a list of plain names in brackets, if there is one here. */
  private static List<Token> parameters(Cursor cursor) {
    if (!cursor.peek().isOneOf("([")) {
      return List.of();
    }
    List<Token> names = new ArrayList<>();
    int end = 1;
    for (int depth = 1; depth > 0; end++) {
      Token token = cursor.peek(end);
      if (!token.isWord() && !token.isInteger() && !token.isOneOf(",_()[]")) {
        return List.of();
      }
      depth += token.nesting();
      names.add(token);
    }
    Token after = cursor.peek(end);
    if (!after.isAssignment() && !after.is("->")) {
      return List.of();
    }
    cursor.skip(end);
    return names.subList(0, names.size() - 1);
  }

  /** Reads Maple's {@code (x,y) ->}. */
  private static List<Token> arrowParameters(Cursor cursor) {
    if (cursor.peek().isWord() && cursor.peek(1).is("->")) {
      cursor.skip(2);
      return List.of(cursor.peek(-2));
    }
    List<Token> parameters = parameters(cursor);
    if (!parameters.isEmpty() && !cursor.accept("->")) {
      throw cursor.unexpected("'->'");
    }
    return parameters;
  }

  Definition parseDefinition(Scope scope) {
    Group value = ExpressionParser.parse(body, scope, !body.peek(-1).is(":="));
    return new Definition(
        token, name, parameters, new Group(value.token(), value.items(), ideal || value.ideal()));
  }
}
