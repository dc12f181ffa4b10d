package rescert.report.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import rescert.kernel.algebra.Polynomial;

class NotationTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial T = Polynomial.variable(1);

  private static String plain(Formula formula) {
    return new PlainText().inline(formula).replace(PlainText.TIE, ' ');
  }

  /** The first variable is local, and the second a parameter. */
  private static Notation notation(int terms, String... names) {
    BitSet local = BitSet.valueOf(new long[] {1});
    return new Notation(Names.of(List.of(names)), local, local, terms);
  }

  @Test
  void collectsTermsInTheLocalVariablesWithTheirSigns() {
    Polynomial p =
        X.pow(2).multiply(Polynomial.ONE.subtract(T)).add(X.multiply(T)).subtract(T.pow(3));
    Formula formula = notation(12, "x", "t").polynomial(p);
    assertEquals("−t³ + tx − (t − 1)x²", plain(formula));
    assertEquals("\\(-t^{3} + tx - (t - 1)x^{2}\\)", new Latex().inline(formula));
  }

  @Test
  void marksACut() {
    Formula formula = notation(4, "x", "t").polynomial(X.add(Polynomial.ONE).pow(10));
    assertEquals("1 + 10x + 45x² + 120x³ + ⋯ [11 terms]", plain(formula));
    Polynomial huge = Polynomial.constant(BigInteger.TEN.pow(40).add(BigInteger.TWO));
    assertEquals("100000…000002", plain(notation(4, "x", "t").polynomial(huge)));
  }

  @Test
  void longNamesAreSeparated() {
    Polynomial p = X.multiply(T).scale(BigInteger.TWO);
    assertEquals("2·b·ab", plain(notation(12, "ab", "b").polynomial(p)));
    assertEquals("2x₁₂α", plain(notation(12, "alpha", "x_12").polynomial(p)));
  }

  @Test
  void aNameIsEscapedWhateverItHolds() {
    Formula name = Names.of(List.of("<b>$}")).get(0);
    assertEquals("<span class=brief><i>&lt;b&gt;$}</i></span>", new Html().inline(name));
    assertEquals(
        "\\(\\mbox{\\itshape \\texttt{\\char60}b\\texttt{\\char62}\\texttt{\\char36}\\texttt{\\char125}}\\)",
        new Latex().inline(name));
  }

  @Property(tries = 200, seed = "1")
  void noNameMeansTwoThingsAlongAPath(
      @ForAll @Size(min = 1, max = 5) Set<@IntRange(max = 9) Integer> chosen,
      @ForAll @Size(max = 12) List<@IntRange(max = 63) Integer> moves) {
    List<String> pool = List.of("x", "x1", "x_1", "x_2", "x_1_1", "u", "v1", "alpha", "α", "z");
    Names names = Names.of(chosen.stream().map(pool::get).toList());
    List<String> seen = new ArrayList<>();
    int width = chosen.size();
    for (int v = 0; v < width; v++) {
      seen.add(plain(names.get(v)));
    }
    for (int move : moves) {
      List<Integer> changed =
          BitSet.valueOf(new long[] {move / 4}).get(0, width).stream().boxed().toList();
      names = move % 4 == 0 ? names.adjoined() : names.changed(changed);
      for (Formula name : names.get(move % 4 == 0 ? List.of(width++) : changed)) {
        seen.add(plain(name));
      }
    }
    assertEquals(seen.size(), new HashSet<>(seen).size(), seen.toString());
  }
}
