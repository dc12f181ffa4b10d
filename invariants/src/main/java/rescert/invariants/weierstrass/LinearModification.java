package rescert.invariants.weierstrass;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/**
 * The change x_j ← x_j + slope_j·x, which gives a polynomial the apex x^d in the primary variable
 * x.
 *
 * @param primary the primary variable
 * @param slopes one integer for each variable, and 0 for the primary one
 */
public record LinearModification(int primary, List<Integer> slopes) {
  /** Finds a direction, with as few variables as can be, on which a leading form is not 0. */
  static LinearModification of(Polynomial leading, int variables) {
    List<Integer> support = smallestSupport(leading);
    List<Integer> slopes = new ArrayList<>(Collections.nCopies(variables, 0));
    if (support.isEmpty()) {
      return new LinearModification(0, List.copyOf(slopes));
    }
    int primary = support.get(0);
    Polynomial rest = at(leading, primary, 1);
    for (int v = 0; v < variables; v++) {
      rest = support.contains(v) ? rest : at(rest, v, 0);
    }
    for (int v : support) {
      // A polynomial has only so many roots, so this ends.
      int slope = 0;
      while (at(rest, v, slope).isZero()) {
        slope = slope > 0 ? -slope : 1 - slope;
      }
      slopes.set(v, slope);
      rest = at(rest, v, slope);
    }
    return new LinearModification(primary, List.copyOf(slopes));
  }

  private static List<Integer> smallestSupport(Polynomial p) {
    List<Integer> smallest = List.of();
    for (int term = 0; term < p.size(); term++) {
      List<Integer> support = new ArrayList<>();
      for (int v = 0; v < p.width(); v++) {
        if (p.exponent(term, v) > 0) {
          support.add(v);
        }
      }
      smallest = term == 0 || support.size() < smallest.size() ? support : smallest;
    }
    return smallest;
  }

  private static Polynomial at(Polynomial p, int variable, int value) {
    return p.substitute(variable, Polynomial.constant(BigInteger.valueOf(value)), Polynomial.ONE);
  }

  /** The old variable as a polynomial in the new ones. */
  public Polynomial image(int variable) {
    Polynomial slope = Polynomial.variable(primary).scale(BigInteger.valueOf(slopes.get(variable)));
    return Polynomial.variable(variable).add(slope);
  }

  Polynomial apply(Polynomial p) {
    Polynomial image = p;
    for (int v = 0; v < slopes.size(); v++) {
      image = slopes.get(v) == 0 ? image : image.substitute(v, image(v), Polynomial.ONE);
    }
    return image;
  }
}
