package rescert.partition;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.partition.numeric.BigComplex;

/**
 * The charts that hold a point.
 *
 * @param charts those of positive weight, the heaviest first; the weights sum to 1
 * @param size |f| at the point, or for an ideal the largest modulus of a generator
 * @param root the value taken for the algebraic coefficient, if the trace has one
 * @param dominant whether the point is inside the cut-offs of the root goal too. If not, the charts
 *     still hold it, but f may have singular points in them that the trace does not speak of
 */
public record Location(
    List<Chart> charts, BigComplex size, @Nullable BigComplex root, boolean dominant) {
  /** |f| divided by the modulus of a chart's monomial, or null where either is 0. */
  public @Nullable BigComplex unit(Chart chart) {
    BigComplex monomial = chart.monomial();
    return monomial.isZero() || size.isZero() ? null : size.divide(monomial).modulus();
  }
}
