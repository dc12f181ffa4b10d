package rescert.invariants.strata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.invariants.constructible.Locus;
import rescert.kernel.Cone;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;

/** The toric modification of one fan step, with the divisor of each of its rays. */
public final class Modification {
  private final ConstructibleSets sets;
  private final Node step;
  private final Subdivision fan;
  private final Sheet sheet;
  private final Map<Integer, Ray> rays = new HashMap<>();

  Modification(ConstructibleSets sets, Node step, Subdivision fan, Sheet sheet) {
    this.sets = sets;
    this.step = step;
    this.fan = fan;
    this.sheet = sheet;
    for (int i = 0; i < fan.rays().rows(); i++) {
      Ray ray = identify(step, fan, sheet, fan.rays().row(i));
      if (ray != null) {
        rays.put(i, ray);
      }
    }
  }

  /** A unit vector keeps the divisor of its coordinate. */
  private static @Nullable Ray identify(Node step, Subdivision fan, Sheet sheet, long[] vector) {
    List<Integer> support = new ArrayList<>();
    boolean compact = false;
    for (int j = 0; j < vector.length; j++) {
      if (vector[j] > 0) {
        support.add(fan.variables().get(j));
        Ray old = sheet.rays().get(fan.variables().get(j));
        compact |= old != null && old.isCompact();
      }
    }
    if (support.size() == 1) {
      return sheet.rays().get(support.get(0));
    }
    Goal goal = step.goal();
    compact |= support.size() == goal.variables() - goal.equations().size();
    boolean first = !compact && support.stream().noneMatch(sheet.rays()::containsKey);
    Symmetry generic = sheet.symmetry().chart(fan.variables(), new long[][] {vector}, 1);
    int slot = fan.variables().get(vector.length - 1);
    return new Ray(
        step,
        vector,
        compact,
        first ? support.size() : 0,
        generic.diagonal() ? generic.reflections(slot) : 0);
  }

  public Node step() {
    return step;
  }

  public Subdivision fan() {
    return fan;
  }

  /** The exceptional divisor of the ray with this index, old or new, if it has one. */
  public @Nullable Ray divisor(int index) {
    return rays.get(index);
  }

  /** The points that the step modifies, at which some more polynomials vanish. */
  public List<Locus> centre(List<Polynomial> more) {
    Goal goal = step.goal();
    List<Polynomial> zeros = goal.zeros();
    zeros.addAll(more);
    goal.conditions().zeroVariables().stream().forEach(v -> zeros.add(Polynomial.variable(v)));
    List<Polynomial> nonzeros = new ArrayList<>(goal.conditions().nonzero());
    goal.conditions().unitVariables().stream().forEach(v -> nonzeros.add(Polynomial.variable(v)));
    return sets.set(goal.variables(), zeros, nonzeros);
  }

  Sheet sheet() {
    return sheet;
  }

  /** The sheet of an orbit's subgoal. */
  Sheet subgoal(Cone orbit, Matrix completion) {
    long[][] columns = new long[fan.variables().size()][];
    System.arraycopy(completion.toArray(), 0, columns, 0, completion.rows());
    Map<Integer, Ray> next = new HashMap<>(sheet.rays());
    fan.variables().forEach(next::remove);
    for (int j = 0; j < orbit.size(); j++) {
      columns[completion.rows() + j] = fan.rays().row(orbit.ray(j));
      Ray ray = divisor(orbit.ray(j));
      if (ray != null) {
        next.put(slot(orbit, j), ray);
      }
    }
    return new Sheet(symmetry(orbit, Math.abs(Matrix.determinant(columns))), next);
  }

  Symmetry symmetry(Cone orbit, long index) {
    return sheet.symmetry().chart(fan.variables(), orbit.vectors(fan.rays()), index);
  }

  /** The variable that an orbit's ray has in its charts. */
  int slot(Cone orbit, int position) {
    return fan.variables().get(fan.variables().size() - orbit.size() + position);
  }
}
