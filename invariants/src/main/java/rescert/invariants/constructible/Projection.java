package rescert.invariants.constructible;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/** The projection of a locus along one variable. */
final class Projection {
  private final int variable;

  Projection(int variable) {
    this.variable = variable;
  }

  /** The projection that promises the least work, along any variable but {@code kept}. */
  static Projection cheapest(Locus locus, int kept) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int v : Polynomials.list(locus.variables())) {
      double cost = v == kept ? Double.POSITIVE_INFINITY : new Projection(v).cost(locus);
      if (cost < least) {
        least = cost;
        best = v;
      }
    }
    return new Projection(best);
  }

  private double cost(Locus locus) {
    double degrees = 0;
    double terms = 0;
    for (Polynomial p : Locus.holding(locus.polynomials(), variable, true)) {
      degrees += p.size() > 1 ? p.degree(variable) : 0;
      terms += p.size();
    }
    double cost = degrees + terms / 1000;
    List<Polynomial> zeros = zeros(locus);
    if (zeros.isEmpty()) {
      return 2 * cost;
    }
    Polynomial pivot = zeros.get(0);
    if (pivot.degree(variable) == 1) {
      return cost / (locus.isPlainUnit(Polynomials.initial(pivot, variable)) ? 1000 : 10);
    }
    // A number's norm multiplies all degrees, while as a coefficient it costs little.
    return locus.isNumber(variable) ? 1000 * cost : cost;
  }

  /**
   * Loci in the other variables with integer weights. At each point the weights of the loci that
   * hold it add up to the Euler characteristic of the fibre.
   */
  Map<Locus, Long> fibres(Locus locus) {
    Map<Locus, Long> weights = new LinkedHashMap<>();
    push(locus, 1, weights);
    weights.values().removeIf(weight -> weight == 0);
    return weights;
  }

  private void push(Locus locus, long weight, Map<Locus, Long> weights) {
    for (Locus cell : cells(locus)) {
      Locus closed = cell;
      List<Polynomial> holes = Locus.holding(cell.nonzeros(), variable, true);
      for (int i = holes.size() - 1; i >= 0; i--) {
        Polynomial hole = holes.get(i);
        closed = closed.without(hole);
        for (Locus part : closed.withZero(hole)) {
          push(part, -weight, weights);
        }
      }
      List<Polynomial> zeros = zeros(closed);
      if (zeros.isEmpty()) {
        weights.merge(closed.base(variable), weight, Math::addExact);
      } else {
        countRoots(closed.base(variable), zeros.get(0), weight, weights);
      }
    }
  }

  /** The number of distinct roots is the degree less that of the gcd with the derivative. */
  private void countRoots(Locus base, Polynomial p, long weight, Map<Locus, Long> weights) {
    weights.merge(base, weight * p.degree(variable), Math::addExact);
    List<Locus> rest = List.of(base);
    long reached = 0;
    for (Polynomial s : Subresultants.of(p, p.derivative(variable), variable)) {
      for (Locus part : rest) {
        weights.merge(part, weight * (reached - s.degree(variable)), Math::addExact);
      }
      reached = s.degree(variable);
      rest = Locus.withZero(rest, Polynomials.initial(s, variable));
    }
  }

  /** Loci in the other variables whose union is the image. */
  List<Locus> image(Locus locus) {
    List<Locus> image = new ArrayList<>();
    for (Locus cell : cells(locus)) {
      Locus base = cell.base(variable);
      List<Polynomial> zeros = zeros(cell);
      List<Polynomial> holes = Locus.holding(cell.nonzeros(), variable, true);
      List<Locus> parts = List.of(base);
      for (Polynomial p : zeros.isEmpty() ? holes : List.of(escape(base, zeros.get(0), holes))) {
        parts = notIdenticallyZero(parts, p);
      }
      image.addAll(parts);
    }
    return image;
  }

  /** A polynomial that is identically 0 over a point just if each root of p is one of a hole. */
  private Polynomial escape(Locus base, Polynomial p, List<Polynomial> holes) {
    Polynomial product = Polynomial.ONE;
    for (Polynomial hole : holes) {
      for (int k = 0; k < p.degree(variable); k++) {
        product = base.reduce(Division.pseudo(product.multiply(hole), p, variable).remainder());
      }
    }
    return product;
  }

  private List<Locus> notIdenticallyZero(List<Locus> loci, Polynomial p) {
    List<Polynomial> coefficients = new ArrayList<>(p.coefficients(variable).values());
    coefficients.sort(Polynomials.SIMPLEST);
    List<Locus> parts = new ArrayList<>();
    List<Locus> rest = loci;
    for (Polynomial coefficient : coefficients) {
      parts.addAll(Locus.withNonzero(rest, coefficient));
      rest = Locus.withZero(rest, coefficient);
    }
    return parts;
  }

  /**
   * A partition into loci with at most one zero that holds the variable. Its initial is a unit, and
   * if it is linear no nonzero holds the variable.
   */
  private List<Locus> cells(Locus locus) {
    List<Polynomial> zeros = zeros(locus);
    if (zeros.isEmpty()) {
      return List.of(locus);
    }
    Polynomial p = zeros.get(0);
    int degree = p.degree(variable);
    Polynomial initial = Polynomials.initial(p, variable);
    List<Locus> parts = new ArrayList<>();
    if (!locus.isPlainUnit(initial)) {
      Polynomial tail = p.subtract(Polynomials.lower(initial, variable, -degree));
      parts.addAll(Locus.withZero(locus.without(p).withZero(initial), tail));
      parts.addAll(Locus.withNonzero(List.of(locus), initial));
    } else if (zeros.size() > 1) {
      parts.addAll(commonRoots(locus, p, zeros.get(1)));
    } else {
      List<Polynomial> holes = Locus.holding(locus.nonzeros(), variable, true);
      if (degree > 1 || holes.isEmpty()) {
        return List.of(locus);
      }
      Polynomial value = Division.pseudo(holes.get(0), p, variable).remainder();
      parts.addAll(Locus.withNonzero(List.of(locus.without(holes.get(0))), value));
    }
    List<Locus> cells = new ArrayList<>();
    for (Locus part : parts) {
      cells.addAll(cells(part));
    }
    return cells;
  }

  /** Replaces two zeros by their greatest common divisor, case by case. */
  private List<Locus> commonRoots(Locus locus, Polynomial p, Polynomial q) {
    Polynomial remainder = locus.reduce(Division.pseudo(q, p, variable).remainder());
    if (remainder.degree(variable) == 0) {
      return locus.without(q).withZero(remainder);
    }
    List<Locus> parts = new ArrayList<>();
    List<Locus> rest = List.of(locus.without(p).without(q));
    for (Polynomial s : Subresultants.of(p, remainder, variable)) {
      Polynomial initial = Polynomials.initial(s, variable);
      if (s.degree(variable) > 0) {
        parts.addAll(Locus.withZero(Locus.withNonzero(rest, initial), s));
      }
      rest = Locus.withZero(rest, initial);
    }
    parts.addAll(Locus.withZero(rest, p));
    return parts;
  }

  /** The zeros that hold the variable, the best pivot first. */
  private List<Polynomial> zeros(Locus locus) {
    List<Polynomial> zeros = new ArrayList<>(Locus.holding(locus.zeros(), variable, true));
    zeros.sort(
        Comparator.<Polynomial>comparingInt(p -> p.degree(variable))
            .thenComparing(p -> !locus.isPlainUnit(Polynomials.initial(p, variable))));
    return zeros;
  }
}
