package rescert.report.narrative;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Conditions;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Notation;

/** The formulas that state a goal. */
record GoalNotation(Goal goal, Notation notation) {
  static GoalNotation of(Goal goal, Names names, int terms) {
    return new GoalNotation(goal, new Notation(names, goal.conditions().zeroVariables(), terms));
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
    Formula total = notation.product(orders, goal.factors(), goal.generators());
    List<Formula> line = new ArrayList<>();
    line.add(Formula.of(goal.generators().isEmpty() ? "f∘π ∼ #" : "I∘π ∼ #", total));
    if (ramified) {
      line.add(Formula.of("Jac π ∼ #", notation.monomial(jacobian)));
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Display(line)));
    if (!goal.equations().isEmpty()) {
      Formula solved = Formula.join(',', notation.names().get(goal.auxiliaries()));
      blocks.add(Block.paragraph("with $#$ given by", solved));
      blocks.add(new Block.Display(goal.equations().stream().map(this::vanishes).toList()));
    }
    return blocks;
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
    zero.forEach(p -> all.add(vanishes(p)));
    if (!units.isEmpty()) {
      long[] each = new long[units.length()];
      units.stream().forEach(v -> each[v] = 1);
      all.add(Formula.of("# ≠ 0", notation.monomial(each)));
    }
    nonzero.forEach(p -> all.add(Formula.of("# ≠ 0", polynomial(p))));
    return all.isEmpty() ? new Formula.Word("(no condition)") : Formula.join(',', all);
  }

  private Formula vanishes(Polynomial p) {
    return Formula.of("# = 0", polynomial(p));
  }
}
