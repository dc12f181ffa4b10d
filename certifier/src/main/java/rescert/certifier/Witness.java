package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** A point of one goal's stratum on a divisor, which bounds the threshold from above. */
final class Witness {
  /** Returns the number of the step in whose goal the point lies. */
  static long step(Json json) {
    String kind = json.has("ray") ? "ray" : json.has("coordinate") ? "coordinate" : "factor";
    json.keys("step modulus point inverses " + kind).get(kind);
    return json.get("step").count();
  }

  /** Returns the pair whose ν/N is the bound. The step has been checked already. */
  static Pair check(Json json, Json step, Goal goal) {
    List<Rational> given = json.optional("modulus").map(Json::rational);
    require(given.isEmpty() || (given.size() > 2 && Residues.last(given).isOne()), "witness.form");
    Residues ring = new Residues(given.isEmpty() ? List.of(Rational.ZERO, Rational.ONE) : given);
    List<Polynomial> zeros = conditions(goal.vanishing, goal.zero);
    zeros.addAll(goal.equations);
    List<Polynomial> nonzeros = conditions(goal.units, goal.nonzero);
    List<List<Rational>> point = residues(json.get("point"), goal.variables(), ring);
    List<List<Rational>> inverses = residues(json.optional("inverses"), nonzeros.size(), ring);
    zeros.forEach(p -> require(ring.evaluate(p, point).isEmpty(), "witness.zero"));
    for (int i = 0; i < inverses.size(); i++) {
      List<Rational> value = ring.evaluate(nonzeros.get(i), point);
      List<Rational> product = ring.addProduct(List.of(), value, inverses.get(i));
      require(product.size() == 1 && product.get(0).isOne(), "witness.nonzero", "inverse", i);
    }

    String rule = step.get("rule").text();
    if (json.has("ray")) {
      require(rule.equals("fan") || rule.equals("weighted"), "witness.ray");
      Pair pair = Pair.read(json.get("ray").in(step.get("pairs").items()));
      require(pair.n().signum() > 0, "witness.ray");
      return pair;
    } else if (json.has("coordinate")) {
      Pair pair = json.get("coordinate").in(goal.pairs);
      boolean vanishes = json.get("coordinate").in(point).isEmpty();
      require(!goal.face && pair.n().signum() > 0 && vanishes, "witness.coordinate");
      return pair;
    }
    Factor factor = json.get("factor").in(goal.factors);
    require(ring.evaluate(factor.polynomial(), point).isEmpty(), "witness.factor");
    boolean unitJacobian = Set.of(BigInteger.ONE).containsAll(Lists.map(goal.pairs, Pair::nu));
    require(rule.equals("crossing") || (!goal.face && unitJacobian), "witness.factor");
    return factor.pair();
  }

  private static List<Polynomial> conditions(BitSet set, List<Polynomial> list) {
    int[] variables = Lists.members(set);
    List<Polynomial> all = Lists.of(variables.length, i -> Polynomial.variable(variables[i]));
    all.addAll(list);
    return all;
  }

  private static List<List<Rational>> residues(Json list, int count, Residues ring) {
    List<List<Rational>> residues = list.map(item -> item.map(Json::rational));
    list.check(residues.size() == count, "witness.form");
    for (List<Rational> residue : residues) {
      boolean trimmed = residue.isEmpty() || !Residues.last(residue).isZero();
      list.check(trimmed && residue.size() < ring.modulus().size(), "witness.form");
    }
    return residues;
  }
}
