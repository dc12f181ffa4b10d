package rescert.certifier;

import java.util.BitSet;
import java.util.function.Supplier;

/** The goal that closes all orbits of one face: its face polynomials, on the torus of X. */
record FaceGoal(NewtonPolyhedron polyhedron, BitSet face) implements Supplier<Goal> {
  @Override
  public Goal get() {
    Goal next = polyhedron.goal.copy().keepLevels(0);
    next.face = true;
    for (int v : polyhedron.x) {
      next.vanishing.clear(v);
      next.units.set(v);
      next.pairs.set(v, Pair.PLAIN);
    }
    next.equations.replaceAll(p -> next.strip(p.restrict(polyhedron.x)));
    int factors = next.factors.size();
    for (int i = 0; i < factors; i++) {
      next.factors.set(i, next.factors.get(i).with(next.strip(polyhedron.facePolynomial(face, i))));
    }
    for (int j = 0; j < next.generators.size(); j++) {
      next.generators.set(j, next.strip(polyhedron.facePolynomial(face, factors + j)));
    }
    return next;
  }
}
