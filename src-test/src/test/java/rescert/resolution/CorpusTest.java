package rescert.resolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rescert.api.ResolveOptions;
import rescert.resolution.Germs.Germ;

/** Every result here has been replayed by the certifier, and is compared with another system's. */
class CorpusTest {
  private static final ResolveOptions STRICT = ResolveOptions.DEFAULT.withStrict(true);

  static Stream<Germ> solved() {
    return Germs.CORPUS.stream().filter(germ -> !Germs.OPEN.contains(germ.id()));
  }

  static Stream<Germ> curvesSurfacesAndIdeals() {
    return solved().filter(germ -> !germ.group().equals("higher") && !germ.id().equals(Germs.BENT));
  }

  static Stream<Germ> withManySubgoals() {
    Set<String> ids = Set.of("h-arr-braid-a4", "h-hyperdeterminant", "d-double-cubic", Germs.BENT);
    return solved().filter(germ -> ids.contains(germ.id()));
  }

  @ParameterizedTest
  @MethodSource("solved")
  void theDefaultFindsTheListedThreshold(Germ germ) {
    Germs.assertListed(germ, ResolveOptions.DEFAULT);
  }

  @ParameterizedTest
  @MethodSource("curvesSurfacesAndIdeals")
  void thePapersStrategyFindsItToo(Germ germ) {
    Germs.assertListed(germ, STRICT);
  }

  @ParameterizedTest
  @MethodSource("withManySubgoals")
  void threadsDoNotChangeTheTrace(Germ germ) {
    assertArrayEquals(
        germ.resolve(ResolveOptions.DEFAULT).trace(),
        germ.resolve(ResolveOptions.DEFAULT.withThreads(4)).trace());
  }

  @ParameterizedTest
  @CsvSource({
    "(y^2-x^3)^2-4*x^5*y-x^7, 5/12",
    "(x^2-2*y^2)^2+y^7, 1/2",
    "x^2+(y+z)^2, 1",
    "x^2+(y+z)^3, 5/6",
    "(x^2+z^3)^2+(y+z)^4, 2/3",
    "x^3+(y+z)^4+(z+w)^5, 47/60",
    "(x+x^2+z^2)^2-y^3, 5/6",
    "z^2+(y^2-x^3)^2-4*x^5*y-x^7, 11/12",
    "x^3+x*(y-z)^2+(y-z)^3*y+z^9, 7/9",
    "(x^3+y^3+z^3)^2+x^7+2*y^7+3*z^7, 1/2",
    "(x^2+y^2+z^2)^2+x^5+y^5+z^5, 7/10",
    "x^2+(y+y^2+z^2)^4, 3/4"
  })
  void eachOfThePapersCasesIsResolvedInEveryMode(String polynomial, String lct) {
    List<String> vars = Stream.of("x", "y", "z", "w").filter(polynomial::contains).toList();
    Germ germ = new Germ("case", "", vars, List.of(polynomial), lct);
    Germs.assertListed(germ, ResolveOptions.DEFAULT);
    Germs.assertListed(germ, ResolveOptions.DEFAULT.withUnimodular(true));
    Germs.assertListed(germ, STRICT);
  }

  /** Each is a sum of powers of functions that are coordinates, so its threshold is known. */
  @ParameterizedTest
  @CsvSource({
    "(x+y^2+z^2)^2+(y+x*z+z^2)^3, 5/6",
    "(x+y-z*x)^2+(z+y+z*x*y)^3*(3*y-z), 5/6",
    "(x+x*y+z^2)^2+(y+y*z+z^3)^5, 7/10"
  })
  void bentSingularCurvesAreStraightened(String polynomial, String lct) {
    Germ germ = new Germ("bent", "", List.of("x", "y", "z"), List.of(polynomial), lct);
    Germs.assertListed(germ, ResolveOptions.DEFAULT);
  }
}
