package rescert.partition;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Adjoin;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.Locator.Coordinate;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Newton;
import rescert.partition.numeric.Position;
import rescert.partition.numeric.Precision;
import rescert.replay.Node;
import rescert.replay.Replay;

/** A straight arc into a random point of one goal's stratum, mapped up to the input's variables. */
record Arc(Replay trace, Node node, Position end, List<Complex> direction) {
  private static final Precision PRECISION = Precision.ofDigits(160);

  /** Null if no point of the stratum is found, as when it is empty. */
  static Arc into(Replay trace, Node node, Random random) {
    Goal goal = node.goal();
    for (int attempt = 0; attempt < 4; attempt++) {
      List<Complex> direction = new ArrayList<>();
      List<BigComplex> start = new ArrayList<>();
      for (int v = 0; v < goal.variables(); v++) {
        direction.add(nearCircle(random));
        boolean zero = goal.conditions().zeroVariables().get(v);
        start.add(zero ? PRECISION.getZero() : PRECISION.of(nearCircle(random)));
      }
      Position rough = Newton.project(goal.zeros(), new Position(start));
      if (rough != null && isGeneral(goal, rough)) {
        return new Arc(trace, node, solve(goal.zeros(), rough), direction);
      }
    }
    return null;
  }

  /** Off the negative reals, where the principal branch jumps, all arguments are possible. */
  private static Complex nearCircle(Random random) {
    return new Complex(random.nextGaussian() / 10, 6 * random.nextDouble() - 3).exp();
  }

  private static boolean isGeneral(Goal goal, Position end) {
    return goal.conditions().nonzero().stream()
            .allMatch(p -> end.value(p).log() > end.logScale(p) - 5)
        && goal.conditions().unitVariables().stream().allMatch(v -> Math.abs(end.log(v)) < 12);
  }

  private static Position solve(List<Polynomial> equations, Position start) {
    Position at = start;
    for (int round = 0; round < 3; round++) {
      at = Newton.project(equations, at);
    }
    return at;
  }

  /**
   * The input's variables, with the root last, where the local coordinates have about this size.
   */
  Position at(double size) {
    Goal goal = node.goal();
    Position at = end;
    for (int v = 0; v < goal.variables(); v++) {
      BigComplex step = PRECISION.of(direction.get(v).multiply(size));
      if (!goal.isAuxiliary(v)) {
        at = at.with(v, goal.isLocal(v) ? step : at.get(v).add(at.get(v).multiply(step)));
      }
    }
    at = solve(goal.equations(), at);
    for (Node below = node; below.parent() != null; below = below.parent()) {
      Node step = below.parent();
      if (step.rule() instanceof Substitute s) {
        at = new Change.Shift(s.variable(), s.shift(), s.denominator()).back(at);
      } else if (step.rule() instanceof Adjoin) {
        at = new Position(at.values().subList(0, step.goal().variables()));
      } else if (step.rule() instanceof Fan fan) {
        List<long[]> columns = new ArrayList<>(List.of(below.orbit().completion().toArray()));
        columns.addAll(List.of(below.orbit().rays().vectors(fan.subdivision().rays())));
        at =
            MonomialMap.ofColumns(fan.subdivision().variables(), columns.toArray(long[][]::new))
                .back(at);
      }
    }
    return at;
  }

  Location locate(Locator locator, double size) {
    Position at = at(size);
    int n = trace.germ().variables().size();
    List<Coordinate> point = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      BigComplex x = at.get(v).rounded(60);
      point.add(
          new Coordinate(exact(x.real()).add(trace.germ().point().get(v)), exact(x.imaginary())));
    }
    BigComplex root = at.values().size() > n ? at.get(n) : null;
    return locator.locate(
        point, root == null ? null : new Complex(root.getReal(), root.imaginary().doubleValue()));
  }

  static BigFraction exact(BigDecimal value) {
    return new BigFraction(BigInteger.TEN).pow(-value.scale()).multiply(value.unscaledValue());
  }
}
