package rescert.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a list of names, with the ranges x(1..3), x_1..x_3, x1:4 and a..d. */
final class NameList {
  private NameList() {}

  /** Reads the names that a user gave as an option or a field; {@code label} says where. */
  static List<String> parse(String label, String text) {
    List<Token> tokens = Brackets.unwrapped(Lexer.tokens(Source.of(label, text)));
    if (tokens.isEmpty()) {
      throw new InputException(label + " names no variable");
    }
    return parse(tokens);
  }

  static List<String> parse(List<Token> tokens) {
    Set<String> names = new LinkedHashSet<>();
    if (tokens.isEmpty()) {
      return List.of();
    }
    Cursor cursor = new Cursor(tokens);
    while (!cursor.atEnd()) {
      Token first = cursor.peek();
      if (cursor.accept(",") || cursor.accept("\"") || cursor.accept("_")) {
        continue;
      }
      if (!first.isWord()) {
        throw cursor.unexpected("the name of a variable");
      }
      for (String name : item(cursor)) {
        if (!names.add(name)) {
          throw first.refuse("the variable " + name + " is listed twice");
        }
      }
      if (names.size() > InputLimits.VARIABLES) {
        throw first.refuse(tooMany());
      }
    }
    if (names.isEmpty()) {
      throw tokens.get(0).refuse("this list names no variable");
    }
    return List.copyOf(names);
  }

  static String tooMany() {
    return "the input is past the limit of " + InputLimits.VARIABLES + " variables";
  }

  private static List<String> item(Cursor cursor) {
    Token first = cursor.peek();
    String name = cursor.name();
    if (cursor.peek().isOneOf("([") && cursor.peek(2).is("..") && cursor.peek(4).nesting() < 0) {
      List<String> names = range(first, name + "_", cursor.peek(1).text(), cursor.peek(3).text());
      cursor.skip(5);
      return names;
    }
    int digits = name.length();
    while (Letters.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    String prefix = name.substring(0, digits);
    if (cursor.accept(":")) {
      // As in Python, the range starts at 0 and stops short of its end.
      String from = digits == name.length() ? "0" : name.substring(digits);
      List<String> names = range(first, prefix, from, cursor.next().text());
      return names.subList(0, names.size() - 1);
    }
    if (!cursor.accept("..")) {
      return List.of(name);
    }
    String last = cursor.name();
    if (name.length() == 1 && last.length() == 1 && Letters.isLetter(last.charAt(0))) {
      List<String> letters = new ArrayList<>();
      for (char c = name.charAt(0); c <= last.charAt(0) && Letters.isLetter(c); c++) {
        letters.add(String.valueOf(c));
      }
      if (letters.contains(last)) {
        return letters;
      }
    }
    String to = last.startsWith(prefix) ? last.substring(digits) : last;
    return range(first, prefix, name.substring(digits), to);
  }

  static List<String> range(Token where, String prefix, String from, String to) {
    if (!from.matches("[0-9]{1,6}")
        || !to.matches("[0-9]{1,6}")
        || Integer.parseInt(from) > Integer.parseInt(to)) {
      throw where.refuse("this range of variables is not understood; list them one by one");
    }
    List<String> names = new ArrayList<>();
    for (int i = Integer.parseInt(from); i <= Integer.parseInt(to); i++) {
      names.add(prefix + i);
    }
    return names;
  }
}
