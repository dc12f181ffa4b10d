package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.List;

/** A divisor through a point of a goal. It bounds the threshold above. */
public final class Witness {
  private final Object goal;
  private final Object origin;
  private final String kind;
  private final int index;
  private final Point point;
  private final Pair bound;

  private Witness(Goal goal, String kind, int index, Point point, Pair bound) {
    this.goal = goal.token;
    this.origin = goal.origin;
    this.kind = kind;
    this.index = index;
    this.point = point;
    this.bound = bound;
  }

  /** A ray of the fan that the proof applies to this goal. */
  public static Witness ofRay(Goal goal, Rule step, int ray, Point point) {
    point.liesOn(goal);
    if (!(step instanceof Fan fan) || !fan.subdivision().goal.equals(goal)) {
      throw new Refusal("witness.ray", "the step is not a fan");
    }
    Pair pair = Refusal.pick(fan.subdivision().pairs(), ray);
    require(pair.n() > 0, "witness.ray", "f does not vanish along the ray");
    return new Witness(goal, "ray", ray, point, pair);
  }

  public static Witness ofCoordinate(Goal goal, int coordinate, Point point) {
    point.liesOn(goal);
    Pair pair = Refusal.pick(goal.pairs, coordinate);
    require(
        !goal.face && pair.n() > 0 && point.values().get(coordinate).isEmpty(),
        "witness.coordinate",
        "the coordinate is no divisor of f through the point");
    return new Witness(goal, "coordinate", coordinate, point, pair);
  }

  /** A factor of a goal that the step closes by crossing, or that has no ν above 1. */
  public static Witness ofFactor(Goal goal, Rule step, int factor, Point point) {
    point.liesOn(goal);
    Factor chosen = Refusal.pick(goal.factors, factor);
    boolean zero = point.evaluate(chosen.polynomial()).isEmpty();
    require(zero, "witness.factor", "the factor does not vanish at the point");
    if (step instanceof Crossing crossing) {
      crossing.apply(goal);
    } else {
      require(!goal.face, "witness.factor", "the goal belongs to a closed face");
      for (Pair pair : goal.pairs) {
        require(pair.nu() == 1, "witness.factor", "the factor may be an exceptional divisor");
      }
    }
    return new Witness(goal, "factor", factor, point, chosen.pair());
  }

  /** The pair whose ν/N is the bound. */
  public Pair bound() {
    return bound;
  }

  Certificate certificate(Goal root, List<Proof> steps) {
    int step = 0;
    while (step < steps.size() && !steps.get(step).goal.equals(goal)) {
      step++;
    }
    boolean found = origin.equals(root.origin) && step < steps.size();
    require(found, "witness.step", "the witness lies in no goal of the proof");
    Certificate certificate = new Certificate().put("step", step).put(kind, index);
    certificate.put("modulus", point.modulus()).put("point", point.values());
    return certificate.unlessEmpty("inverses", point.inverses());
  }
}
