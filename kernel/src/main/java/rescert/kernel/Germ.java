package rescert.kernel;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/**
 * The input: polynomials near a point. They generate an ideal, or else their product is resolved.
 * An algebraic coefficient is the variable after the last of {@code variables}.
 */
public record Germ(
    List<String> variables,
    List<RationalPolynomial> polynomials,
    List<BigFraction> point,
    boolean ideal,
    @Nullable Root root) {

  /** An algebraic coefficient and its minimal polynomial, which is normal. */
  public record Root(String name, Polynomial polynomial) {}

  public Germ {
    variables = List.copyOf(variables);
    polynomials = List.copyOf(polynomials);
    point = List.copyOf(point);
  }
}
