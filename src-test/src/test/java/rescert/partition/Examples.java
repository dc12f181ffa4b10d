package rescert.partition;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.fraction.BigFraction;
import rescert.cli.input.GermParser;
import rescert.cli.input.Reading;
import rescert.kernel.Germ;
import rescert.partition.Locator.Coordinate;
import rescert.replay.Replay;
import rescert.resolver.Control;
import rescert.resolver.Options;
import rescert.resolver.Resolver;

/** Small germs that between them meet every kind of step. */
enum Examples {
  CUSP("x^2-y^3"),
  SMOOTH("y-x^2"),
  TWO_PAIRS("(y^2-x^3)^2-4*x^5*y-x^7"),
  ALGEBRAIC_NUMBER("(x^2-2*y^2)^2+y^7"),
  CLOSE_BRANCH_POINTS("((y-x)^2-x^3)*((1000*y-1001*x)^2-x^5)"),
  FAR_BRANCH_POINT("(y-500*x)^2*(x+y)+x^6"),
  NOT_REDUCED("(x^2-y^3)^2*(x+y)"),
  SERIES("(x+x^2+z^2)^2-y^3"),
  WEIGHTED("x^2+y^3+z^5"),
  UMBRELLA("x^2-y^2*z"),
  CURVE_OF_BRANCH_POINTS("(x^2+y^2+z^2)^2+x^5+y^5+z^5"),
  LATENT(Reading.PLAIN, true, "x^2+(y+z)^3"),
  MOVED(new Reading(null, "1,-1/3", null, false), false, "((y+1/3)^2-(x-1)^3)^2-(x-1)^7"),
  ROOT(new Reading(null, null, "a^2+2", false), false, "(x^2+a*y^2)^2+y^5"),
  IDEAL("x^2-y^3", "x^2-y^3+y^5");

  private static final Map<Examples, Replay> TRACES = new ConcurrentHashMap<>();

  private final Reading reading;
  private final boolean strict;
  private final List<String> polynomials;

  Examples(String... polynomials) {
    this(Reading.PLAIN, false, polynomials);
  }

  Examples(Reading reading, boolean strict, String... polynomials) {
    this.reading = reading;
    this.strict = strict;
    this.polynomials = List.of(polynomials);
  }

  Replay trace() {
    return TRACES.computeIfAbsent(this, Examples::resolve);
  }

  private Replay resolve() {
    Germ germ = GermParser.parse(polynomials, reading);
    var resolution = Resolver.resolve(germ, new Options(strict, false, 1, null), new Control());
    assertTrue(resolution.isComplete(), this + " is open");
    try {
      return Replay.of(resolution.trace());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Locator locator() {
    return new Locator(trace(), Radii.DEFAULT);
  }

  /** Locates a real point. */
  Location locate(String... decimals) {
    return locator()
        .locate(
            Arrays.stream(decimals)
                .map(text -> new Coordinate(Arc.exact(new BigDecimal(text)), BigFraction.ZERO))
                .toList(),
            null);
  }
}
