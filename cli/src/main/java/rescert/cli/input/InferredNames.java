package rescert.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.cli.input.Expression.Word;

/**
 * Reads words when no variables were given. It follows the habits of mathematical writing, and
 * refuses wherever two readings are likely.
 */
final class InferredNames {
  private static final String ASK = "; list the variables with --vars";

  private final List<String> coefficients;
  private final Set<String> alone = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** The letters for which the text shows that a number after them is an index. */
  private final Set<String> indexed = new HashSet<>();

  private final Set<String> bare = new HashSet<>();

  InferredNames(List<Word> words, List<String> coefficients) {
    this.coefficients = coefficients;
    alone.addAll(coefficients);
    String previous = "";
    for (Word word : words) {
      List<String> pieces = pieces(word);
      if (pieces.size() == 1) {
        alone.add(word.name());
      }
      for (String piece : pieces) {
        String stem = Letters.stem(piece);
        counts.put(piece, counts.getOrDefault(piece, 0) + 1);
        if (piece.equals(stem)) {
          bare.add(stem);
        } else if (hasBareIndex(piece) && showsIndex(piece, previous)) {
          indexed.add(stem);
        }
        previous = piece;
      }
      if (word.next().is("^") && hasBareIndex(previous)) {
        indexed.add(Letters.stem(previous));
      }
      previous = word.next().is("*") ? previous : "";
    }
  }

  private static boolean hasBareIndex(String piece) {
    int stem = Letters.stem(piece).length();
    return stem < piece.length() && Letters.isDigit(piece.charAt(stem));
  }

  /** Nobody writes the powers x0 and x1, or x2*x3 for a fifth power. */
  private static boolean showsIndex(String piece, String factorBefore) {
    String stem = Letters.stem(piece);
    String index = piece.substring(stem.length());
    return index.equals("1")
        || index.startsWith("0")
        || (hasBareIndex(factorBefore) && Letters.stem(factorBefore).equals(stem));
  }

  /** Cuts a word into letters, each with its index. A Greek letter's name stays whole. */
  private List<String> pieces(Word word) {
    String name = word.name();
    if (name.length() == 1 || coefficients.contains(name)) {
      return List.of(name);
    }
    List<String> pieces = new ArrayList<>();
    String stem = Letters.stem(name);
    for (int from = 0; from < name.length(); ) {
      int end = from == 0 && Letters.greekLetter(stem) != null ? stem.length() : from + 1;
      end = Letters.digitsEnd(name, end);
      while (end < name.length() && name.charAt(end) == '_') {
        int digits = Letters.digitsEnd(name, end + 1);
        if (digits == end + 1 && end + 2 != name.length()) {
          throw word.token().refuse("it is unclear where the subscript of " + name + " ends" + ASK);
        }
        end = Math.max(digits, end + 2);
      }
      pieces.add(name.substring(from, end));
      from = end;
    }
    return pieces;
  }

  List<Piece> read(Word word) {
    List<String> pieces = pieces(word);
    String name = word.name();
    if (pieces.size() > 1 && !isProduct(pieces)) {
      throw word.token()
          .refuse(
              word.looksCalled() && name.length() > 2
                  ? name + "(...) is not a polynomial; for a product, write * between the factors"
                  : name + " may be one variable or a product" + ASK + ", or write * between them");
    }
    List<Piece> factors = new ArrayList<>();
    for (String piece : pieces) {
      if (!coefficients.contains(piece)) {
        check(word, piece);
      }
      factors.add(new Piece(piece, ""));
    }
    return factors;
  }

  /** xy, zxy and ad are products; bar, foo and xx are more likely names. */
  private boolean isProduct(List<String> pieces) {
    boolean ascending = true;
    boolean usual = true;
    boolean known = true;
    char before = 0;
    for (String piece : pieces) {
      char letter = Character.toLowerCase(piece.charAt(0));
      if (alone.contains(piece) || Letters.isGreek(letter)) {
        continue;
      }
      known = false;
      if (piece.length() == 1) {
        usual &= letter >= 's';
        ascending &= letter > before && "ilo".indexOf(letter) < 0;
        before = letter;
      }
    }
    return known || ((usual || ascending) && new HashSet<>(pieces).size() == pieces.size());
  }

  private void check(Word word, String piece) {
    Token token = word.token();
    String stem = Letters.stem(piece);
    if (hasBareIndex(piece) && stem.length() == 1) {
      if (indexed.isEmpty() || (bare.contains(stem) && !indexed.contains(stem))) {
        String power = stem + "^" + piece.substring(1);
        throw token.refuse(piece + " may be a variable or " + power + ASK + ", or write " + power);
      }
    } else if (piece.equals("i") || piece.equals("I")) {
      throw token.refuse(
          (piece + " may be a variable or the imaginary unit" + ASK)
              + (", or add --root \"" + piece + "^2+1\""));
    } else if (piece.equalsIgnoreCase("pi") || piece.equals("π")) {
      throw token.refuse(
          "π is not an algebraic number; if "
              + piece
              + " is a variable, list the variables with --vars");
    } else if (piece.length() == 2 && piece.equals(stem) && isProductOfLoneLetters(piece)) {
      throw token.refuse(piece + " may be a Greek letter or a product" + ASK);
    } else if (word.isIndexedByParentheses()
        && bare.contains(stem)
        && word.name().endsWith(piece)) {
      throw token.refuse(stem + "(...) may be an indexed variable or a product" + ASK);
    } else if (word.looksCalled() && piece.equals(word.name()) && isFunctionName(piece)) {
      throw token.refuse(
          piece
              + "(...) looks like a function, which is not a polynomial; for a product, write * before the bracket");
    }
  }

  private boolean isProductOfLoneLetters(String name) {
    return alone.contains(name.substring(0, 1)) && alone.contains(name.substring(1));
  }

  private boolean isFunctionName(String name) {
    boolean usual =
        "fgh".contains(name) || Character.isUpperCase(name.charAt(0)) || name.length() > 2;
    boolean once = counts.getOrDefault(name, 0) == 1;
    return name.equals("f")
        || name.equalsIgnoreCase("o")
        || (usual && once && !Letters.startsLikeCoordinate(name));
  }
}
