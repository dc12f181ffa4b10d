package rescert.cli.input;

import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The letters that names are made of: Latin and Greek ones. */
final class Letters {
  private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  private Letters() {}

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isGreek(c);
  }

  static boolean isGreek(int c) {
    return c >= 'Α' && c <= 'ω' && GREEK.indexOf(Character.toLowerCase(c)) >= 0;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether a name starts with x, y or z, which nobody uses to name a polynomial. */
  static boolean startsLikeCoordinate(String name) {
    return "xyzXYZ".indexOf(name.charAt(0)) >= 0;
  }

  static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns a name without its index: x for x_12 and for x3. */
  static String stem(String name) {
    int end = 0;
    while (end < name.length() && isLetter(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }

  /** Returns α for "alpha" and Γ for "Gamma", or null if the word names no Greek letter. */
  static @Nullable String greekLetter(String word) {
    int index = GREEK_NAMES.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      return null;
    }
    String letter = GREEK.substring(index, index + 1);
    return Character.isUpperCase(word.charAt(0)) ? letter.toUpperCase(Locale.ROOT) : letter;
  }

  /** Returns one text for names that readers take for the same, such as alpha_1 and α1. */
  static String key(String name) {
    String stem = stem(name);
    String greek = greekLetter(stem);
    StringBuilder key = new StringBuilder(greek == null ? stem : greek);
    for (int i = stem.length(); i < name.length(); i++) {
      boolean opensIndex = name.charAt(i) == '_' && digitsEnd(name, i + 1) > i + 1;
      if (!opensIndex || isDigit(name.charAt(i - 1))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString();
  }
}
