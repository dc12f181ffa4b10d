package rescert.report.narrative;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Conditions;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Notation;

/** The formulas that state a goal. */
record GoalNotation(Goal goal, Notation notation) {
  private static final int LONGEST_DIVISION = 50;

  static GoalNotation of(Goal goal, Names names, int terms) {
    BitSet small = goal.conditions().zeroVariables();
    BitSet local = new BitSet();
    small.stream().filter(goal::isLocal).forEach(local::set);
    return new GoalNotation(goal, new Notation(names, local, small, terms));
  }

  Formula polynomial(Polynomial p) {
    return notation.polynomial(p);
  }

  Formula variable(int variable) {
    return notation.variable(variable);
  }

  /** The total transform and the Jacobian, both up to units, and the auxiliary equations. */
  List<Block> transform() {
    long[] orders = new long[goal.variables()];
    long[] jacobian = new long[goal.variables()];
    boolean ramified = false;
    for (int v = 0; v < orders.length; v++) {
      orders[v] = goal.pair(v).n();
      jacobian[v] = goal.pair(v).nu() - 1;
      ramified |= jacobian[v] > 0;
    }
    Formula total =
        product(notation, orders, goal.polynomials().stream().map(notation::positive).toList());
    List<Formula> line = new ArrayList<>();
    line.add(Formula.of(goal.generators().isEmpty() ? "f∘π ∼ #" : "I∘π ∼ #", total));
    if (ramified) {
      line.add(Formula.of("Jac π ∼ #", notation.monomial(jacobian)));
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Display(line)));
    if (!goal.equations().isEmpty()) {
      Formula solved = Formula.join(',', notation.names().get(goal.auxiliaries()));
      List<Formula> equations = goal.equations().stream().map(this::vanishes).toList();
      if (equations.size() == 1) {
        blocks.add(Block.paragraph("with $#$ given by $#$.", solved, equations.get(0)));
      } else {
        blocks.addAll(
            List.of(Block.paragraph("with $#$ given by", solved), new Block.Display(equations)));
      }
    }
    return blocks;
  }

  /** A monomial times some polynomials that stand for the goal's factors and generators. */
  Formula product(Notation in, long[] monomial, List<Polynomial> members) {
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : goal.factors()) {
      factors.add(new Factor(members.get(factors.size()), factor.multiplicity()));
    }
    return in.product(monomial, factors, members.subList(factors.size(), members.size()));
  }

  /** All the conditions of the stratum, apart from the auxiliary equations. */
  Formula stratum() {
    Conditions now = goal.conditions();
    return conditions(now.zeroVariables(), now.zero(), now.unitVariables(), now.nonzero());
  }

  /** The conditions that an earlier goal in the same coordinates lacks; all, if it lacks none. */
  Formula stratumWithin(Goal earlier) {
    Conditions old = earlier.conditions();
    BitSet zeros = goal.conditions().zeroVariables();
    BitSet units = goal.conditions().unitVariables();
    List<Polynomial> zero = new ArrayList<>(goal.conditions().zero());
    List<Polynomial> nonzero = new ArrayList<>(goal.conditions().nonzero());
    zeros.andNot(old.zeroVariables());
    units.andNot(old.unitVariables());
    zero.removeAll(old.zero());
    zero.removeIf(this::isImplied);
    nonzero.removeAll(old.nonzero());
    boolean same = zeros.isEmpty() && units.isEmpty() && zero.isEmpty() && nonzero.isEmpty();
    return same ? stratum() : conditions(zeros, zero, units, nonzero);
  }

  private Formula conditions(
      BitSet zeros, List<Polynomial> zero, BitSet units, List<Polynomial> nonzero) {
    List<Formula> all = new ArrayList<>();
    if (!zeros.isEmpty()) {
      List<Formula> variables = notation.names().get(zeros.stream().boxed().toList());
      all.add(Formula.of("# = 0", Formula.join('=', variables)));
    }
    zero.stream().filter(p -> !isImplied(p)).forEach(p -> all.add(vanishes(p)));
    if (!units.isEmpty()) {
      long[] each = new long[units.length()];
      units.stream().forEach(v -> each[v] = 1);
      all.add(Formula.of("# ≠ 0", notation.monomial(each)));
    }
    nonzero.forEach(p -> all.add(Formula.of("# ≠ 0", polynomial(p))));
    return all.isEmpty() ? new Formula.Word("(no condition)") : Formula.join(',', all);
  }

  private Formula vanishes(Polynomial p) {
    return Formula.of("# = 0", polynomial(notation.positive(p)));
  }

  /** Goals never forget a condition, so a square stays listed beside its root. */
  private boolean isImplied(Polynomial zero) {
    return goal.equations().stream().anyMatch(h -> divides(h, zero))
        || goal.conditions().zero().stream().anyMatch(p -> !p.equals(zero) && divides(p, zero));
  }

  /** Whether a short division shows that p is a multiple of a divisor that is not constant. */
  private static boolean divides(Polynomial divisor, Polynomial p) {
    Polynomial rest = p;
    for (int round = 0; round < LONGEST_DIVISION && !rest.isZero(); round++) {
      int[] quotient = rest.exponents(0, Math.max(rest.width(), divisor.width()));
      Arrays.setAll(quotient, v -> quotient[v] - divisor.exponent(0, v));
      BigInteger[] split = rest.coefficient(0).divideAndRemainder(divisor.coefficient(0));
      if (split[1].signum() != 0 || Arrays.stream(quotient).anyMatch(e -> e < 0)) {
        return false;
      }
      rest = rest.subtract(divisor.shift(quotient).scale(split[0]));
    }
    return rest.isZero() && !divisor.isConstant();
  }
}
