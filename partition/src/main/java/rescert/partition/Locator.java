package rescert.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Germ;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Newton;
import rescert.partition.numeric.Position;
import rescert.partition.numeric.Precision;
import rescert.replay.Node;
import rescert.replay.Replay;

/** Finds the charts of a trace that hold a point, with their weights. Not for two threads. */
public final class Locator {
  private static final int LEAST_DIGITS = 100;
  private static final int MOST_DIGITS = 1000;

  /** The relative error within which a chart must map back to the point. */
  private static final double TOLERANCE = 1e-20;

  /** An exact coordinate of a point. */
  public record Coordinate(BigFraction real, BigFraction imaginary) {}

  private final Replay trace;
  private final Radii radii;
  private final Map<Node, FanCharts> fans = new HashMap<>();

  public Locator(Replay trace, Radii radii) {
    this.trace = trace;
    this.radii = radii;
  }

  /**
   * Locates a point, given in the input's variables. An algebraic coefficient is the root nearest
   * to {@code near}, or without one the root of largest real part, and then of largest imaginary
   * part.
   *
   * @throws NotLocated if the point is too far out or lies on an exceptional image
   */
  public Location locate(List<Coordinate> point, @Nullable Complex near) {
    Germ germ = trace.germ();
    int n = germ.variables().size();
    if (point.size() != n) {
      throw new IllegalArgumentException("the point needs " + n + " coordinates");
    }
    Precision precision = precisionFor(point);
    List<BigComplex> given = new ArrayList<>();
    List<BigComplex> moved = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      Coordinate x = point.get(v);
      given.add(precision.of(x.real, x.imaginary));
      moved.add(precision.of(x.real.subtract(germ.point().get(v)), x.imaginary));
      if (moved.get(v).log() > Math.log(radii.radius()) + 1e-12) {
        throw new NotLocated(
            NotLocated.Reason.TOO_FAR,
            ("the point is too far out: " + germ.variables().get(v) + " is more than the radius ")
                + (radii.radius()
                    + " away from "
                    + germ.point().get(v).toString().replace(" ", "")));
      }
    }
    Germ.Root coefficient = germ.root();
    BigComplex root = coefficient == null ? null : root(coefficient, new Position(moved), near);
    if (root != null) {
      given.add(root);
      moved.add(root);
    }
    Position start = new Position(moved);
    Descent descent = new Descent(radii, fans);
    List<Chart> charts = new ArrayList<>(descent.from(trace.root(), start));
    charts.forEach(chart -> checkMapsBack(chart, start));
    charts.sort(Comparator.comparingDouble(chart -> -chart.weight()));
    return new Location(List.copyOf(charts), size(new Position(given)), root, descent.isDominant());
  }

  /** A point can approach a branch about as closely as a small power of its own height. */
  private static Precision precisionFor(List<Coordinate> point) {
    int bits = 0;
    for (Coordinate x : point) {
      for (BigFraction part : List.of(x.real, x.imaginary)) {
        bits = Math.max(bits, part.getNumerator().bitLength());
        bits = Math.max(bits, part.getDenominator().bitLength());
      }
    }
    return Precision.ofDigits((int) Math.min(MOST_DIGITS, LEAST_DIGITS + 3L * bits));
  }

  private static BigComplex root(Germ.Root coefficient, Position position, @Nullable Complex near) {
    int variable = position.values().size();
    Comparator<Complex> order =
        near == null
            ? Comparator.comparingDouble(root -> -root.getReal() - 1e-9 * root.getImaginary())
            : Comparator.comparingDouble(root -> root.subtract(near).norm());
    Complex guess =
        Newton.roots(coefficient.polynomial(), variable).stream().min(order).orElse(near);
    Position solved =
        guess == null
            ? null
            : Newton.solve(
                coefficient.polynomial(),
                variable,
                position.with(variable, position.precision().of(guess)));
    if (solved == null) {
      throw new NotLocated(
          NotLocated.Reason.NUMERICAL, "no value of " + coefficient.name() + " could be computed");
    }
    return solved.get(variable).rounded(position.precision().context().getPrecision());
  }

  private static void checkMapsBack(Chart chart, Position start) {
    Position image = chart.back(chart.position());
    for (int v = 0; v < start.values().size(); v++) {
      if (image.get(v).deviation(start.get(v)) > TOLERANCE) {
        throw new NotLocated(
            NotLocated.Reason.NUMERICAL,
            ("the chart of step " + chart.node().number() + " does not map back to the point")
                + " within the working precision; try a point with coordinates of more equal size");
      }
    }
  }

  private BigComplex size(Position point) {
    boolean ideal = trace.germ().ideal();
    Precision precision = point.precision();
    BigComplex size = ideal ? precision.getZero() : precision.getOne();
    for (RationalPolynomial p : trace.germ().polynomials()) {
      BigComplex value = point.value(p.numerator()).divide(precision.of(p.denominator()));
      size = !ideal ? size.multiply(value) : value.log() > size.log() ? value : size;
    }
    return size.modulus();
  }
}
