package rescert.invariants.constructible;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/** The subresultant chain, which gives a greatest common divisor at every value of parameters. */
final class Subresultants {
  private Subresultants() {}

  /**
   * The regular subresultants of p and q in ascending degree, with q last; q is not 0 and has the
   * lower degree. At a point where p keeps its degree, the first of them that keeps its own is the
   * greatest common divisor. If none does, that is p.
   */
  static List<Polynomial> of(Polynomial p, Polynomial q, int variable) {
    List<Polynomial> chain = new ArrayList<>(List.of(q));
    if (q.degree(variable) == 0) {
      return chain;
    }
    Polynomial principal =
        Polynomials.initial(q, variable).pow(p.degree(variable) - q.degree(variable));
    Polynomial regular = q;
    Polynomial next = remainder(p, q, variable);
    while (!next.isZero()) {
      int gap = regular.degree(variable) - next.degree(variable);
      Polynomial initial = Polynomials.initial(next, variable);
      Polynomial lifted = next;
      for (int k = 1; k < gap; k++) {
        lifted = Division.quotient(lifted.multiply(initial), principal);
      }
      chain.add(0, lifted);
      if (next.degree(variable) == 0) {
        break;
      }
      Polynomial surplus = principal.pow(gap).multiply(Polynomials.initial(regular, variable));
      next = Division.quotient(remainder(regular, next, variable), surplus);
      regular = lifted;
      principal = Polynomials.initial(lifted, variable);
    }
    return chain;
  }

  /** The pseudo-remainder with the full power of the initial, which the exact divisions need. */
  private static Polynomial remainder(Polynomial a, Polynomial b, int variable) {
    int degree = b.degree(variable);
    Polynomial initial = Polynomials.initial(b, variable);
    Polynomial rest = a;
    for (int top = a.degree(variable); top >= degree; top--) {
      Polynomial leading = Polynomials.coefficient(rest, variable, top);
      Polynomial step = Polynomials.lower(leading, variable, degree - top);
      rest = rest.multiply(initial).subtract(step.multiply(b));
    }
    return rest;
  }
}
