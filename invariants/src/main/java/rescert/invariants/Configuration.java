package rescert.invariants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.invariants.strata.Consistency;
import rescert.kernel.Pair;
import rescert.kernel.algebra.Meter;

/**
 * The exceptional curves of an embedded resolution of a plane curve, with its branches. Blowing
 * them down one by one gives the minimal resolution, and then the infinitely near points.
 */
final class Configuration {
  private static final class Curve {
    Pair pair = Pair.NONE;
    long square;
    final Set<Curve> neighbours = new LinkedHashSet<>();

    /** Its intersection number with each branch that it meets. */
    final Map<Integer, Long> contacts = new HashMap<>();
  }

  private final List<Curve> curves = new ArrayList<>();
  private final List<Long> multiplicities = new ArrayList<>();

  int addCurve() {
    curves.add(new Curve());
    return curves.size() - 1;
  }

  void setPair(int curve, Pair pair) {
    curves.get(curve).pair = pair;
  }

  /** Lowers a curve's self-intersection. */
  void lower(int curve, long amount) {
    curves.get(curve).square -= amount;
  }

  void join(int first, int second) {
    curves.get(first).neighbours.add(curves.get(second));
    curves.get(second).neighbours.add(curves.get(first));
  }

  /** Adds a branch that crosses a curve, or none for −1. */
  void addBranch(int curve, long multiplicity) {
    if (curve >= 0) {
      curves.get(curve).contacts.put(multiplicities.size(), 1L);
    }
    multiplicities.add(multiplicity);
  }

  /** The dual graph, and the multiplicity of each branch at each point that is blown up. */
  record Resolution(DualGraph graph, List<Map<Integer, Long>> points) {}

  /** Blows everything down, which uses the configuration up. */
  Resolution contract() {
    for (Curve curve : curves) {
      long product = Math.multiplyExact(curve.pair.n(), curve.square);
      product += curve.neighbours.stream().mapToLong(other -> other.pair.n()).sum();
      product += curve.contacts.keySet().stream().mapToLong(multiplicities::get).sum();
      Consistency.check(product == 0, "the divisor of f has degree 0 on each exceptional curve");
    }
    Set<Curve> left = new LinkedHashSet<>(curves);
    blowDown(left, 2);
    Map<Curve, Curve> minimal = new HashMap<>();
    for (Curve curve : left) {
      Curve copy = new Curve();
      copy.square = curve.square;
      copy.neighbours.addAll(curve.neighbours);
      copy.contacts.putAll(curve.contacts);
      minimal.put(curve, copy);
    }
    List<Curve> order = blowDown(left, Integer.MAX_VALUE);
    Consistency.check(left.isEmpty(), "the exceptional curves blow down to a point");
    Collections.reverse(order);
    return new Resolution(graph(order, minimal), order.stream().map(c -> c.contacts).toList());
  }

  /** Contracts (−1)-curves that meet at most so many others, and lists them. */
  private static List<Curve> blowDown(Set<Curve> left, int valence) {
    List<Curve> contracted = new ArrayList<>();
    List<Curve> candidates = new ArrayList<>(left);
    while (!candidates.isEmpty()) {
      Meter.charge(1);
      Curve curve = candidates.remove(candidates.size() - 1);
      boolean few = curve.neighbours.size() + curve.contacts.size() <= valence;
      if (curve.square == -1 && few && left.remove(curve)) {
        contracted.add(curve);
        for (Curve other : curve.neighbours) {
          other.square++;
          other.neighbours.addAll(curve.neighbours);
          other.neighbours.removeAll(Set.of(curve, other));
          curve.contacts.forEach((branch, m) -> other.contacts.merge(branch, m, Math::addExact));
          candidates.add(other);
        }
      }
    }
    return contracted;
  }

  private DualGraph graph(List<Curve> order, Map<Curve, Curve> minimal) {
    Map<Curve, Integer> numbers = new HashMap<>();
    List<DualGraph.Vertex> vertices = new ArrayList<>();
    List<DualGraph.Edge> edges = new ArrayList<>();
    List<DualGraph.Arrow> arrows = new ArrayList<>();
    for (Curve curve : order) {
      Curve then = minimal.getOrDefault(curve, curve);
      int number = vertices.size();
      vertices.add(new DualGraph.Vertex(curve.pair.n(), curve.pair.nu(), then.square));
      then.neighbours.stream()
          .mapToInt(other -> numbers.getOrDefault(other, -1))
          .filter(earlier -> earlier >= 0)
          .sorted()
          .forEach(earlier -> edges.add(new DualGraph.Edge(earlier, number)));
      then.contacts.keySet().stream()
          .map(multiplicities::get)
          .sorted()
          .forEach(multiplicity -> arrows.add(new DualGraph.Arrow(number, multiplicity)));
      numbers.put(curve, number);
    }
    if (order.isEmpty()) {
      multiplicities.stream().sorted().forEach(m -> arrows.add(new DualGraph.Arrow(-1, m)));
    }
    return new DualGraph(vertices, edges, arrows);
  }
}
