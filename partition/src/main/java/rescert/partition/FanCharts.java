package rescert.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rescert.kernel.Cone;
import rescert.kernel.Drop;
import rescert.kernel.Face;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Pair;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Position;
import rescert.replay.Node;

/** The charts of one fan step: its sectors, and those of the orbits that have a subgoal. */
final class FanCharts {
  /** A factor that has fallen below this share of its vertex is no longer passed off as a unit. */
  private static final double LOG_FADED = Math.log(0.1);

  /** An orbit with a subgoal, and its chart. */
  record Branch(Cone orbit, MonomialMap map, Node child) {}

  final Sectors sectors;

  /** The smaller orbits come first, since they lie on the edge of the larger ones. */
  final List<Branch> branches = new ArrayList<>();

  private final Node node;
  private final Subdivision fan;
  private final NewtonBoundary boundary;
  private final List<Face> closed = new ArrayList<>();

  /** The coefficients that a face's proof shows to be units on the whole stratum. */
  private final List<Polynomial> units = new ArrayList<>();

  FanCharts(Node node, Subdivision fan) {
    this.node = node;
    this.fan = fan;
    sectors = Sectors.of(fan);
    boundary = new NewtonBoundary(node.goal(), fan);
    Set<Cone> worked = new HashSet<>();
    for (Node child : node.children()) {
      Fan.Orbit orbit = child.orbit();
      Matrix completion = orbit == null ? null : orbit.completion();
      if (orbit != null && completion != null) {
        List<long[]> columns = new ArrayList<>(Arrays.asList(completion.toArray()));
        columns.addAll(Arrays.asList(orbit.rays().vectors(fan.rays())));
        MonomialMap map = MonomialMap.ofColumns(fan.variables(), columns.toArray(long[][]::new));
        branches.add(new Branch(orbit.rays(), map, child));
        worked.add(orbit.rays());
      } else {
        units.addAll(droppedCoefficients(child, fan.variables()));
      }
    }
    branches.sort(Comparator.comparingInt(branch -> -branch.orbit.size()));
    for (Face face : fan.faces()) {
      if (!worked.contains(face.orbits().get(0))) {
        closed.add(face);
      }
    }
  }

  private static List<Polynomial> droppedCoefficients(Node face, List<Integer> variables) {
    List<Polynomial> dropped = new ArrayList<>();
    for (Node step = face; step.children().size() == 1; step = step.children().get(0)) {
      if (step.rule() instanceof Drop drop && drop.factor()) {
        Polynomial p = step.goal().factors().get(drop.index()).polynomial();
        if (variables.stream().allMatch(v -> p.degree(v) == 0)) {
          dropped.add(p);
        }
      }
    }
    return dropped;
  }

  /** The cut-off of the paper's dominant neighbourhood, where the Newton boundary rules. */
  double dominant(Tube tube, Position position, Radii radii) {
    double bump = radii.small(boundary.offBoundary(position));
    for (Polynomial unit : units) {
      bump *= bump == 0 ? 0 : tube.unit(unit);
    }
    return bump;
  }

  /** The cut-off around a branch's orbit. It leaves out the closed orbits on that orbit's edge. */
  double around(Branch branch, Position position, Radii radii) {
    double[] logs = branch.map.logs(position::log);
    if (logs == null) {
      return 0;
    }
    double bump = 1;
    int free = logs.length - branch.orbit.size();
    for (int j = 0; j < free; j++) {
      bump *= Double.isInfinite(logs[j]) ? 0 : 1;
    }
    for (int j = free; j < logs.length; j++) {
      bump *= radii.inPolydisc(logs[j], fan.pairs().get(branch.orbit.ray(j - free)));
    }
    bump *= bump == 0 ? 0 : radii.small(boundary.offFace(branch.orbit, position));
    List<Integer> rays = branch.orbit.rays();
    for (int i = 0; i < closed.size() && bump > 0; i++) {
      List<Cone> orbits = closed.get(i).orbits();
      if (orbits.stream().anyMatch(orbit -> orbit.rays().containsAll(rays))) {
        bump *= 1 - radii.tiny(boundary.offFace(orbits.get(0), position));
      }
    }
    return bump;
  }

  /** The chart of a sector that holds the position. */
  Chart sector(int index, double weight, Position position, List<Change> changes) {
    Goal goal = node.goal();
    Cone cone = fan.cones().get(index);
    MonomialMap map = sectors.maps().get(index);
    Position image = map.forward(position);
    List<Pair> pairs = new ArrayList<>();
    for (int v = 0; v < goal.variables(); v++) {
      int j = fan.variables().indexOf(v);
      pairs.add(j < 0 ? goal.pair(v) : fan.pairs().get(cone.ray(j)));
    }
    // Where y_j is 0 only the terms on its ray's face are left, and their value is free of y_j.
    BitSet zeros = new BitSet();
    fan.variables().forEach(v -> zeros.set(v, position.get(v).isZero()));
    Position lifted =
        zeros.isEmpty() ? position : position.with(zeros, position.precision().getOne());
    Position divisor = zeros.isEmpty() ? image : map.forward(lifted);
    List<Integer> vanishing = new ArrayList<>();
    for (int j = 0; j < cone.size(); j++) {
      if (image.get(fan.variables().get(j)).isZero()) {
        vanishing.add(cone.ray(j));
      }
    }
    List<Chart.Transform> transforms = new ArrayList<>();
    for (int i = 0; i < goal.factors().size(); i++) {
      Factor factor = goal.factors().get(i);
      BigComplex value = lifted.value(boundary.face(i, vanishing));
      double vertex = lifted.value(boundary.face(i, cone.rays())).log();
      if (!boundary.isUnit(i, cone) || value.log() <= vertex + LOG_FADED) {
        for (int j = 0; j < cone.size(); j++) {
          long order = boundary.order(i, cone.ray(j));
          value = value.divide(divisor.get(fan.variables().get(j)).pow(order));
        }
        transforms.add(new Chart.Transform(i, factor.multiplicity(), value));
      }
    }
    return new Chart(node, index, weight, image, pairs, transforms, Chart.extend(changes, map));
  }
}
