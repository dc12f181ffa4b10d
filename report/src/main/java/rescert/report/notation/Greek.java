package rescert.report.notation;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The Greek letters that differ from Latin ones, and their English names. */
final class Greek {
  private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon"
                  + " Phi Psi Omega")
              .split(" "));

  private Greek() {}

  static @Nullable String name(int letter) {
    int index = LETTERS.indexOf(letter);
    return index < 0 ? null : NAMES.get(index);
  }

  /** The letter of this name; any other word comes back as it is. */
  static String letter(String word) {
    int index = NAMES.indexOf(word);
    return index < 0 ? word : LETTERS.substring(index, index + 1);
  }
}
