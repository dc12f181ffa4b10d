package rescert.invariants;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;

/**
 * A row of the table of divisors. It stands for all the components that one ray gives, such as
 * those over conjugate points, or for all components of the strict transform with one multiplicity.
 *
 * @param path the path of the fan step that makes the divisor; empty for the strict transform
 * @param ray its ray in that fan; empty for the strict transform
 * @param n the order of f, or of the ideal, along it
 * @param nu one more than the order of the Jacobian
 */
public record Divisor(String path, List<Long> ray, long n, long nu) {
  public Divisor {
    ray = List.copyOf(ray);
  }

  /** False for the strict transform. */
  public boolean isExceptional() {
    return !ray.isEmpty();
  }

  /** ν/N, or null for infinity. */
  public @Nullable BigFraction ratio() {
    return n == 0 ? null : new BigFraction(nu, n);
  }
}
