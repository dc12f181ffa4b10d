package rescert.partition.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import rescert.kernel.algebra.Polynomial;

/** Newton's method, for auxiliary variables and for the nearest point of a stratum. */
public final class Newton {
  /** Enough for a multiple root too, where each step divides the residual by e or more. */
  private static final int STEPS = 80;

  /** A projection ends when the residual has fallen by this, as a logarithm. */
  private static final double GAIN = -46;

  /** A projection gives up when a step leaves more than this share of the residual. */
  private static final double STALLED = Math.log(0.9);

  private Newton() {}

  /** Moves one variable to a simple root of the equation. Null if the method does not get there. */
  public static @Nullable Position solve(Polynomial equation, int variable, Position start) {
    Polynomial derivative = equation.derivative(variable);
    Position at = start;
    for (int step = 0; step < STEPS; step++) {
      boolean close = at.value(equation).isZero();
      if (close && step == 0) {
        return at;
      }
      BigComplex slope = at.value(derivative);
      if (slope.isZero()) {
        return null;
      }
      at = at.with(variable, at.get(variable).subtract(at.sum(equation).divide(slope)));
      if (close) {
        // Half of the digits were right, so this last step made all of them so.
        return at;
      }
    }
    return null;
  }

  /**
   * Approximations to all roots of a polynomial in one variable, or none if its coefficients are
   * beyond the range of doubles or the solver fails.
   */
  public static List<Complex> roots(Polynomial p, int variable) {
    double[] coefficients = new double[p.degree(variable) + 1];
    for (int term = 0; term < p.size(); term++) {
      coefficients[p.exponent(term, variable)] = p.coefficient(term).doubleValue();
    }
    try {
      Complex[] roots =
          new LaguerreSolver(1e-14, 1e-300, 0).solveAllComplex(coefficients, 10_000, 0.7);
      return List.of(roots).stream().filter(r -> !r.isNaN() && !r.isInfinite()).toList();
    } catch (MathRuntimeException failed) {
      return List.of();
    }
  }

  /**
   * The common zero of the polynomials to which least relative changes lead from the start, or null
   * if there is none nearby. Levenberg and Marquardt's damping allows any number of equations, and
   * dependent ones.
   */
  public static @Nullable Position project(List<Polynomial> zeros, Position start) {
    List<Integer> moving =
        IntStream.range(0, start.values().size())
            .filter(v -> zeros.stream().anyMatch(p -> p.degree(v) > 0))
            .boxed()
            .toList();
    Precision precision = start.precision();
    List<BigComplex> rowScales = new ArrayList<>();
    for (Polynomial p : zeros) {
      double scale = start.logScale(p);
      rowScales.add(precision.exp(Double.isInfinite(scale) ? 0 : -scale, Complex.ONE));
    }
    Position at = start;
    double first = 0;
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS; step++) {
      BigComplex[] residuals = new BigComplex[zeros.size()];
      double[] logs = new double[zeros.size()];
      for (int i = 0; i < logs.length; i++) {
        residuals[i] = at.value(zeros.get(i)).multiply(rowScales.get(i));
        logs[i] = residuals[i].log();
      }
      double size = Logarithms.length(logs);
      first = step == 0 ? size : first;
      if (size <= first + GAIN) {
        return at;
      }
      if (moving.isEmpty() || size > last + STALLED) {
        return null;
      }
      last = size;
      FieldMatrix<BigComplex> slopes = at.jacobian(zeros, moving);
      for (int i = 0; i < zeros.size(); i++) {
        for (int j = 0; j < moving.size(); j++) {
          slopes.multiplyEntry(i, j, rowScales.get(i).multiply(unit(start, moving.get(j))));
        }
      }
      double damping = Math.max(2 * size, 1.4 * precision.logNoise());
      FieldVector<BigComplex> change =
          dampedStep(
              slopes, new ArrayFieldVector<>(residuals), precision.exp(damping, Complex.ONE));
      if (change == null) {
        return null;
      }
      for (int j = 0; j < moving.size(); j++) {
        int v = moving.get(j);
        at = at.with(v, at.get(v).subtract(change.getEntry(j).multiply(unit(start, v))));
      }
    }
    return null;
  }

  /** The length in which changes of a variable are measured. */
  private static BigComplex unit(Position start, int variable) {
    return start.get(variable).isZero() ? start.precision().getOne() : start.get(variable);
  }

  /** Solves (J*·J + damping)·step = J*·residuals. */
  private static @Nullable FieldVector<BigComplex> dampedStep(
      FieldMatrix<BigComplex> slopes, FieldVector<BigComplex> residuals, BigComplex damping) {
    FieldMatrix<BigComplex> adjoint = slopes.transpose().map(BigComplex::conjugate);
    FieldMatrix<BigComplex> normal = adjoint.multiply(slopes);
    for (int j = 0; j < normal.getRowDimension(); j++) {
      normal.addToEntry(j, j, damping);
    }
    FieldDecompositionSolver<BigComplex> solver = Position.decompose(normal).getSolver();
    return solver.isNonSingular() ? solver.solve(adjoint.operate(residuals)) : null;
  }
}
