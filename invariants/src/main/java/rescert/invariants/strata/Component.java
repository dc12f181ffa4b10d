package rescert.invariants.strata;

import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Pair;
import rescert.kernel.algebra.Polynomial;

/**
 * A divisor as one chart sees it.
 *
 * @param equation a polynomial whose terms have the characters of its equation
 * @param pair its pair in the chart, which may ramify along it
 * @param ray the ray that made it, or null if it is not exceptional
 */
public record Component(Polynomial equation, Pair pair, @Nullable Ray ray) {
  /** Whether it is known to map to the given point. */
  public boolean isCompact() {
    return ray != null && ray.isCompact();
  }
}
