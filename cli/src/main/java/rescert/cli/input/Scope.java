package rescert.cli.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.cli.input.Expression.Literal;
import rescert.cli.input.Expression.Reference;
import rescert.cli.input.Expression.Word;

/** The names met while a script is parsed: its definitions, and the words left for variables. */
final class Scope {
  /**
   * A named formula.
   *
   * @param token where the name stands
   * @param name the name, with any index
   * @param parameters the names in its brackets, as in f(x,y)
   * @param value the formula
   */
  record Definition(Token token, String name, List<String> parameters, Expression value) {}

  private final Set<String> declared;
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Integer> latest = new HashMap<>();
  private final BitSet used = new BitSet();
  private final List<Word> words = new ArrayList<>();
  private final List<Token> scientific = new ArrayList<>();

  /** Takes the names that are known to be variables or coefficients. */
  Scope(Collection<String> declared) {
    this.declared = new HashSet<>();
    for (String name : declared) {
      this.declared.add(Letters.key(name));
    }
  }

  boolean isDeclared(String name) {
    return !declared.isEmpty() && declared.contains(Letters.key(name));
  }

  boolean isDefined(String name) {
    return latest.containsKey(name);
  }

  boolean isKnown(String name) {
    return isDeclared(name) || isDefined(name);
  }

  /**
   * Tells whether the name before an = is a variable; its right side has the words from here on.
   */
  boolean isSurelyVariable(String name, int firstWord) {
    for (Word word : words.subList(firstWord, words.size())) {
      if (word.name().equals(name)) {
        return true;
      }
    }
    return isDeclared(name)
        || Letters.startsLikeCoordinate(name)
        || (name.length() > 1 && !declared.isEmpty());
  }

  void define(Definition definition) {
    latest.put(definition.name(), definitions.size());
    definitions.add(definition);
  }

  /** Returns what a word stands for. A defined f may be followed by its own parameters. */
  Expression use(Word word, Cursor cursor) {
    Integer number = latest.get(word.name());
    if (number == null) {
      words.add(word);
      return word;
    }
    if (word.looksCalled()) {
      List<String> parameters = definitions.get(number).parameters();
      for (String parameter : parameters) {
        if (cursor.peek().isOneOf("([,") && cursor.peek(1).is(parameter)) {
          cursor.skip(2);
        } else {
          throw substitution(word);
        }
      }
      if (parameters.isEmpty() || cursor.next().nesting() >= 0) {
        throw substitution(word);
      }
    }
    used.set(number);
    return new Reference(word.token(), number);
  }

  private static InputException substitution(Word word) {
    return word.token()
        .refuse(
            "substituting into "
                + word.name()
                + " is not supported; for a product, write * before the bracket");
  }

  Expression literal(Token number) {
    if (number.text().indexOf('e') >= 0 || number.text().indexOf('E') >= 0) {
      scientific.add(number);
    }
    return new Literal(number);
  }

  List<Definition> definitions() {
    return definitions;
  }

  boolean isUsed(int definition) {
    return used.get(definition);
  }

  List<Word> words() {
    return words;
  }

  /** Returns the numbers such as 2e-3, which could also hold a variable e. */
  List<Token> scientificNumbers() {
    return scientific;
  }
}
