package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.Combination;
import rescert.kernel.Reduce;
import rescert.kernel.Refutation;
import rescert.kernel.Rewrite;
import rescert.kernel.Stack;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Refutations;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/**
 * Rewrites the factors and generators modulo the equations until the Newton polyhedron tells the
 * truth: no coefficient on a compact face vanishes on the whole localised stratum.
 */
final class Expansion {
  private static final int MOST_ROUNDS = 60;

  /** One factor or generator on its way: unit·original − Σ multiplier·equation. */
  private static final class Draft {
    Polynomial value;
    Polynomial unit = Polynomial.ONE;
    List<Polynomial> multipliers;
    final List<Polynomial> units = new ArrayList<>();

    Draft(Polynomial value, List<Polynomial> multipliers) {
      this.value = value;
      this.multipliers = multipliers;
    }
  }

  private final Stratum stratum;
  private final Relations relations;
  private final List<Integer> local;
  private final List<Polynomial> equations;

  private Expansion(Stratum stratum) {
    this.stratum = stratum;
    relations = new Relations(stratum);
    local = Polynomials.list(stratum.local());
    equations = stratum.goal().equations();
  }

  /** Returns false if the stratum fell apart into special ones. */
  static boolean run(Stratum stratum) {
    if (stratum.goal().equations().isEmpty()) {
      return true;
    }
    Expansion expansion = new Expansion(stratum);
    // A rewrite may merge or remove factors, which leaves the earlier indices alone.
    for (int i = stratum.goal().factors().size() - 1; i >= 0; i--) {
      if (!expansion.expand(List.of(stratum.goal().factors().get(i).polynomial()), i)) {
        return false;
      }
    }
    return expansion.expand(stratum.goal().generators(), -1);
  }

  private boolean expand(List<Polynomial> member, int factor) {
    List<Draft> drafts = new ArrayList<>();
    for (Polynomial p : member) {
      drafts.add(new Draft(p, relations.none().multipliers()));
    }
    for (int round = 0; raise(drafts); round++) {
      if (round == MOST_ROUNDS) {
        throw new Stuck("the expansion of a series does not end");
      }
    }
    for (int j = 0; j < drafts.size(); j++) {
      Draft draft = drafts.get(j);
      Combination multiples = Refutations.combination(draft.multipliers);
      if (multiples.multiples().isEmpty()) {
        continue;
      }
      for (Polynomial unit : draft.units) {
        if (!stratum.assume(unit)) {
          return false;
        }
      }
      Refutation proof = stratum.unitProof(draft.unit);
      if (factor >= 0 && draft.value.isZero()) {
        throw new Stuck("the polynomial is 0 for this value of the algebraic coefficient");
      }
      stratum.apply(
          factor >= 0
              ? new Rewrite(factor, draft.unit, proof, multiples, List.of(), null)
              : new Reduce(j, draft.unit, proof, multiples, Combination.NONE));
    }
    return true;
  }

  /** Pushes all vanishing coefficients that matter one order up. False if there is none. */
  private boolean raise(List<Draft> drafts) {
    List<long[]> solid = new ArrayList<>();
    List<Map<long[], Polynomial>> hollow = new ArrayList<>();
    for (Draft draft : drafts) {
      reduceNumbers(draft);
      hollow.add(sort(draft.value, solid));
    }
    NewtonPolyhedron polyhedron = null;
    boolean raised = false;
    for (int j = 0; j < drafts.size(); j++) {
      Relations.Relation sum = relations.none();
      Polynomial rest = Polynomial.ZERO;
      for (Map.Entry<long[], Polynomial> terms : hollow.get(j).entrySet()) {
        if (polyhedron == null && !solid.isEmpty()) {
          polyhedron = NewtonPolyhedron.of(solid);
        }
        if (polyhedron == null || !polyhedron.hides(terms.getKey())) {
          Relations.Relation direct = relations.direct(terms.getValue());
          sum = direct == null ? sum : sum.plus(direct);
          rest = direct == null ? rest.add(terms.getValue()) : rest;
          raised = true;
        }
      }
      subtract(drafts.get(j), rest.isZero() ? sum : sum.plus(relations.of(rest)));
    }
    return raised;
  }

  /** Adds the exponents with a true coefficient to a list, and returns the vanishing terms. */
  private Map<long[], Polynomial> sort(Polynomial p, List<long[]> solid) {
    Stack stack = stratum.goal().stack();
    Map<long[], Polynomial> hollow = new LinkedHashMap<>();
    for (Map.Entry<long[], BitSet> group : Coefficients.groups(p, local, any -> true).entrySet()) {
      long[] exponent = group.getKey();
      if (isStrictlyAbove(exponent, solid)) {
        continue;
      }
      Polynomial vanishing = Polynomial.ZERO;
      Polynomial terms = p.select(group.getValue());
      for (Polynomial piece : stack.pieces(terms, stack.depth())) {
        if (stratum.vanishes(Coefficients.of(piece, local))) {
          vanishing = vanishing.add(piece);
        }
      }
      if (vanishing.size() < terms.size()) {
        solid.add(exponent);
      }
      if (!vanishing.isZero()) {
        hollow.put(exponent, vanishing);
      }
    }
    return hollow;
  }

  private static boolean isStrictlyAbove(long[] exponent, List<long[]> corners) {
    return NewtonPolyhedron.isAbove(exponent, corners)
        && corners.stream().noneMatch(corner -> Arrays.equals(corner, exponent));
  }

  /** Keeps the degrees in algebraic numbers below those of their equations. */
  private void reduceNumbers(Draft draft) {
    List<Map.Entry<Integer, Integer>> numbers = new ArrayList<>(stratum.numbers().entrySet());
    Collections.reverse(numbers);
    for (Map.Entry<Integer, Integer> number : numbers) {
      Polynomial equation = equations.get(number.getValue());
      if (draft.value.degree(number.getKey()) >= equation.degree(number.getKey())) {
        Division division = Division.pseudo(draft.value, equation, number.getKey());
        if (!stratum.vanishes(division.unit())) {
          List<Polynomial> multipliers = new ArrayList<>(relations.none().multipliers());
          multipliers.set(number.getValue(), division.quotient());
          note(draft, new Relations.Relation(division.unit(), multipliers));
          draft.value = division.remainder();
        }
      }
    }
  }

  private void subtract(Draft draft, Relations.Relation relation) {
    note(draft, relation);
    draft.value = draft.value.multiply(relation.unit());
    for (int j = 0; j < equations.size(); j++) {
      draft.value = draft.value.subtract(equations.get(j).multiply(relation.multipliers().get(j)));
    }
  }

  private static void note(Draft draft, Relations.Relation relation) {
    draft.unit = draft.unit.multiply(relation.unit());
    draft.multipliers = Relations.scale(draft.multipliers, relation.unit());
    for (int j = 0; j < draft.multipliers.size(); j++) {
      draft.multipliers.set(j, draft.multipliers.get(j).add(relation.multipliers().get(j)));
    }
    if (!draft.units.contains(relation.unit())) {
      draft.units.add(relation.unit());
    }
  }
}
