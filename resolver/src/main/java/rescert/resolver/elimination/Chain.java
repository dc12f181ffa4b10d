package rescert.resolver.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;

/**
 * A triangular set: each polynomial has a main variable of its own, above all its other variables.
 * The factors of its initials are listed as nonzero wherever a chain is used.
 */
public final class Chain {
  /** One polynomial with its main variable. */
  static final class Link {
    final int variable;
    final int degree;
    final Fact fact;

    Link(int variable, Fact fact) {
      this.variable = variable;
      this.degree = fact.polynomial.degree(variable);
      this.fact = fact;
    }
  }

  /** unit·dividend = Σ quotient·polynomial + remainder, over the chain from the bottom up. */
  public record Reduction(Polynomial unit, List<Polynomial> quotients, Polynomial remainder) {}

  public static final Chain EMPTY = new Chain(List.of(), List.of());

  /** The variables from the lowest up. */
  final List<Integer> order;

  final List<Link> links;

  Chain(List<Integer> order, List<Link> links) {
    this.order = order;
    this.links = links;
  }

  public int size() {
    return links.size();
  }

  public Polynomial polynomial(int index) {
    return links.get(index).fact.polynomial;
  }

  public int variable(int index) {
    return links.get(index).variable;
  }

  public List<Polynomial> polynomials() {
    List<Polynomial> polynomials = new ArrayList<>();
    for (Link link : links) {
      polynomials.add(link.fact.polynomial);
    }
    return polynomials;
  }

  /** The number of points over each value of the free variables. */
  public long degree() {
    long degree = 1;
    for (Link link : links) {
      degree = Math.min(Integer.MAX_VALUE, degree * link.degree);
    }
    return degree;
  }

  /** The variables of the chain's polynomials, from the lowest up. */
  public List<Integer> order() {
    BitSet used = Polynomials.variables(polynomials());
    List<Integer> kept = new ArrayList<>();
    for (int v : order) {
      if (used.get(v)) {
        kept.add(v);
      }
    }
    return kept;
  }

  /** The same chain for a goal that lists its polynomials as zeros. */
  public Chain listed() {
    List<Link> given = new ArrayList<>();
    for (Link link : links) {
      given.add(new Link(link.variable, Fact.given(link.fact.polynomial, 0)));
    }
    return new Chain(order, given);
  }

  /** The highest variable of a polynomial that is not constant. */
  int mainVariable(Polynomial p) {
    int position = order.size() - 1;
    while (p.degree(order.get(position)) == 0) {
      position--;
    }
    return order.get(position);
  }

  /** The polynomials are irreducible and reduced, so only a second nonlinear one can factor. */
  public boolean isSurelyPrime() {
    int nonlinear = 0;
    for (Link link : links) {
      nonlinear += link.degree > 1 ? 1 : 0;
    }
    return nonlinear <= 1;
  }

  /** The pseudo-remainder. It is 0 just if the polynomial vanishes on the stratum. */
  public Polynomial remainder(Polynomial p) {
    Polynomial rest = p;
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      if (rest.degree(link.variable) >= link.degree) {
        rest = Division.pseudo(rest, link.fact.polynomial, link.variable).remainder().normal();
      }
    }
    return rest;
  }

  public Reduction reduce(Polynomial p) {
    List<Polynomial> quotients = new ArrayList<>(Collections.nCopies(size(), Polynomial.ZERO));
    Polynomial unit = Polynomial.ONE;
    Polynomial rest = p;
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      if (rest.degree(link.variable) >= link.degree) {
        Division division = Division.pseudo(rest, link.fact.polynomial, link.variable);
        for (int j = i + 1; j < links.size(); j++) {
          quotients.set(j, quotients.get(j).multiply(division.unit()));
        }
        quotients.set(i, division.quotient());
        unit = unit.multiply(division.unit());
        rest = division.remainder();
      }
    }
    return new Reduction(unit, quotients, rest);
  }

  /**
   * Multiplies a polynomial by units and reduces it, until its initial in the variable is free of
   * these main variables. The initial is a unit.
   */
  public Polynomial rationalise(Polynomial p, int variable, BitSet mains) {
    Polynomial result = p;
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      if (!mains.get(link.variable)) {
        continue;
      }
      // Euclid's algorithm on the initial, with the whole polynomial carried along.
      Polynomial previous = Polynomials.lower(link.fact.polynomial, variable, -p.degree(variable));
      while (Polynomials.initial(result, variable).degree(link.variable) > 0) {
        Division division =
            Division.pseudo(
                Polynomials.initial(previous, variable),
                Polynomials.initial(result, variable),
                link.variable);
        Polynomial next =
            previous.multiply(division.unit()).subtract(result.multiply(division.quotient()));
        previous = result;
        result = below(mains).remainder(next.normal());
        if (result.degree(variable) < p.degree(variable)) {
          return p;
        }
      }
    }
    return result;
  }

  /** The links with these main variables. */
  public Chain below(BitSet mains) {
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      if (mains.get(link.variable)) {
        kept.add(link);
      }
    }
    return new Chain(order, kept);
  }
}
