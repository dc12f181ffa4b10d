package rescert.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/** A compact face of the Newton polyhedron, with the orbits that select it. */
public final class Face {
  final Object token = new Object();
  final List<Cone> orbits = new ArrayList<>();

  /** For each factor and generator, the coefficient of each of its exponents on the face. */
  private final List<Map<long[], Polynomial>> coefficients = new ArrayList<>();

  private final Goal goal;
  private final List<Integer> variables;
  private final List<Polynomial> polynomials;

  Face(Goal goal, List<Integer> variables, List<Polynomial> polynomials) {
    this.goal = goal;
    this.variables = variables;
    this.polynomials = List.copyOf(polynomials);
    for (Polynomial p : polynomials) {
      Map<long[], Polynomial> groups = new TreeMap<>(Arrays::compare);
      for (int term = 0; term < p.size(); term++) {
        int[] rest = p.exponents(term, goal.variables());
        for (int v : variables) {
          rest[v] = 0;
        }
        groups.merge(
            exponent(p, term, variables),
            Polynomial.term(p.coefficient(term), rest),
            Polynomial::add);
      }
      coefficients.add(groups);
    }
  }

  /** The part of a term's exponent that lies in these variables. */
  public static long[] exponent(Polynomial p, int term, List<Integer> variables) {
    long[] exponent = new long[variables.size()];
    for (int i = 0; i < exponent.length; i++) {
      exponent[i] = p.exponent(term, variables.get(i));
    }
    return exponent;
  }

  /** The orbits that select this face, in ascending order. */
  public List<Cone> orbits() {
    return Collections.unmodifiableList(orbits);
  }

  /** The face polynomials of the factors, then of the generators. */
  public List<Polynomial> polynomials() {
    return polynomials;
  }

  /** The distinct exponents on the face, of the polynomials with indices in a range. */
  Set<long[]> exponents(int from, int to) {
    Set<long[]> all = new TreeSet<>(Arrays::compare);
    for (Map<long[], Polynomial> groups : coefficients.subList(from, to)) {
      all.addAll(groups.keySet());
    }
    return all;
  }

  public boolean isIndependent() {
    List<long[]> differences = new ArrayList<>();
    boolean principal = goal.generators.isEmpty();
    for (int i = 0; i < coefficients.size(); i++) {
      boolean units = true;
      for (Polynomial coefficient : coefficients.get(i).values()) {
        units = units && goal.conditions.plainlyUnit(coefficient);
      }
      if (i >= goal.factors.size()) {
        principal |= units && coefficients.get(i).size() == 1;
      } else if (units) {
        List<long[]> exponents = new ArrayList<>(coefficients.get(i).keySet());
        for (long[] exponent : exponents.subList(1, exponents.size())) {
          long[] difference = new long[exponent.length];
          for (int j = 0; j < exponent.length; j++) {
            difference[j] = exponent[j] - exponents.get(0)[j];
          }
          differences.add(difference);
        }
      } else {
        return false;
      }
    }
    return principal
        && differences.size() <= variables.size()
        && Matrix.rank(differences.toArray(new long[0][])) == differences.size();
  }

  /** Whether it is an independent vertex, which needs no entry in the trace. */
  public boolean isTrivial() {
    int factors = goal.factors.size();
    for (int i = 0; i < factors; i++) {
      if (coefficients.get(i).size() > 1) {
        return false;
      }
    }
    return exponents(factors, coefficients.size()).size() <= 1 && isIndependent();
  }

  /** The least 1/m over the factors that can vanish on the face's orbits. */
  Pair bound() {
    Pair least = Pair.NONE;
    for (int i = 0; i < goal.factors.size(); i++) {
      least = coefficients.get(i).size() > 1 ? least.least(goal.factors.get(i).pair()) : least;
    }
    return least;
  }

  /** The face goal, whose proof closes all the orbits. */
  public Goal goal() {
    Goal next = goal.copy();
    next.token = token;
    next.face = true;
    next.stack = Stack.EMPTY;
    next.conditions = goal.conditions.release(variables);
    BitSet origin = new BitSet();
    for (int v : variables) {
      next.setPair(v, Pair.NONE);
      origin.set(v);
    }
    next.transform(equation -> equation.restrict(origin), polynomials);
    return next;
  }
}
