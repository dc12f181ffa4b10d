package rescert.report.narrative;

import java.util.BitSet;
import java.util.List;
import rescert.kernel.Adjoin;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Exchange;
import rescert.kernel.Extract;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Level;
import rescert.kernel.Open;
import rescert.kernel.Reduce;
import rescert.kernel.Rewrite;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.report.notation.Formula;
import rescert.report.notation.Notation;
import rescert.report.notation.Prose;

/** The sentence for one step that is not a fan. */
final class StepWords {
  private final Node node;
  private final Goal goal;
  private final Notation before;
  private final Notation after;

  StepWords(Node node, ProofTree tree, Detail detail) {
    this.node = node;
    goal = node.goal();
    Node next = node.children().isEmpty() ? node : node.children().get(0);
    before = GoalNotation.of(goal, tree.names(node), detail.terms()).notation();
    after = GoalNotation.of(next.goal(), tree.names(next), detail.terms()).notation();
  }

  /** One line for a case analysis that closes its goal. */
  static Prose closing(Census analysis) {
    String size = analysis.steps() == 1 ? "." : " (" + Prose.count(analysis.steps(), "step") + ").";
    return Prose.of(
        (analysis.crossings() == 0
                ? "The stratum has no point"
                : "The crossings are normal at every point of the stratum")
            + size);
  }

  Prose sentence() {
    Rule rule = node.rule();
    if (rule instanceof Substitute step) {
      return substitution(step);
    } else if (rule instanceof Adjoin step) {
      return adjunction(step);
    } else if (rule instanceof Exchange step) {
      Formula old = before.variable(step.coordinate());
      return Prose.of(
          "Take $#$ as a coordinate in place of $#$, which becomes an algebraic function.",
          before.variable(step.auxiliary()),
          old);
    } else if (rule instanceof Level step) {
      return level(step);
    } else if (rule instanceof Rewrite step) {
      return rewriting(step);
    } else if (rule instanceof Reduce step) {
      boolean others = !step.generators().multiples().isEmpty();
      boolean equations = !step.equations().multiples().isEmpty();
      String modulo =
          others && equations
              ? "the others and the equations"
              : equations ? "the equations" : "the others";
      return Prose.of("Reduce generator " + (step.generator() + 1) + " modulo " + modulo + ".");
    } else if (rule instanceof Extract step) {
      Formula divisor = before.polynomial(step.polynomial());
      return Prose.of("Take the common factor $#$ out of the generators.", divisor);
    } else if (rule instanceof Open step) {
      return Prose.of("This goal is left open: ").then(new Prose.Words(abridged(step.reason())));
    }
    return caseStep(rule);
  }

  private static String abridged(String reason) {
    int most = 500;
    return reason.codePointCount(0, reason.length()) <= most
        ? reason + (reason.endsWith(".") ? "" : ".")
        : reason.substring(0, reason.offsetByCodePoints(0, most)) + " [cut]";
  }

  private Prose caseStep(Rule rule) {
    if (rule instanceof Split step) {
      return Prose.of("Distinguish whether $#$ vanishes.", before.polynomial(step.polynomial()));
    } else if (rule instanceof Derive step) {
      return Prose.of(
          step.zero() ? "On the stratum $# = 0$." : "On the stratum $# ≠ 0$.",
          before.polynomial(step.polynomial()));
    } else if (rule instanceof Drop step) {
      return Prose.of(
          "Drop $#$, which is a unit on the stratum.",
          step.factor()
              ? before.polynomial(goal.factors().get(step.index()).polynomial())
              : before.variable(step.index()));
    } else if (rule instanceof Crossing step) {
      Prose reason =
          goal.factors().isEmpty()
              ? Prose.of("only a monomial is left")
              : Prose.of(
                  "the Jacobian minor in $#$ is a unit on the stratum",
                  Formula.join(',', before.names().get(step.variables())));
      Integer generator = step.generator();
      String unit = generator == null ? "." : "; generator " + (generator + 1) + " is a unit.";
      return Prose.of("The crossings are normal: ").then(reason).then(unit);
    }
    return closing(Census.of(rule));
  }

