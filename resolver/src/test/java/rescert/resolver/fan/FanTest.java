package rescert.resolver.fan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Problem;
import rescert.kernel.Refutation;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.resolver.Samples;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/** The kernel is the oracle: it accepts only a fan that covers once and puts f in vertex form. */
class FanTest {
  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void theKernelAcceptsBothFansAndTheirCharts(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
    var f = Samples.random(new Random(seed), n, 7, n == 4 ? 2 : 5);
    Goal goal = new Problem(Samples.germ(n, f), Refutation.PLAIN).goal();
    List<Integer> all = IntStream.range(0, n).boxed().toList();
    var exponents = Charts.members(goal, goal.polynomials(), all).get(0);
    NewtonPolyhedron polyhedron = NewtonPolyhedron.of(exponents);
    SimplicialFan coarse = Triangulation.of(polyhedron);
    boolean weighted = coarse.volume() > coarse.cones().size();
    Subdivision.check(goal, all, coarse.rays(), coarse.cones(), weighted);
    SimplicialFan fine = Refinement.unimodular(coarse);
    Subdivision fan = Subdivision.check(goal, all, fine.rays(), fine.cones(), false);
    Charts charts = new Charts(goal, fan);
    for (Face face : fan.faces()) {
      Cone orbit = face.orbits().get(0);
      long[][] chart = java.util.Arrays.copyOf(charts.completion(orbit).toArray(), n);
      System.arraycopy(orbit.vectors(fan.rays()), 0, chart, n - orbit.size(), orbit.size());
      assertEquals(1, Math.abs(Matrix.determinant(chart)));
    }
    for (long[] exponent : exponents) {
      boolean onFace =
          fan.faces().stream()
              .flatMap(face -> Charts.members(goal, face.polynomials(), all).get(0).stream())
              .anyMatch(other -> java.util.Arrays.equals(other, exponent));
      assertEquals(onFace, !polyhedron.hides(exponent));
    }
  }

  @Example
  void unimodularFansStaySmall() {
    List<long[]> exponents =
        List.of(
            new long[] {7, 0, 0, 0},
            new long[] {0, 8, 0, 0},
            new long[] {0, 0, 9, 0},
            new long[] {0, 0, 0, 10});
    int cones =
        Refinement.unimodular(Triangulation.of(NewtonPolyhedron.of(exponents))).cones().size();
    assertTrue(cones < 700, cones + " cones");
  }
}
