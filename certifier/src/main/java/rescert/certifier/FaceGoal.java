package rescert.certifier;

import java.util.BitSet;

/** The goal that closes all orbits of one face: its face polynomials, on the torus of X. */
record FaceGoal(NewtonPolyhedron polyhedron, BitSet face) implements Subgoal {
  @Override
  public Goal make() {
    Goal next = polyhedron.goal.copy();
    BitSet x = new BitSet();
    for (int v : polyhedron.x) {
      x.set(v);
      next.pairs.set(v, Pair.PLAIN);
    }
    next.vanishing.andNot(x);
    next.units.or(x);
    for (int j = 0; j < next.equations.size(); j++) {
      next.equations.set(j, next.strip(next.equations.get(j).restrict(x)));
    }
    int factors = next.factors.size();
    for (int i = 0; i < factors; i++) {
      next.factors.set(i, next.factors.get(i).with(next.strip(polyhedron.facePolynomial(face, i))));
    }
    for (int j = 0; j < next.generators.size(); j++) {
      next.generators.set(j, next.strip(polyhedron.facePolynomial(face, factors + j)));
    }
    next.keepLevels(0);
    next.face = true;
    return next;
  }
}
