package rescert.kernel;

import static rescert.kernel.Refusal.require;

import rescert.kernel.algebra.Polynomial;

/** Changes one generator by a unit, the other generators and the equations. */
public record Reduce(
    int generator, Polynomial unit, Refutation proof, Combination equations, Combination generators)
    implements Rule {
  @Override
  public Inference apply(Goal goal) {
    Polynomial old = Refusal.pick(goal.outsideFace().generators, generator);
    Polynomial multiples =
        equations.sum(goal, goal.equations).add(generators.sum(goal, goal.generators));
    proof.provesUnit(goal, goal.own(unit), "reduce.unit");
    for (Combination.Multiple multiple : generators.multiples()) {
      require(multiple.index() != generator, "reduce.self", "the generator reduces itself");
    }
    Polynomial reduced = goal.conditions.strip(unit.multiply(old).subtract(multiples));
    Goal next = goal.copy();
    next.generators = Goal.replace(goal.generators, generator, reduced);
    Certificate certificate = Certificate.of("reduce").put("generator", generator);
    certificate.unlessOne("unit", unit).proof("proof", proof);
    certificate.unlessEmpty("equations", equations.certificate());
    return Inference.of(
        goal, certificate.unlessEmpty("generators", generators.certificate()), next);
  }
}
