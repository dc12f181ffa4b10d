package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A point of one goal's stratum on a divisor, which bounds the threshold from above. */
final class Witness {
  private final Json json;

  /** The number of the step in whose goal the point lies. */
  final long step;

  Witness(Json json) {
    this.json = json.keys("step", "ray?", "coordinate?", "factor?", "modulus?", "point", "inverses?");
    int kinds = (json.has("ray") ? 1 : 0) + (json.has("coordinate") ? 1 : 0) + (json.has("factor") ? 1 : 0);
    require(kinds == 1, "format.key", "the witness needs just one of \"ray\", \"coordinate\" and \"factor\"");
    step = json.get("step").count();
  }

  /** Returns the pair whose ν/N is the bound. The step has been checked already. */
  Pair check(Json checkedStep, Goal goal) {
    Json given = json.optional("modulus");
    Rational[] modulus = given == null ? new Rational[] {Rational.ZERO, Rational.ONE} : given.rationals();
    require(given == null || (modulus.length > 2 && modulus[modulus.length - 1].isOne()), "witness.form", "the modulus must be monic, of degree 2 or more");
    Residues ring = new Residues(modulus);
    List<Polynomial> zeros = variables(goal.vanishing);
    zeros.addAll(goal.equations);
    zeros.addAll(goal.zero);
    List<Polynomial> nonzeros = variables(goal.units);
    nonzeros.addAll(goal.nonzero);
    Rational[][] point = residues(json.get("point"), goal.variables(), ring);
    Rational[][] inverses = residues(json.optional("inverses"), nonzeros.size(), ring);
    for (Polynomial p : zeros) {
      require(Residues.vanishesFrom(ring.evaluate(p, point), 0), "witness.zero", "an equation or a zero of the goal is not 0 at the point");
    }
    for (int i = 0; i < inverses.length; i++) {
      Rational[] product = ring.times(ring.evaluate(nonzeros.get(i), point), inverses[i]);
      require(product[0].isOne() && Residues.vanishesFrom(product, 1), "witness.nonzero", "a nonzero times its inverse is not 1");
    }

    String rule = checkedStep.get("rule").text();
    if (json.has("ray")) {
      require(rule.equals("fan") || rule.equals("weighted"), "witness.ray", "the step has no rays");
      Json[] pairs = checkedStep.get("pairs").items();
      Pair pair = Pair.read(pairs[json.get("ray").index(pairs.length)]);
      require(pair.n().signum() > 0, "witness.ray", "the ray has N = 0");
      return pair;
    } else if (json.has("coordinate")) {
      int v = json.get("coordinate").index(goal.variables());
      require(!goal.face, "witness.coordinate", "the goal belongs to a face");
      require(goal.pairs.get(v).n().signum() > 0, "witness.coordinate", "the variable is not a coordinate with N > 0");
      require(Residues.vanishesFrom(point[v], 0), "witness.coordinate", "the coordinate is not 0 at the point");
      return goal.pairs.get(v);
    }
    Factor factor = goal.factors.get(json.get("factor").index(goal.factors.size()));
    require(Residues.vanishesFrom(ring.evaluate(factor.polynomial(), point), 0), "witness.factor", "the factor is not 0 at the point");
    boolean unitJacobian = !goal.face;
    for (Pair pair : goal.pairs) {
      unitJacobian &= pair.nu().equals(BigInteger.ONE);
    }
    require(rule.equals("crossing") || unitJacobian, "witness.factor", "it needs a crossing, or a goal outside the faces whose Jacobian is a unit");
    return factor.pair();
  }

  private static List<Polynomial> variables(BitSet set) {
    List<Polynomial> variables = new ArrayList<>();
    for (int v : Integers.members(set)) {
      variables.add(Polynomial.variable(v));
    }
    return variables;
  }

  private static Rational[][] residues(@Nullable Json list, int count, Residues ring) {
    Json[] items = list == null ? new Json[0] : list.items();
    require(items.length == count, "witness.form", "it needs one value for each variable, and one inverse for each nonzero");
    Rational[][] residues = new Rational[count][];
    for (int i = 0; i < count; i++) {
      Rational[] c = items[i].rationals();
      require(c.length <= ring.degree() && (c.length == 0 || !c[c.length - 1].isZero()), "witness.form", "a value is not reduced by the modulus, or ends in 0");
      residues[i] = ring.of(c);
    }
    return residues;
  }
}
