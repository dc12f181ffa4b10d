package rescert.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.cli.input.Expression.Reference;
import rescert.cli.input.Scope.Definition;

/**
 * A whole input, parsed: declarations, definitions, and the formulas that it is about.
 *
 * @param variables the variables that were given or declared, in order; none if they are to be
 *     found
 * @param singular whether it is in Singular's language
 * @param scope its definitions and words
 * @param results the formulas to resolve
 */
record Script(List<String> variables, boolean singular, Scope scope, List<Expression> results) {

  /**
   * Parses statements.
   *
   * @param given the variables from outside the text, which win over its declarations
   * @param coefficients the name of the algebraic coefficient, if there is one
   */
  static Script parse(List<List<Token>> statements, List<String> given, List<String> coefficients) {
    Declarations declarations = new Declarations();
    List<List<Token>> formulas = new ArrayList<>();
    for (List<Token> statement : statements) {
      if (Declarations.isDeclaration(statement)) {
        declarations.read(statement);
      } else {
        formulas.add(statement);
      }
    }
    List<String> variables = new ArrayList<>(given.isEmpty() ? declarations.variables() : given);
    if (given.isEmpty()) {
      variables.removeAll(coefficients);
    }
    List<String> known = new ArrayList<>(variables);
    known.addAll(coefficients);
    Scope scope = new Scope(known);
    List<Expression> results = new ArrayList<>();
    Map<String, Integer> lastUses = lastUses(formulas);
    for (int i = 0; i < formulas.size(); i++) {
      List<Token> statement = formulas.get(i);
      boolean usedLater = lastUses.getOrDefault(statement.get(0).text(), 0) > i;
      Heading heading = Heading.of(statement, scope, !variables.isEmpty(), usedLater);
      if (heading == null) {
        results.add(ExpressionParser.parse(new Cursor(statement), scope, false));
      } else {
        scope.define(heading.parseDefinition(scope));
      }
    }
    addUnusedDefinitions(scope, results);
    if (variables.isEmpty() && results.get(0) instanceof Reference reference) {
      variables.addAll(scope.definitions().get(reference.definition()).parameters());
      variables.removeAll(coefficients);
    }
    return new Script(variables, declarations.isSingular(), scope, results);
  }

  /** Returns for each word the number of the last statement that holds it. */
  private static Map<String, Integer> lastUses(List<List<Token>> statements) {
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 1; i < statements.size(); i++) {
      for (Token token : statements.get(i)) {
        uses.put(token.text(), i);
      }
    }
    return uses;
  }

  /** A definition that nothing uses is what the script is about, if there is nothing else. */
  private static void addUnusedDefinitions(Scope scope, List<Expression> results) {
    List<Definition> definitions = scope.definitions();
    List<Expression> unused = new ArrayList<>();
    Definition previous = null;
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      if (scope.isUsed(i)) {
        continue;
      }
      if (!results.isEmpty() || (previous != null && !areEntries(previous, definition))) {
        throw definition
            .token()
            .refuse(
                ("it is unclear whether "
                        + definition.name()
                        + " belongs to the input, which has other")
                    + " polynomials too; keep one, or end with a line such as ideal(f, g)");
      }
      unused.add(new Reference(definition.token(), i));
      previous = definition;
    }
    results.addAll(unused);
    if (results.isEmpty()) {
      throw new InputException("no polynomial was given");
    }
  }

  /** Singular prints an ideal as I[1]=…, I[2]=…. */
  private static boolean areEntries(Definition one, Definition other) {
    String list = one.token().text();
    return other.token().is(list) && !one.name().equals(list) && !one.name().equals(other.name());
  }
}
