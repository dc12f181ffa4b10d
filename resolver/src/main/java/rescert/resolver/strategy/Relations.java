package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.algebra.RingsAdapter;
import rescert.resolver.elimination.Chain;

/**
 * On a localised stratum, writes a coefficient that vanishes there through the equations with the
 * local coordinates set to 0. Subtracting the whole equations then raises its order.
 */
final class Relations {
  /** unit·p = Σ multiplier·equation. */
  record Relation(Polynomial unit, List<Polynomial> multipliers) {
    Relation times(Polynomial factor) {
      return new Relation(unit, scale(multipliers, factor));
    }

    /** The relation for the sum of the two polynomials. */
    Relation plus(Relation other) {
      Polynomial common = gcd(unit, other.unit);
      Polynomial mine = Division.quotient(other.unit, common);
      List<Polynomial> sum = scale(multipliers, mine);
      List<Polynomial> theirs = scale(other.multipliers, Division.quotient(unit, common));
      for (int j = 0; j < sum.size(); j++) {
        sum.set(j, sum.get(j).add(theirs.get(j)));
      }
      return new Relation(unit.multiply(mine), sum);
    }
  }

  private final Stratum stratum;
  private final List<Polynomial> equations = new ArrayList<>();

  /** The auxiliary variables that vanish. With the chain they generate the stratum's ideal. */
  private final List<Integer> series = new ArrayList<>();

  private final List<Relation> generators = new ArrayList<>();

  Relations(Stratum stratum) {
    this.stratum = stratum;
    BitSet local = stratum.local();
    for (Polynomial equation : stratum.goal().equations()) {
      equations.add(equation.restrict(local));
    }
    series.addAll(Polynomials.list(stratum.series()));
  }

  static List<Polynomial> scale(List<Polynomial> polynomials, Polynomial factor) {
    List<Polynomial> scaled = new ArrayList<>();
    for (Polynomial p : polynomials) {
      scaled.add(p.multiply(factor));
    }
    return scaled;
  }

  private static Polynomial gcd(Polynomial a, Polynomial b) {
    Polynomial term = Polynomials.commonTerm(List.of(a, b));
    if (a.size() == 1 || b.size() == 1) {
      return term;
    }
    Polynomial rest = Division.quotient(a, term).normal();
    Polynomial other = Division.quotient(b, term).normal();
    return term.multiply(rest.equals(other) ? rest : RingsAdapter.gcd(rest, other));
  }

  Relation none() {
    return new Relation(Polynomial.ONE, Collections.nCopies(equations.size(), Polynomial.ZERO));
  }

  /** The relation for a multiple of one equation, or null. */
  @Nullable Relation direct(Polynomial p) {
    for (int j = equations.size() - 1; j >= 0; j--) {
      Polynomial equation = equations.get(j);
      Polynomial term = Polynomials.commonTerm(List.of(equation));
      Polynomial quotient = Division.exact(p, Division.quotient(equation, term));
      if (quotient != null && (p.size() > 1 || equation.size() == 1)) {
        Polynomial common = Polynomials.commonTerm(List.of(quotient, term));
        Polynomial unit = Division.quotient(term, common);
        if (!stratum.vanishes(unit)) {
          List<Polynomial> multipliers = new ArrayList<>(none().multipliers);
          multipliers.set(j, Division.quotient(quotient, common));
          return new Relation(unit, multipliers);
        }
      }
    }
    return null;
  }

  /** The relation for any polynomial whose coefficients in the local coordinates all vanish. */
  Relation of(Polynomial p) {
    if (generators.isEmpty()) {
      invert();
    }
    Chain.Reduction reduction = divide(p);
    Relation sum = none();
    for (int k = 0; k < generators.size(); k++) {
      Polynomial quotient = reduction.quotients().get(k);
      if (!quotient.isZero()) {
        Relation generator = generators.get(k);
        Polynomial exact = Division.exact(quotient, generator.unit);
        sum =
            sum.plus(
                exact == null
                    ? generator.times(quotient)
                    : new Relation(Polynomial.ONE, generator.multipliers).times(exact));
      }
    }
    return new Relation(sum.unit.multiply(reduction.unit()), sum.multipliers);
  }

  /** Divides by the chain, then by the series variables. */
  private Chain.Reduction divide(Polynomial p) {
    List<Polynomial> quotients = new ArrayList<>();
    Polynomial rest = p;
    for (int u : series) {
      Polynomial free = Polynomials.coefficient(rest, u, 0);
      quotients.add(Polynomials.lower(rest.subtract(free), u, 1));
      rest = free;
    }
    Chain.Reduction reduction = stratum.chain.reduce(rest);
    if (!reduction.remainder().isZero()) {
      throw new IllegalStateException("the polynomial does not vanish");
    }
    List<Polynomial> all = new ArrayList<>(reduction.quotients());
    all.addAll(scale(quotients, reduction.unit()));
    return new Chain.Reduction(reduction.unit(), all, Polynomial.ZERO);
  }

  /**
   * The equations are a matrix times the ideal's generators, and both have independent
   * differentials. So elimination with unit pivots solves for the generators.
   */
  private void invert() {
    int size = equations.size();
    List<List<Polynomial>> rows = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      Chain.Reduction reduction = divide(equations.get(j));
      List<Polynomial> row = new ArrayList<>(reduction.quotients());
      row.addAll(none().multipliers);
      row.set(size + j, reduction.unit());
      rows.add(row);
    }
    for (int k = 0; k < size; k++) {
      int pivot = -1;
      for (int j = k; j < size; j++) {
        boolean shorter = pivot < 0 || rows.get(j).get(k).size() < rows.get(pivot).get(k).size();
        pivot = shorter && !stratum.vanishes(rows.get(j).get(k)) ? j : pivot;
      }
      if (pivot < 0) {
        throw new Stuck("the equations do not cut out the stratum");
      }
      Collections.swap(rows, k, pivot);
      for (int j = 0; j < size; j++) {
        if (j != k && !rows.get(j).get(k).isZero()) {
          rows.set(j, eliminate(rows.get(j), rows.get(k), k));
        }
      }
    }
    for (int k = 0; k < size; k++) {
      generators.add(new Relation(rows.get(k).get(k), rows.get(k).subList(size, 2 * size)));
    }
  }

  private List<Polynomial> eliminate(List<Polynomial> row, List<Polynomial> pivot, int column) {
    List<Polynomial> result = scale(row, pivot.get(column));
    Polynomial common = Polynomial.ZERO;
    for (int i = 0; i < result.size(); i++) {
      result.set(i, result.get(i).subtract(pivot.get(i).multiply(row.get(column))));
      if (!result.get(i).isZero()) {
        common = common.isZero() ? result.get(i) : gcd(common, result.get(i));
      }
    }
    for (int i = 0; i < result.size(); i++) {
      result.set(i, Division.quotient(result.get(i), common));
    }
    return result;
  }
}
