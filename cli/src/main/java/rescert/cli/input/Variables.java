package rescert.cli.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.cli.input.Expression.Word;

/** The variables of a script, and what each of its words means in them. */
final class Variables {
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<Piece>> meanings;

  private Variables(
      List<String> names, List<String> coefficients, Map<String, List<Piece>> meanings) {
    this.names = names;
    this.meanings = meanings;
    for (String name : names) {
      numbers.put(name, numbers.size());
    }
    for (String name : coefficients) {
      numbers.put(name, numbers.size());
    }
  }

  /** Reads every word. The algebraic coefficient, if there is one, is numbered after the rest. */
  static Variables of(Script script, List<String> coefficients) {
    Scope scope = script.scope();
    Map<String, List<Piece>> meanings = new HashMap<>();
    List<String> names = script.variables();
    if (names.isEmpty()) {
      names = infer(scope, coefficients, meanings);
    } else {
      DeclaredNames declared = new DeclaredNames(names, coefficients);
      for (Word word : scope.words()) {
        if (!meanings.containsKey(word.name())) {
          meanings.put(word.name(), declared.read(word));
        }
      }
    }
    if (names.size() > InputLimits.VARIABLES) {
      throw new InputException(NameList.tooMany());
    }
    Variables variables = new Variables(names, coefficients, meanings);
    for (Token number : scope.scientificNumbers()) {
      variables.checkScientific(number, !script.variables().isEmpty());
    }
    return variables;
  }

  private static List<String> infer(
      Scope scope, List<String> coefficients, Map<String, List<Piece>> meanings) {
    InferredNames inferred = new InferredNames(scope.words(), coefficients);
    Map<String, String> spellings = new HashMap<>();
    for (String name : coefficients) {
      spellings.put(Letters.key(name), name);
    }
    for (Word word : scope.words()) {
      List<Piece> factors = inferred.read(word);
      meanings.put(word.name(), factors);
      for (Piece factor : factors) {
        String name = factor.variable();
        String other = spellings.put(Letters.key(name), name);
        if (other != null && !other.equals(name)) {
          throw word.token()
              .refuse(
                  other
                      + " and "
                      + name
                      + " may be one variable or two; spell them alike, or list the variables with --vars");
        } else if (scope.isDefined(name)) {
          throw word.token()
              .refuse(
                  name
                      + " is defined elsewhere but stands here as a variable; define it first, and write * around it");
        }
      }
    }
    List<String> names = new ArrayList<>(spellings.values());
    names.removeAll(coefficients);
    names.sort(new ByStemThenIndex());
    return names;
  }

  /** 2e-3 is a number, or else 2·e − 3. */
  private void checkScientific(Token number, boolean declared) {
    String text = number.text();
    String letter = text.contains("e") ? "e" : "E";
    boolean starred = number.source().text().startsWith("*", number.position() + text.length());
    boolean usual = text.contains(".") || text.startsWith("1" + letter) || starred;
    if (numbers.containsKey(letter) || (!declared && !usual)) {
      throw number.refuse(
          text + " may be a number or hold the variable " + letter + "; write *10^ or *" + letter);
    }
  }

  /** Returns the variables in order, without the algebraic coefficient. */
  List<String> names() {
    return names;
  }

  /** Returns the number of variables, with the algebraic coefficient. */
  int width() {
    return numbers.size();
  }

  int number(String name) {
    return numbers.getOrDefault(name, -1);
  }

  List<Piece> meaning(Word word) {
    return meanings.getOrDefault(word.name(), List.of());
  }

  /** Alphabetical, but with x2 before x10. */
  private static final class ByStemThenIndex implements Comparator<String> {
    @Override
    public int compare(String one, String other) {
      int order = Letters.stem(one).compareTo(Letters.stem(other));
      order = order != 0 ? order : Integer.compare(one.length(), other.length());
      return order != 0 ? order : one.compareTo(other);
    }
  }
}
