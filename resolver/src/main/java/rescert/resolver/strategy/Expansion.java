package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * truth: no coefficient on a compact face vanishes on the whole stratum. The stratum is localised
 * only as far as that takes; a further local coordinate would be on no compact face.
 */
final class Expansion {
  private static final int MOST_ROUNDS = 150;
  private static final int MOST_HINTS = 4;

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
  private final long mostTerms;
  private final Relations relations;
  private final List<Integer> local;
  private final List<Polynomial> equations;

  /** Vanishing coefficients that call for one more of the stratum's equations to be localised. */
  private final List<Polynomial> blocked = new ArrayList<>();

  private Expansion(Stratum stratum, long mostTerms) {
    this.mostTerms = mostTerms;
    this.stratum = stratum;
    relations = new Relations(stratum);
    local = Polynomials.list(stratum.local());
    equations = stratum.goal().equations();
  }

  /** Returns false if the stratum fell apart into special ones. */
  static boolean run(Stratum stratum, long mostTerms) {
    while (stratum.chain.size() > 0 || !stratum.goal().equations().isEmpty()) {
      Expansion expansion = new Expansion(stratum, mostTerms);
      if (!expansion.expandAll()) {
        return false;
      }
      if (expansion.blocked.isEmpty()) {
        break;
      }
      if (!Localisation.step(stratum, expansion.blocked)) {
        return false;
      }
    }
    for (Polynomial p : stratum.goal().polynomials()) {
      requireSmall(p, mostTerms);
    }
    return true;
  }

  private static void requireSmall(Polynomial p, long mostTerms) {
    if (p.size() > mostTerms) {
      throw new Stuck("the terms swell");
    }
  }

  private boolean expandAll() {
    // A rewrite may merge or remove factors, which leaves the earlier indices alone.
    for (int i = stratum.goal().factors().size() - 1; i >= 0; i--) {
      if (!expand(List.of(stratum.goal().factors().get(i).polynomial()), i)) {
        return false;
      }
    }
    return expand(stratum.goal().generators(), -1);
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
    List<Map<long[], List<Polynomial>>> hollow = new ArrayList<>();
    for (Draft draft : drafts) {
      reduceNumbers(draft);
      requireSmall(draft.value, mostTerms);
      hollow.add(sort(draft.value, solid));
    }
    NewtonPolyhedron polyhedron = null;
    List<List<Polynomial>> indirect = new ArrayList<>();
    boolean raised = false;
    for (int j = 0; j < drafts.size(); j++) {
      Relations.Relation sum = relations.none();
      indirect.add(new ArrayList<>());
      // Only the lowest go: what is subtracted for them changes the terms above.
      List<long[]> lowest = new ArrayList<>();
      for (Map.Entry<long[], List<Polynomial>> group : hollow.get(j).entrySet()) {
        if (polyhedron == null && !solid.isEmpty()) {
          polyhedron = NewtonPolyhedron.of(solid);
        }
        boolean hidden =
            NewtonPolyhedron.isAbove(group.getKey(), lowest)
                || (polyhedron != null && polyhedron.hides(group.getKey()));
        if (!hidden) {
          lowest.add(group.getKey());
        }
        for (Polynomial terms : hidden ? List.<Polynomial>of() : group.getValue()) {
          Relations.Relation direct = relations.direct(terms);
          if (direct == null) {
            indirect.get(j).add(terms);
          } else {
            sum = sum.plus(direct);
            raised = true;
          }
        }
      }
      subtract(drafts.get(j), sum);
    }
    // Multiples of one equation cost no unit, and what they give may hide the others.
    return raised || raiseAll(drafts, indirect);
  }

  private boolean raiseAll(List<Draft> drafts, List<List<Polynomial>> hollow) {
    boolean localised = Localisation.excess(stratum) == 0;
    boolean raised = false;
    for (int j = 0; j < drafts.size(); j++) {
      Polynomial sum = Polynomial.ZERO;
      for (Polynomial terms : hollow.get(j)) {
        if (localised) {
          sum = sum.add(terms);
        } else if (blocked.size() < MOST_HINTS) {
          blocked.add(Coefficients.of(terms, local));
        }
      }
      if (!sum.isZero()) {
        subtract(drafts.get(j), relations.of(sum));
        raised = true;
      }
    }
    return raised;
  }

  /** Adds the exponents with a true coefficient to a list, and returns the vanishing terms. */
  private Map<long[], List<Polynomial>> sort(Polynomial p, List<long[]> solid) {
    Stack stack = stratum.goal().stack();
    Map<long[], List<Polynomial>> hollow = new TreeMap<>(NewtonPolyhedron::byDegree);
    for (Map.Entry<long[], BitSet> group : Coefficients.groups(p, local).entrySet()) {
      long[] exponent = group.getKey();
      if (isStrictlyAbove(exponent, solid)) {
        continue;
      }
      List<Polynomial> pieces = stack.pieces(p.select(group.getValue()), stack.depth());
      List<Polynomial> vanishing = new ArrayList<>(pieces);
      vanishing.removeIf(piece -> !stratum.vanishes(Coefficients.of(piece, local)));
      if (vanishing.size() < pieces.size()) {
        solid.add(exponent);
      }
      if (!vanishing.isEmpty()) {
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
