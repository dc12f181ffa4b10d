package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** A checked input and its root goal. */
public final class Problem {
  final Goal goal;
  final Certificate input = new Certificate();
  final Refutation separable;

  /** Checks the input. {@code separable} shows that the root's polynomial has simple zeros. */
  public Problem(Germ germ, Refutation separable) {
    this.separable = separable;
    int n = germ.variables().size();
    Germ.Root root = germ.root();
    List<String> names = new ArrayList<>(germ.variables());
    names.addAll(root == null ? List.of() : List.of(root.name()));
    boolean distinct = new HashSet<>(names).size() == names.size();
    require(n > 0 && distinct, "input.variables", "the names are missing or repeated");
    for (String name : names) {
      require(isName(name), "input.variables", "a name could be read as a formula");
    }
    require(germ.point().size() == n, "input.point", "not one coordinate for each variable");
    require(!germ.polynomials().isEmpty(), "input.polynomials", "there is no polynomial");
    BitSet local = new BitSet();
    local.set(0, n);
    goal = new Goal(new Conditions(local, new BitSet(), List.of(), List.of()));
    goal.pairs = Collections.nCopies(names.size(), Pair.NONE);
    List<Polynomial> moved = new ArrayList<>();
    List<Factor> factors = new ArrayList<>();
    for (RationalPolynomial p : germ.polynomials()) {
      require(!goal.own(p.numerator()).isZero(), "input.polynomials", "a polynomial is 0");
      moved.add(translate(p.numerator(), germ.point()));
      factors.add(new Factor(moved.get(moved.size() - 1), 1));
    }
    goal.factors = germ.ideal() ? List.of() : List.copyOf(factors);
    goal.generators = germ.ideal() ? List.copyOf(moved) : List.of();
    input.put("variables", germ.variables()).put("polynomials", germ.polynomials());
    input.put("point", germ.point()).put("ideal", germ.ideal());
    if (root == null) {
      require(separable.moves().isEmpty(), "input.separable", "there is no root");
    } else {
      Polynomial minimal = goal.normal(root.polynomial());
      boolean univariate = minimal.degree(n) > 0 && minimal.restrict(local).equals(minimal);
      require(univariate, "input.root", "the polynomial is constant, or holds a coordinate");
      goal.auxiliary.set(n);
      goal.equations = List.of(minimal);
      separable.provesUnit(goal, minimal.derivative(n), "input.separable");
      input.put("root", new Certificate().put("name", root.name()).put("polynomial", minimal));
    }
  }

  private static boolean isName(String name) {
    boolean word = !name.isEmpty() && Character.isLetter(name.codePointAt(0));
    for (int i = 0; word && i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      word = Character.isLetterOrDigit(c) || c == '_' || c == '\'';
    }
    return word;
  }

  private static Polynomial translate(Polynomial p, List<BigFraction> point) {
    Polynomial moved = p;
    for (int v = 0; v < point.size(); v++) {
      if (!point.get(v).isZero()) {
        Polynomial denominator = Polynomial.constant(point.get(v).getDenominator());
        Polynomial offset = Polynomial.constant(point.get(v).getNumerator());
        moved =
            moved.substitute(
                v, Polynomial.variable(v).multiply(denominator).add(offset), denominator);
      }
    }
    return moved.normal();
  }

  public Goal goal() {
    return goal;
  }
}
