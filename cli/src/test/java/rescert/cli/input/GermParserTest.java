package rescert.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

class GermParserTest {
  private static final BigFraction[] POINT = {new BigFraction(2, 3), new BigFraction(-5, 7)};

  /** A formula, with its value at POINT worked out apart from the parser. */
  record Formula(String text, BigFraction value) {}

  @Provide
  Arbitrary<Formula> formulas() {
    Arbitrary<Formula> leaves =
        Arbitraries.of(
            new Formula("x", POINT[0]),
            new Formula("y", POINT[1]),
            new Formula("xy^2", POINT[0].multiply(POINT[1].pow(2))),
            new Formula("-x^2", POINT[0].pow(2).negate()),
            new Formula("3/4", new BigFraction(3, 4)),
            new Formula("0.2y", POINT[1].divide(5)));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Combinators.combine(inner, inner, Arbitraries.integers().between(0, 4))
                .as(GermParserTest::join),
        0,
        4);
  }

  private static Formula join(Formula a, Formula b, int operation) {
    return switch (operation) {
      case 0 -> new Formula(a.text + " + " + b.text, a.value.add(b.value));
      case 1 -> new Formula(a.text + " - (" + b.text + ")", a.value.subtract(b.value));
      case 2 -> new Formula("(" + a.text + ")(" + b.text + ")", a.value.multiply(b.value));
      case 3 -> new Formula("(" + a.text + ")**2", a.value.pow(2));
      default -> new Formula("\\frac{" + a.text + "}{-6}", a.value.divide(-6));
    };
  }

  @Property(seed = "1", tries = 300)
  void expansionKeepsTheValue(@ForAll("formulas") Formula formula) {
    Germ germ = parse(formula.text + " + x^99", "x,y", null, null);
    RationalPolynomial p = germ.polynomials().get(0);
    BigFraction value = BigFraction.ZERO;
    for (int i = 0; i < p.numerator().size(); i++) {
      BigFraction monomial =
          POINT[0]
              .pow(p.numerator().exponent(i, 0))
              .multiply(POINT[1].pow(p.numerator().exponent(i, 1)));
      value = value.add(monomial.multiply(p.numerator().coefficient(i)));
    }
    assertEquals(formula.value.add(POINT[0].pow(99)), value.divide(p.denominator()));
  }

  @Test
  void anyTextIsReadOrRefused() {
    String[] words =
        ("x y f I a x2 x_1 xy 0 1 12 2.5 1e3 + - * / ^ ( ) ( ) [ ] { } < > , , ; : = = := == -> . .. _ \" | \n ² ₁ \\ \\frac"
                + " \\\\ \\left # // % ring poly ideal minpoly QQ ZZ GF var symbols Poly Subscript Eq In import ∈ ½")
            .split(" ");
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 30_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int k = random.nextInt(9); k >= 0; k--) {
        text.append(words[random.nextInt(words.length)]).append(random.nextBoolean() ? " " : "");
      }
      String typed = text.toString();
      try {
        Germ germ =
            switch (i % 6) {
              case 0 -> parse("x", typed, null, null);
              case 1 -> parse("x*y", null, typed, null);
              case 2 -> parse("x*y", null, null, typed);
              default -> parse(typed, null, null, null);
            };
        assertEquals(germ.variables().size(), germ.point().size(), typed);
        read++;
      } catch (InputException e) {
        assertFalse(e.getMessage().isBlank(), typed);
      } catch (RuntimeException e) {
        throw new AssertionError(i % 6 + ": " + typed, e);
      }
    }
    assertTrue(read > 300, "only " + read + " texts were read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,-1/2", "(1, -0.5)", "y=-1/2, x=1", "[2/2, −1/2]"})
  void readsPoints(String point) {
    assertEquals(
        List.of(BigFraction.ONE, new BigFraction(-1, 2)),
        parse("y^2-x^3", null, point, null).point());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*y       | 1       |         | has 1 coordinate(s), but the variables are x, y
          x*y       | 1,i     |         | rational number
          x*y       | 1,1/0   |         | division by zero
          x*y       | x=1     |         | no value for y
          x*y*z*w   | 1,0,0,0 |         | give the order with --vars
          x^99999+y | 3,0     |         | size limit
          x+a*y     |         | a^2-1   | (a - 1)
          x+a*y     |         | a^2     | (a)^2
          x+a*y     |         | a^2-b   | exactly one variable
          x+a*y     |         | a-a+1   | not constant
          (a^2-2)*x |         | 2*a^2-4 | zero polynomial
          """)
  void refusesPointsAndRoots(String text, String point, String root, String cause) {
    String message =
        assertThrows(InputException.class, () -> parse(text, null, point, root)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void numbersTheRootAfterTheVariables() {
    Germ germ = parse("x^2 + iy^3", null, null, "i^2/2 + 1/2");
    assertEquals(List.of("x", "y"), germ.variables());
    assertEquals(new Germ.Root("i", Polynomial.power(2, 2).add(Polynomial.ONE)), germ.root());
    assertEquals(
        Polynomial.power(0, 2).add(Polynomial.power(1, 3).multiply(Polynomial.variable(2))),
        germ.polynomials().get(0).numerator());
    assertEquals(
        germ,
        parse("ring r = (0,i),(x,y),ds; minpoly = i2+1; poly f = x2+i*y3;", null, null, null));
  }

  @Test
  void severalPolynomialsAreAnIdealUnlessAProductIsAskedFor() {
    assertTrue(GermParser.parse(List.of("x", "y"), Reading.PLAIN).ideal());
    Reading product = new Reading(null, null, null, true);
    assertFalse(GermParser.parse(List.of("x", "y"), product).ideal());
    assertThrows(InputException.class, () -> GermParser.parse(List.of("x", "0"), product));
  }

  @Test
  void namesEachLimit() {
    Map<String, String> causes =
        Map.of(
            "(".repeat(50_000) + "x",
            "nesting limit",
            "x+".repeat(InputLimits.LENGTH),
            "length limit",
            "9".repeat(20_000) + "x",
            "digits",
            "x_1"
                + Stream.iterate(2, k -> k + 1)
                    .limit(200)
                    .map(k -> "+x_" + k)
                    .collect(Collectors.joining()),
            "100 variables");
    causes.forEach(
        (text, cause) -> {
          String message =
              assertThrows(InputException.class, () -> parse(text, null, null, null)).getMessage();
          assertTrue(message.contains(cause), message);
        });
  }

  @Test
  void longSumsAndSignsNeedNoDeepStack() {
    assertEquals(parse("50000x", null, null, null), parse("+x".repeat(50_000), null, null, null));
    assertEquals(parse("x", null, null, null), parse("- ".repeat(50_000) + "x", null, null, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesWithAndWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "x² − α").getBytes(charset);
      assertEquals("x² − α", TextDecoder.read(new ByteArrayInputStream(bytes)));
    }
  }

  @Test
  void refusesALegacyCodePageOnlyWhereItMatters() throws IOException {
    assertEquals(parse("x", null, null, null), parse(latin1("x # Bézout"), null, null, null));
    String squared = latin1("x²");
    assertTrue(
        assertThrows(InputException.class, () -> parse(squared, null, null, null))
            .getMessage()
            .contains("UTF-8"));
  }

  private static String latin1(String text) throws IOException {
    return TextDecoder.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  private static Germ parse(String text, String variables, String point, String root) {
    return GermParser.parse(List.of(text), new Reading(variables, point, root, false));
  }
}
