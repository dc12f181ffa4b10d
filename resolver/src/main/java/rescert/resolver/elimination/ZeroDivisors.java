package rescert.resolver.elimination;

import java.util.Collections;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.algebra.RingsAdapter;

/**
 * Dynamic evaluation: a tower of irreducible polynomials is treated as a field until Euclid's
 * algorithm meets a zero divisor, which shows how one of them splits.
 */
final class ZeroDivisors {
  /** Modulo the links below it, {@code divisor} properly divides the link. */
  record Splitting(Chain.Link link, Polynomial divisor) {}

  private ZeroDivisors() {}

  /** A splitting that a polynomial with a non-zero remainder reveals, or null if it is regular. */
  static @Nullable Splitting find(Chain chain, Polynomial polynomial) {
    Polynomial p = chain.remainder(polynomial);
    for (int position = chain.order.size() - 1; position >= 0 && !p.isConstant(); position--) {
      int v = chain.order.get(position);
      if (p.degree(v) > 0) {
        for (Chain.Link link : chain.links) {
          if (link.variable == v) {
            return euclid(chain, link, p);
          }
        }
        // One regular coefficient of a free variable makes the whole regular.
        p = Collections.min(p.coefficients(v).values(), Polynomials.SIMPLEST);
      }
    }
    return null;
  }

  private static @Nullable Splitting euclid(Chain chain, Chain.Link link, Polynomial p) {
    int v = link.variable;
    Polynomial a = link.fact.polynomial;
    Polynomial b = p;
    while (!b.isZero()) {
      Splitting lower = find(chain, Polynomials.initial(b, v));
      if (lower != null || b.degree(v) == 0) {
        return lower;
      }
      Polynomial rest = chain.remainder(Division.pseudo(a, b, v).remainder().normal());
      a = b;
      b = primitive(rest, v);
    }
    return new Splitting(link, a);
  }

  private static Polynomial primitive(Polynomial p, int variable) {
    if (p.degree(variable) == 0 || p.size() < 12) {
      return p;
    }
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : p.coefficients(variable).values()) {
      content = RingsAdapter.gcd(content, coefficient);
    }
    return Division.quotient(p, content);
  }
}
