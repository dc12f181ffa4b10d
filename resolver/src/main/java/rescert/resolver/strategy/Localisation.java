package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Adjoin;
import rescert.kernel.Conditions;
import rescert.kernel.Derive;
import rescert.kernel.Exchange;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Refutation;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Jacobian;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.elimination.Refutations;

/**
 * Makes a stratum a coordinate subspace, one equation at a time. An equation that is linear is
 * solved; one in a single coordinate gets an algebraic number; any other becomes a coordinate
 * itself, which keeps a bent stratum straight.
 */
final class Localisation {
  /** Above this degree a Taylor shift would expand terms that no compact face will ever see. */
  private static final int MOST_DEGREE = 40;

  private final Stratum stratum;

  private Localisation(Stratum stratum) {
    this.stratum = stratum;
  }

  /**
   * Localises one more equation, if possible a factor of one of these vanishing coefficients.
   *
   * @return false if the stratum fell apart into special ones
   */
  static boolean step(Stratum stratum, List<Polynomial> coefficients) {
    Localisation localisation = new Localisation(stratum);
    return localisation.step(localisation.candidates(coefficients));
  }

  /** Makes a given equation of the stratum a coordinate, in place of t. */
  static boolean by(Stratum stratum, Polynomial equation, int t) {
    return new Localisation(stratum).localise(equation, t);
  }

  /** How many more conditions the stratum has than the equations account for. */
  static int excess(Stratum stratum) {
    int series = stratum.series().cardinality();
    return stratum.chain.size() + series - stratum.goal().equations().size();
  }

  private boolean step(List<Polynomial> candidates) {
    Goal goal = stratum.goal();
    for (Polynomial g : candidates) {
      int best = -1;
      Polynomial bestMinor = Polynomial.ZERO;
      long[] bestCost = {Long.MAX_VALUE};
      List<Polynomial> rows = new ArrayList<>(goal.equations());
      rows.add(g);
      for (int t : Polynomials.list(Polynomials.variables(rows))) {
        if (goal.isAuxiliary(t) || goal.isLocal(t)) {
          continue;
        }
        List<Integer> columns = goal.auxiliaries();
        columns.add(t);
        Polynomial minor = Jacobian.determinant(rows, columns, goal.conditions().zeroVariables());
        if (!stratum.vanishes(minor)) {
          long special = goal.conditions().plainlyUnit(minor) ? 0 : 1;
          long[] cost = {special, g.degree(t) == 0 ? 1000 : g.degree(t), minor.size()};
          if (Arrays.compare(cost, bestCost) < 0) {
            best = t;
            bestMinor = minor;
            bestCost = cost;
          }
        }
      }
      if (best >= 0) {
        return stratum.assume(bestMinor) && localise(g, best);
      }
    }
    throw new Stuck("the stratum has no smooth equation");
  }

  /**
   * The transform is simplest in its own factors, the multiple ones above all. A simple nonlinear
   * factor is taken only where the chain would need an auxiliary variable anyway.
   */
  private List<Polynomial> candidates(List<Polynomial> coefficients) {
    List<Polynomial> candidates = new ArrayList<>();
    BitSet numbers = stratum.numberVariables();
    boolean tangled =
        stratum.substitutions.isEmpty()
            && stratum.chain.degree() > stratum.chain.below(numbers).degree();
    int multiples = 0;
    for (Polynomial p : stratum.chain.size() > 1 ? coefficients : List.<Polynomial>of()) {
      for (Factor factor : stratum.factoring.of(stratum.conditions().settle(p))) {
        Polynomial g = factor.polynomial();
        BitSet used = Polynomials.variables(List.of(g));
        used.andNot(numbers);
        boolean multiple = factor.multiplicity() > 1;
        if ((multiple || tangled || isSolvable(g))
            && used.cardinality() > 1
            && stratum.vanishes(g)) {
          candidates.add(multiple ? multiples++ : candidates.size(), g);
        }
      }
    }
    candidates.addAll(stratum.chain.polynomials());
    return candidates;
  }

  private boolean isSolvable(Polynomial g) {
    for (int t = 0; t < g.width(); t++) {
      if (g.degree(t) == 1 && Polynomials.initial(g, t).size() == 1 && g.size() <= 6) {
        return !stratum.goal().isAuxiliary(t);
      }
    }
    return false;
  }

