package rescert.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Cone;
import rescert.kernel.Fan;
import rescert.kernel.Germ;
import rescert.kernel.Problem;
import rescert.kernel.Refutation;
import rescert.kernel.Subdivision;
import rescert.kernel.Trace;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.replay.Replay;

/** A proof for x·y·z whose one fan blows up fixed points until it has an odd number of cones. */
final class LargeFan {
  private LargeFan() {}

  static Excerpt of(int size) throws IOException {
    Deque<long[][]> cones = new ArrayDeque<>();
    cones.add(new long[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    while (cones.size() < size) {
      long[][] cone = cones.remove();
      long[] centre = new long[3];
      Arrays.setAll(centre, i -> cone[0][i] + cone[1][i] + cone[2][i]);
      for (int i = 0; i < 3; i++) {
        long[][] part = cone.clone();
        part[i] = centre;
        cones.add(part);
      }
    }
    TreeSet<long[]> distinct = new TreeSet<>(Arrays::compare);
    cones.forEach(cone -> distinct.addAll(Arrays.asList(cone)));
    long[][] rays = distinct.toArray(new long[0][]);
    List<Cone> listed = new ArrayList<>();
    for (long[][] cone : cones) {
      listed.add(
          new Cone(
              Arrays.stream(cone)
                  .mapToInt(ray -> Arrays.binarySearch(rays, ray, Arrays::compare))
                  .sorted()
                  .toArray()));
    }
    Collections.sort(listed);
    return prove(Matrix.of(rays), listed);
  }

  private static Excerpt prove(Matrix rays, List<Cone> cones) throws IOException {
    Polynomial xyz = Polynomial.term(BigInteger.ONE, new int[] {1, 1, 1});
    List<RationalPolynomial> input = List.of(new RationalPolynomial(xyz, BigInteger.ONE));
    Germ germ =
        new Germ(
            List.of("x", "y", "z"), input, Collections.nCopies(3, BigFraction.ZERO), false, null);
    Problem problem = new Problem(germ, Refutation.PLAIN);
    Subdivision fan = Subdivision.check(problem.goal(), List.of(0, 1, 2), rays, cones, false);
    Fan step = new Fan(fan, null, List.of());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Samples.JSON.createGenerator(bytes)) {
      new Trace(problem, step.apply(problem.goal()).close(List.of()), null).write(json);
    }
    return Excerpt.whole(Replay.of(bytes.toByteArray()));
  }
}
