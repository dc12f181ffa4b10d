package rescert.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that a script declares, by a ring or as symbols, in any of the usual systems. */
final class Declarations {
  private final Set<String> variables = new LinkedHashSet<>();
  private boolean singular;

  /** Tells whether a statement sets the scene, and holds no polynomial. */
  static boolean isDeclaration(List<Token> statement) {
    Cursor cursor = new Cursor(statement);
    return switch (cursor.peek().text()) {
      case "ring", "qring", "from", "import", "using", "syms" -> cursor.peek(1).isWord();
      case "with", "option", "LIB", "loadPackage", "needsPackage" -> cursor.peek(1).isOneOf("(\"");
      case "restart" -> statement.size() == 1;
      default -> maker(statement) >= 0;
    };
  }

  /** Returns where the statement's value starts with a field, a ring or symbols, or -1. */
  private static int maker(List<Token> statement) {
    Cursor cursor = new Cursor(statement);
    int value = 0;
    while (value < statement.size() && !cursor.peek(value).isAssignment()) {
      value++;
    }
    for (int at : new int[] {0, value + 1}) {
      int name = at + (cursor.peek(at + 1).is(".") ? 2 : cursor.peek(at).is("(") ? 1 : 0);
      if (isMaker(cursor.peek(name).text()) && cursor.peek(name + 1).isOneOf("([{/")) {
        return name;
      }
    }
    return -1;
  }

  private static boolean isMaker(String word) {
    return switch (word) {
      case "QQ",
          "ZZ",
          "RR",
          "CC",
          "QQbar",
          "PolynomialRing",
          "polynomial_ring",
          "PowerSeriesRing" ->
          true;
      default -> makesSymbols(word) || isFiniteField(word) || isNumberField(word);
    };
  }

  private static boolean makesSymbols(String word) {
    return word.equals("symbols") || word.equals("Symbol") || word.equals("var");
  }

  private static boolean isFiniteField(String word) {
    return word.equals("GF") || word.equals("FiniteField") || word.equals("Zmod");
  }

  private static boolean isNumberField(String word) {
    return word.equals("NumberField") || word.equals("QuadraticField") || word.equals("toField");
  }

  /** Returns the declared variables in their order; none if nothing was declared. */
  List<String> variables() {
    return List.copyOf(variables);
  }

  /** Tells whether the script is Singular's, where 2xy^2 means (2xy)^2. */
  boolean isSingular() {
    return singular;
  }

  void read(List<Token> statement) {
    Token first = statement.get(0);
    int maker = maker(statement);
    if (first.is("qring")) {
      throw quotientRing(first);
    } else if (first.is("syms")) {
      variables.addAll(NameList.parse(statement.subList(1, statement.size())));
    } else if (maker >= 0) {
      checkCoefficients(statement);
      if (!makesSymbols(statement.get(maker).text())) {
        variables.clear();
      }
      variables.addAll(names(statement, maker));
    } else if (first.is("ring")) {
      readSingularRing(statement);
    }
    singular |= first.is("ring");
  }

  private void readSingularRing(List<Token> statement) {
    List<List<Token>> parts =
        Brackets.items(statement.subList(Math.min(3, statement.size()), statement.size()));
    if (parts.size() < 2 || parts.get(0).isEmpty()) {
      throw statement
          .get(0)
          .refuse(
              "Singular's default ring has characteristic 32003, and only characteristic 0 is"
                  + " supported; write ring r = 0,(x,y,z),ds;");
    }
    checkCoefficients(statement);
    List<Token> field = Brackets.unwrapped(parts.get(0));
    Token kind = field.get(0);
    if (kind.isNumber() && !kind.is("0")) {
      throw characteristic(kind);
    } else if (kind.is("integer") && field.size() > 2) {
      throw characteristic(field.get(2));
    }
    variables.clear();
    variables.addAll(NameList.parse(Brackets.unwrapped(parts.get(1))));
  }

  private static void checkCoefficients(List<Token> statement) {
    for (Cursor cursor = new Cursor(statement); !cursor.atEnd(); cursor.next()) {
      Token token = cursor.peek();
      boolean residues = token.is("Integers") && cursor.peek(2).isNumber();
      if (isFiniteField(token.text()) || residues || (token.is("ZZ") && cursor.peek(1).is("/"))) {
        throw characteristic(cursor.peek(cursor.peek(1).isNumber() ? 1 : 2));
      } else if (isNumberField(token.text())) {
        throw token.refuse(
            "give an algebraic coefficient by its minimal polynomial instead: --root \"a^2-2\"");
      } else if (token.is("/") || token.is("quotient") || token.is("quo")) {
        throw quotientRing(token);
      }
    }
  }

  private static InputException characteristic(Token number) {
    return number.refuse(
        "the ring has characteristic "
            + number.text()
            + ", and only characteristic 0 is supported");
  }

  private static InputException quotientRing(Token token) {
    return token.refuse("a quotient ring is not supported: the ambient space must be smooth");
  }

  /** Takes the names from {@code R.<x,y>}, or else from quotes, or else from brackets. */
  private static List<String> names(List<Token> statement, int maker) {
    List<Token> listed = new ArrayList<>();
    Cursor cursor = new Cursor(statement);
    String count = "1";
    boolean inside = false;
    boolean keyword = false;
    for (int i = 0; i < statement.size(); i++) {
      Token token = cursor.peek(i);
      if (i < maker && token.is(">")) {
        return NameList.parse(listed);
      } else if (i < maker ? token.is("<") : token.is("\"")) {
        inside = !inside;
        keyword = cursor.peek(i - 1).is("=") && !cursor.peek(i - 2).is("names");
      } else if (inside && !keyword) {
        listed.add(token);
      } else if (i > maker && token.isInteger()) {
        count = token.text();
      }
    }
    if (listed.size() == 1 && listed.get(0).isWord() && !count.equals("1")) {
      List<String> names = NameList.range(listed.get(0), listed.get(0).text(), "0", count);
      return names.subList(0, names.size() - 1);
    }
    if (listed.isEmpty() && cursor.peek(maker + 1).isOneOf("[{") && statement.size() > maker + 3) {
      List<Token> inner =
          Brackets.unwrapped(Brackets.unwrapped(statement.subList(maker + 1, statement.size())));
      for (List<Token> item : Brackets.items(inner)) {
        if (item.size() == 1 || (item.size() > 1 && !item.get(1).is("=>"))) {
          listed.addAll(item);
        }
      }
    }
    return NameList.parse(listed);
  }
}