  private boolean localise(Polynomial equation, int t) {
    Goal goal = stratum.goal();
    BitSet numbers = stratum.numberVariables();
    BitSet others = Polynomials.variables(List.of(equation));
    others.andNot(numbers);
    boolean rational = true;
    for (int v : Polynomials.list(others)) {
      rational &= !goal.isAuxiliary(v);
    }
    boolean solved = rational && equation.degree(t) == 1;
    int degree = 0;
    for (Polynomial p : goal.polynomials()) {
      degree = Math.max(degree, p.degree(t));
    }
    boolean number =
        equation.restrict(stratum.local()).equals(equation)
            && others.cardinality() == 1
            && others.get(t)
            && weightless(equation);
    if (degree > MOST_DEGREE || !(solved || number)) {
      exchange(stratum, equation, t);
      return true;
    }
    Polynomial g = stratum.chain.rationalise(equation, t, numbers).normal();
    g = goal.stack().isHomogeneous(g) ? g : equation;
    if (!stratum.conditions().zero().contains(stratum.conditions().settle(g))) {
      stratum.apply(new Derive(stratum.conditions().settle(g), true, stratum.zeroProof(g)));
    }
    List<Integer> order = stratum.chain.order();
    if (solved) {
      Polynomial shift = Polynomials.coefficient(g, t, 0).negate();
      return substitute(t, shift, Polynomials.initial(g, t), order);
    }
    int u = goal.variables();
    Polynomial root = Polynomial.variable(u);
    Polynomial minimal = g.substitute(t, root, Polynomial.ONE).normal();
    stratum.apply(
        new Adjoin(
            minimal,
            Polynomial.variable(t),
            Polynomial.ONE,
            Refutation.PLAIN,
            Refutation.PLAIN,
            stratum.unitProof(g.derivative(t)),
            stratum.weights(Polynomial.variable(t))));
    // The number goes below everything but the older numbers.
    List<Integer> lowest = new ArrayList<>(stratum.numbers().keySet());
    order.removeAll(lowest);
    lowest.addAll(order);
    return substitute(t, root, Polynomial.ONE, lowest);
  }

  private boolean weightless(Polynomial equation) {
    return stratum.weights(equation).stream().allMatch(weight -> weight == 0);
  }

  private boolean substitute(int t, Polynomial shift, Polynomial denominator, List<Integer> order) {
    Substitute rule = new Substitute(t, shift, denominator, Refutation.PLAIN, Refutation.PLAIN);
    Polynomial numerator = Polynomial.variable(t).add(shift);
    if (!rule.keepsChart(stratum.goal())) {
      listChart(t, shift, denominator);
    }
    Refutation unit = stratum.unitProof(denominator);
    stratum.apply(new Substitute(t, shift, denominator, unit, Refutation.PLAIN));
    if (!stratum.goal().isLocal(t)) {
      // The equation has become the denominator times t.
      Conditions conditions = stratum.conditions();
      Polynomial variable = Polynomial.variable(t);
      int zero = conditions.zero().indexOf(conditions.settle(denominator.multiply(variable)));
      List<Refutation.Power> by =
          List.of(
              new Refutation.Power(conditions.nonzero().indexOf(conditions.settle(denominator)), 1),
              new Refutation.Power(conditions.nonzero().size(), 1));
      Refutation proof =
          new Refutation(List.of(new Refutation.Cancel(zero, by, Polynomial.ONE, 1)));
      stratum.apply(new Derive(variable, true, proof));
    }
    List<Polynomial> zeros = new ArrayList<>();
    for (Polynomial p : stratum.chain.polynomials()) {
      zeros.add(stratum.conditions().settle(p.substitute(t, numerator, denominator)));
    }
    return stratum.rebuild(zeros, order);
  }

  /**
   * Lists what the chart determinant will be after a substitution, so that it is plainly a unit.
   */
  private void listChart(int t, Polynomial shift, Polynomial denominator) {
    Goal goal = stratum.goal();
    BitSet origin = goal.conditions().zeroVariables();
    origin.set(t);
    List<Polynomial> images = new ArrayList<>();
    for (Polynomial equation : goal.equations()) {
      Polynomial image = equation.substitute(t, Polynomial.variable(t).add(shift), denominator);
      images.add(goal.conditions().strip(image));
    }
    Polynomial determinant = Jacobian.determinant(images, goal.auxiliaries(), origin);
    // A number that was just adjoined is pinned by a zero that the chain does not have yet.
    Polynomial pin = Polynomial.variable(t).multiply(denominator).subtract(shift);
    Polynomial settled = goal.conditions().settle(determinant);
    if (!goal.conditions().plainlyUnit(settled)) {
      List<Polynomial> zeros = List.of(goal.conditions().settle(pin), settled);
      Cases cases =
          Elimination.hasty(stratum.factoring).solve(goal.conditions(), stratum.chain, zeros);
      if (!cases.isRefuted()) {
        throw new Stuck("the new coordinates are not shown to be a chart");
      }
      stratum.apply(new Derive(settled, false, Refutations.unit(goal, settled, cases)));
    }
  }

  /**
   * Makes a function that vanishes on the stratum a coordinate, in place of t. Returns its number.
   */
  static int exchange(Stratum stratum, Polynomial function, int t) {
    int w = stratum.goal().variables();
    stratum.apply(
        new Adjoin(
            Polynomial.variable(w).subtract(function).normal(),
            Polynomial.ZERO,
            Polynomial.ONE,
            Refutation.PLAIN,
            stratum.zeroProof(function),
            Refutation.PLAIN,
            stratum.weights(function)));
    Goal goal = stratum.goal();
    List<Integer> columns = goal.auxiliaries();
    columns.set(columns.indexOf(w), t);
    Polynomial determinant =
        Jacobian.determinant(goal.equations(), columns, goal.conditions().zeroVariables());
    stratum.apply(new Exchange(t, w, stratum.unitProof(determinant)));
    return w;
  }
}