  private Prose substitution(Substitute step) {
    int s = step.variable();
    Polynomial shift = step.shift();
    Formula sum = before.shifted(after.variable(s), shift);
    Formula image = before.quotient(sum, !shift.isZero(), step.denominator());
    return Prose.of(purpose(step) + " $# = #$.", before.variable(s), image);
  }

  /** Names a substitution by the paper's procedure that it carries out. */
  private String purpose(Substitute step) {
    int s = step.variable();
    Node ahead = node;
    while (ahead.children().size() == 1 && !(ahead.rule() instanceof Fan)) {
      ahead = ahead.children().get(0);
      if (!goal.isLocal(s) && ahead.goal().isLocal(s)) {
        return "Localise at the branch point by";
      } else if (ahead.number() > node.number() + 50) {
        break;
      }
    }
    if (!goal.isLocal(s) || step.shift().isZero()) {
      return "Substitute";
    }
    boolean primary =
        ahead.rule() instanceof Fan && ahead.json().path("level").path("primary").asInt(-1) == s;
    if (primary) {
      return "Complete the perfect power by";
    }
    Polynomial denominator = step.denominator();
    boolean scalar = denominator.restrict(before.small()).equals(denominator);
    return scalar && isLinear(step.shift()) ? "Make the linear modification" : "Substitute";
  }

  private boolean isLinear(Polynomial shift) {
    BitSet small = goal.conditions().zeroVariables();
    for (int term = 0; term < shift.size(); term++) {
      int at = term;
      if (small.stream().mapToLong(v -> shift.exponent(at, v)).sum() != 1) {
        return false;
      }
    }
    return true;
  }

  private Prose adjunction(Adjoin step) {
    int u = goal.variables();
    Polynomial equation = step.equation();
    Polynomial slope = equation.derivative(u);
    if (slope.isConstant()) {
      Polynomial rest = equation.subtract(slope.multiply(Polynomial.variable(u)));
      boolean negative = slope.coefficient(0).signum() < 0;
      Formula value = after.polynomial(negative ? rest : rest.negate());
      return Prose.of(
          "Put $# = #$.",
          after.variable(u),
          after.quotient(value, rest.size() > 1, negative ? slope.negate() : slope));
    }
    Polynomial value = step.value();
    return Prose.of(
        "Let $#$ be the simple root of $# = 0$ that equals $#$ on the stratum.",
        after.variable(u),
        after.polynomial(after.positive(equation)),
        after.quotient(after.polynomial(value), value.size() > 1, step.denominator()));
  }

  private Prose rewriting(Rewrite step) {
    if (!step.equations().multiples().isEmpty()) {
      return Prose.of("Expand the transform modulo the equations, up to a unit.");
    }
    List<?> parts = step.parts();
    boolean factored = parts != null && (parts.size() > 1 || step.monomial().isEmpty());
    return Prose.of(factored ? "Factor the transform." : "Take a monomial out of the transform.");
  }

  private static Prose level(Level step) {
    int depth = step.depth();
    return Prose.of(
        switch (step.kind()) {
          case START -> "The earlier levels are forgotten, and the strategy starts afresh.";
          case REGULAR ->
              "The branch point is regular: the next primary variable replaces level "
                  + depth
                  + ".";
          case REVIVED ->
              "The latent variable of level "
                  + depth
                  + " is revived: that level is replaced, and the deeper ones end.";
          case IRREGULAR ->
              "The branch point is irregular: the primary variable becomes latent, and level "
                  + depth
                  + " begins.";
          case INCONSISTENT ->
              "The branch point is inconsistent: the old grading is kept, and level "
                  + depth
                  + " begins.";
        });
  }
}
