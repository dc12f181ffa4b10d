package rescert.invariants.strata;

import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The points of one piece that lie on exactly the given divisors.
 *
 * @param divisors the divisors
 * @param mass the Euler characteristic of its image in the quotient, times the order of its group
 * @param orders the order of the character of each divisor's equation
 */
public record Stratum(List<Component> divisors, BigFraction mass, List<Long> orders) {}
