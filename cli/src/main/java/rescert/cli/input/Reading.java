package rescert.cli.input;

import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What is said about an input besides its polynomials, as the user typed it.
 *
 * @param variables the variables in order, such as {@code x,y,z}
 * @param point the point, such as {@code 1,0,-1/2}; the origin if left out
 * @param root the minimal polynomial of an algebraic coefficient, such as {@code a^2-2}
 * @param product whether several polynomials are factors, and not the generators of an ideal
 */
public record Reading(
    @Nullable String variables, @Nullable String point, @Nullable String root, boolean product) {
  /** Nothing but the polynomials. */
  public static final Reading PLAIN = new Reading(null, null, null, false);
}
