package rescert.cli.input;

import java.util.ArrayList;
import java.util.List;

/** Takes apart lists of tokens that are not formulas: declarations, names and points. */
final class Brackets {
  private Brackets() {}

  /** Splits at the commas outside brackets. */
  static List<List<Token>> items(List<Token> tokens) {
    List<List<Token>> items = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0 && tokens.get(i).is(",")) {
        items.add(tokens.subList(from, i));
        from = i + 1;
      }
    }
    items.add(tokens.subList(from, tokens.size()));
    return items;
  }

  /** Removes one pair of brackets, if it holds all the rest and that is not nothing. */
  static List<Token> unwrapped(List<Token> tokens) {
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth <= 0) {
        return i > 1 && i == tokens.size() - 1 ? tokens.subList(1, i) : tokens;
      }
    }
    return tokens;
  }
}
