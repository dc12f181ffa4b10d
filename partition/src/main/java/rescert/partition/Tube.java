package rescert.partition;

import java.util.List;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Newton;
import rescert.partition.numeric.Position;

/**
 * Cut-offs around a goal's stratum. They compare a position with its foot, the nearest point of the
 * stratum. Each is 1 near the stratum, and reaches 0 before what the trace proves to be a unit can
 * vanish. So the tube narrows where the stratum ends, or where another branch point is close.
 */
final class Tube {
  private final Goal goal;
  private final Position position;
  private final Radii radii;
  private final @Nullable Position foot;

  Tube(Goal goal, Position position, Radii radii) {
    this.goal = goal;
    this.position = position;
    this.radii = radii;
    BigComplex zero = position.precision().getZero();
    foot = Newton.project(goal.zeros(), position.with(goal.conditions().zeroVariables(), zero));
  }

  /** Whether the polynomial vanishes at the foot, or there is none. */
  boolean vanishes(Polynomial p) {
    return foot == null || foot.value(p).log() <= foot.logScale(p) - 40;
  }

  /** The cut-off for a polynomial that is a unit on the stratum. */
  double unit(Polynomial p) {
    return foot == null ? 0 : steady(position.value(p), foot.value(p));
  }

  /** The cut-off for a Jacobian minor that is a unit on the stratum. */
  double minor(List<Polynomial> rows, List<Integer> variables) {
    return foot == null ? 0 : steady(position.minor(rows, variables), foot.minor(rows, variables));
  }

  private double steady(BigComplex here, BigComplex atFoot) {
    return atFoot.isZero() ? 0 : radii.small(here.deviation(atFoot));
  }

  /** The cut-off for the goal itself: its conditions, and that its coordinates are a chart. */
  double stratum() {
    Position nearest = foot;
    if (nearest == null) {
      return 0;
    }
    double bump = minor(goal.equations(), goal.auxiliaries());
    for (Polynomial p : goal.conditions().nonzero()) {
      bump *= unit(p);
    }
    for (int v : goal.conditions().unitVariables().stream().toArray()) {
      bump *= steady(position.get(v), nearest.get(v));
    }
    int[] local = IntStream.range(0, goal.variables()).filter(goal::isLocal).toArray();
    for (int v : local) {
      bump *= radii.inPolydisc(position.log(v), goal.pair(v));
    }
    return bump;
  }

  /** A cheap cut-off around the zeros of a polynomial, which needs no foot. */
  static double aroundZeros(Polynomial settled, Position position, Radii radii) {
    BigComplex value = position.value(settled);
    return value.isZero() ? 1 : radii.small(Math.exp(value.log() - position.logScale(settled)) / 2);
  }
}
