package rescert.invariants.strata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;

/**
 * What a goal does not remember of the path to it.
 *
 * @param symmetry how it covers the resolution
 * @param rays the ray of each exceptional coordinate
 */
record Sheet(Symmetry symmetry, Map<Integer, Ray> rays) {
  Sheet with(Symmetry other) {
    return new Sheet(other, rays);
  }

  /** Forgets the rays of coordinates that have left the boundary, and may be used anew. */
  Sheet at(Goal goal) {
    Map<Integer, Ray> kept = new HashMap<>(rays);
    kept.keySet().removeIf(v -> !goal.pair(v).isBoundary());
    return new Sheet(symmetry, kept);
  }

  /** The boundary coordinates that are local. */
  List<Component> fixed(Goal goal) {
    return boundary(goal, true);
  }

  /** The factors, then the boundary coordinates that may or may not vanish. */
  List<Component> moving(Goal goal) {
    BitSet walls = new BitSet();
    for (Component wall : fixed(goal)) {
      walls.set(wall.equation().width() - 1);
    }
    List<Component> moving = new ArrayList<>();
    for (Factor factor : goal.factors()) {
      moving.add(new Component(factor.polynomial().restrict(walls), factor.pair(), null));
    }
    moving.addAll(boundary(goal, false));
    return moving;
  }

  private List<Component> boundary(Goal goal, boolean local) {
    BitSet units = goal.conditions().unitVariables();
    List<Component> components = new ArrayList<>();
    for (int v = 0; v < goal.variables(); v++) {
      if (goal.pair(v).isBoundary() && goal.isLocal(v) == local && !units.get(v)) {
        components.add(new Component(Polynomial.variable(v), goal.pair(v), rays.get(v)));
      }
    }
    return components;
  }
}
