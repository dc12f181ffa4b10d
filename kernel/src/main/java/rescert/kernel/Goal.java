package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.nullness.qual.NonNull;
import rescert.kernel.algebra.Jacobian;
import rescert.kernel.algebra.Polynomial;

/**
 * What remains to be resolved along one stratum. Only the rules of this package make goals: each
 * copies one, replaces fields of the copy, and never touches it again.
 */
public final class Goal {
  /** Stands for this goal in proofs, so that they do not keep its polynomials alive. */
  Object token = new Object();

  /** The token of the root goal. */
  Object origin = token;

  BitSet auxiliary = new BitSet();
  List<Pair> pairs = List.of();
  List<Polynomial> equations = List.of();
  List<Factor> factors = List.of();
  List<Polynomial> generators = List.of();
  Conditions conditions;
  Stack stack = Stack.EMPTY;
  boolean face;

  Goal(Conditions conditions) {
    this.conditions = conditions;
  }

  Goal copy() {
    Goal copy = new Goal(conditions);
    copy.origin = origin;
    copy.auxiliary = auxiliary;
    copy.pairs = pairs;
    copy.equations = equations;
    copy.factors = factors;
    copy.generators = generators;
    copy.stack = stack;
    copy.face = face;
    return copy;
  }

  /** The number of variables, the auxiliary ones included. */
  public int variables() {
    return pairs.size();
  }

  public boolean isAuxiliary(int variable) {
    return auxiliary.get(variable);
  }

  public boolean isLocal(int variable) {
    return conditions.zeroVariables.get(variable) && !auxiliary.get(variable);
  }

  /** The pair of a coordinate. An auxiliary variable has (0, 1). */
  public Pair pair(int variable) {
    return pairs.get(variable);
  }

  public List<Polynomial> equations() {
    return equations;
  }

  public List<Factor> factors() {
    return factors;
  }

  /** Empty unless the input is an ideal. */
  public List<Polynomial> generators() {
    return generators;
  }

  public Conditions conditions() {
    return conditions;
  }

  public Stack stack() {
    return stack;
  }

  /** Whether this is a face goal or lies below one. */
  public boolean isFace() {
    return face;
  }

  /** The factors' polynomials, then the generators. */
  public List<Polynomial> polynomials() {
    List<Polynomial> all = new ArrayList<>();
    for (Factor factor : factors) {
      all.add(factor.polynomial());
    }
    all.addAll(generators);
    return all;
  }

  /** The numbered zeros of a side condition: the list, then the settled equations. */
  public List<Polynomial> zeros() {
    List<Polynomial> zeros = new ArrayList<>(conditions.zero());
    for (Polynomial equation : equations) {
      zeros.add(conditions.settle(equation));
    }
    return zeros;
  }

  /** The auxiliary variables in ascending order. */
  public List<Integer> auxiliaries() {
    List<Integer> list = new ArrayList<>();
    for (int v = auxiliary.nextSetBit(0); v >= 0; v = auxiliary.nextSetBit(v + 1)) {
      list.add(v);
    }
    return list;
  }

  Polynomial chartDeterminant() {
    return Jacobian.determinant(equations, auxiliaries(), conditions.zeroVariables);
  }

  /** Refuses a polynomial in a variable that this goal does not have. */
  Polynomial own(Polynomial p) {
    require(p.width() <= variables(), "format.polynomial", "an unknown variable occurs");
    return p;
  }

  Polynomial normal(Polynomial p) {
    require(!own(p).isZero() && p.normal().equals(p), "format.normal", "not in normal form");
    return p;
  }

  Goal outsideFace() {
    require(!face, "proof.face", "the rule may not be used in the proof of a closed face");
    return this;
  }

  void setPair(int variable, Pair pair) {
    pairs = replace(pairs, variable, pair);
  }

  /** Replaces every equation, factor and generator by its stripped image. */
  void transform(UnaryOperator<Polynomial> map) {
    List<Polynomial> images = new ArrayList<>();
    for (Polynomial p : polynomials()) {
      images.add(map.apply(p));
    }
    transform(map, images);
  }

  /** As above, with the images of {@link #polynomials()} given. */
  void transform(UnaryOperator<Polynomial> map, List<Polynomial> images) {
    for (int j = 0; j < equations.size(); j++) {
      equations = replace(equations, j, conditions.strip(map.apply(equations.get(j))));
    }
    List<Factor> newFactors = new ArrayList<>();
    List<Polynomial> newGenerators = new ArrayList<>();
    for (int i = 0; i < images.size(); i++) {
      Polynomial image = conditions.strip(images.get(i));
      if (i < factors.size()) {
        newFactors.add(new Factor(image, factors.get(i).multiplicity()));
      } else {
        newGenerators.add(image);
      }
    }
    factors = List.copyOf(newFactors);
    generators = List.copyOf(newGenerators);
  }

  /** The list with one element replaced, or appended if the index is its size. */
  static <T extends @NonNull Object> List<T> replace(List<T> list, int index, T element) {
    List<T> changed = new ArrayList<>(list);
    if (index == list.size()) {
      changed.add(element);
    } else {
      changed.set(index, element);
    }
    return List.copyOf(changed);
  }
}
