package rescert.resolver.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;

/**
 * Over a plane curve, one function s has many equations a·s + b = 0. Pseudo-division finds a long
 * one; this finds the short ones, by linear algebra on the monomials of low degree.
 */
public final class LinearEquations {
  private static final int MOST_MONOMIALS = 160;

  /** A candidate, and the old initial times its value on the curve. */
  private record Row(Polynomial candidate, Polynomial value) {
    /**
     * Cancels the first term of the value with the first of a polynomial that stands for the other.
     */
    Row cancel(Polynomial by, Polynomial other) {
      Polynomial mine = Polynomials.term(value, 0);
      Polynomial common = Polynomials.commonTerm(List.of(mine, Polynomials.term(by, 0)));
      Polynomial scale = Division.quotient(Polynomials.term(by, 0), common);
      Polynomial times = Division.quotient(mine, common).negate();
      return new Row(
          candidate.multiply(scale).add(other.multiply(times)),
          value.multiply(scale).add(by.multiply(times)));
    }

    Row primitive() {
      Polynomial content = Polynomials.commonTerm(List.of(candidate, value));
      Polynomial divisor = Polynomial.constant(content.coefficient(0));
      return new Row(Division.quotient(candidate, divisor), Division.quotient(value, divisor));
    }
  }

  private LinearEquations() {}

  /** The first wanted equation for s by ascending degree, or null. The given one is linear in s. */
  public static @Nullable Polynomial shortest(
      Polynomial curve, Polynomial equation, int s, Predicate<Polynomial> wanted) {
    Polynomial initial = Polynomials.coefficient(equation, s, 1);
    Polynomial rest = Polynomials.coefficient(equation, s, 0).negate();
    BitSet variables = Polynomials.variables(List.of(curve, equation));
    variables.clear(s);
    Polynomial lead = Polynomials.term(curve, 0).normal();
    Map<Polynomial, Row> pivots = new HashMap<>();
    List<Polynomial> monomials = new ArrayList<>(List.of(Polynomial.ONE));
    for (int i = 0; i < monomials.size() && i < MOST_MONOMIALS; i++) {
      Polynomial m = monomials.get(i);
      Row withS = new Row(m.multiply(Polynomial.variable(s)), m.multiply(rest));
      for (Row start : List.of(new Row(m, m.multiply(initial)), withS)) {
        Row row = reduce(start, curve, lead, pivots);
        if (!row.value.isZero()) {
          pivots.put(Polynomials.term(row.value, 0).normal(), row);
        } else if (wanted.test(row.candidate)) {
          return row.candidate.normal();
        }
      }
      for (int v : Polynomials.list(variables)) {
        Polynomial next = m.multiply(Polynomial.variable(v));
        if (!monomials.contains(next) && Division.exact(next, lead) == null) {
          monomials.add(next);
        }
      }
    }
    return null;
  }

  /** Reduces the first term until neither the curve nor an earlier row can. */
  private static Row reduce(
      Row start, Polynomial curve, Polynomial lead, Map<Polynomial, Row> pivots) {
    Row row = start;
    while (!row.value.isZero()) {
      Polynomial first = Polynomials.term(row.value, 0).normal();
      Row pivot = pivots.get(first);
      if (pivot != null) {
        row = row.cancel(pivot.value, pivot.candidate).primitive();
      } else if (Division.exact(first, lead) != null) {
        row = row.cancel(curve, Polynomial.ZERO);
      } else {
        break;
      }
    }
    return row;
  }
}
