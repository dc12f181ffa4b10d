package rescert.cli.input;

import java.util.ArrayList;
import java.util.List;
import rescert.cli.input.Expression.Word;

/** Reads words when all variables are known: a word must spell a product of them in one way. */
final class DeclaredNames {
  private final List<String> variables;
  private final List<String> names;
  private final boolean shortForm;

  DeclaredNames(List<String> variables, List<String> coefficients) {
    this.variables = variables;
    names = new ArrayList<>(variables);
    names.addAll(coefficients);
    boolean letters = true;
    for (String name : variables) {
      letters &= name.length() == 1;
    }
    // As in Singular, x2 is a power only if no variable could be mistaken for it.
    shortForm = letters;
  }

  List<Piece> read(Word word) {
    String name = word.name();
    if (names.contains(name)) {
      return List.of(new Piece(name, ""));
    }
    List<Piece> factors = split(word, name, names, shortForm);
    if (factors.isEmpty()) {
      List<String> keys = new ArrayList<>();
      for (String known : names) {
        keys.add(Letters.key(known));
      }
      factors = split(word, Letters.key(name), keys, false);
    }
    if (factors.isEmpty()) {
      String stem = Letters.stem(name);
      String cause =
          word.looksCalled() && stem.length() > 2
              ? name + "(...) is not a polynomial"
              : name + " is not among the variables " + String.join(", ", variables);
      boolean product = word.isIndexedByParentheses() && names.contains(stem);
      throw word.token()
          .refuse(cause + (product ? "; for a product, write * before the bracket" : ""));
    }
    return factors;
  }

  /** Returns the one way to spell a text, or no factors if there is none. */
  private List<Piece> split(Word word, String text, List<String> spellings, boolean exponents) {
    int[] ways = new int[text.length() + 1];
    int[] choice = new int[text.length()];
    ways[text.length()] = 1;
    for (int from = text.length() - 1; from >= 0; from--) {
      for (int k = 0; k < spellings.size(); k++) {
        if (text.startsWith(spellings.get(k), from)) {
          int end = end(text, from + spellings.get(k).length(), exponents);
          choice[from] = ways[end] > 0 ? k : choice[from];
          ways[from] = Math.min(2, ways[from] + ways[end]);
        }
      }
    }
    if (ways[0] > 1) {
      throw word.token()
          .refuse(word.name() + " can be read in two ways; write * between the variables");
    }
    List<Piece> factors = new ArrayList<>();
    for (int from = 0; ways[0] > 0 && from < text.length(); ) {
      int nameEnd = from + spellings.get(choice[from]).length();
      int end = end(text, nameEnd, exponents);
      factors.add(new Piece(names.get(choice[from]), text.substring(nameEnd, end)));
      from = end;
    }
    return factors;
  }

  private static int end(String text, int nameEnd, boolean exponents) {
    return exponents ? Letters.digitsEnd(text, nameEnd) : nameEnd;
  }
}
