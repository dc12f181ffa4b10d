package rescert.report.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rescert.kernel.Cone;
import rescert.kernel.Crossing;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Open;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.replay.Replay;

/** Finds the charts of a proof: its leaves, and the cones that hold the closed orbits of a fan. */
final class Atlas {
  private final Consumer<LeafChart> charts;

  private Atlas(Consumer<LeafChart> charts) {
    this.charts = charts;
  }

  private record Visit(Node parent, Node child, Pullback pullback) {}

  /** Hands over the charts at and below a step, in the order of the steps. */
  static void walk(Replay replay, Node start, Consumer<LeafChart> charts) {
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = start; node != null; node = node.parent()) {
      path.push(node);
    }
    Node node = path.pop();
    Pullback pullback = Pullback.root(replay.germ(), node.goal());
    for (Node child : path) {
      pullback = pullback.follow(node, child);
      node = child;
    }
    Atlas atlas = new Atlas(charts);
    Deque<Visit> waiting = new ArrayDeque<>();
    atlas.visit(node, pullback, waiting);
    while (!waiting.isEmpty()) {
      Visit next = waiting.pop();
      atlas.visit(next.child, next.pullback.follow(next.parent, next.child), waiting);
    }
  }

  private void visit(Node node, Pullback pullback, Deque<Visit> waiting) {
    if (node.rule() instanceof Fan fan) {
      cones(node, fan, pullback);
    } else if (node.rule() instanceof Crossing) {
      leaf(node, "crossing", "", pullback);
    } else if (node.rule() instanceof Open open) {
      leaf(node, "open", open.reason(), pullback);
    }
    for (int i = node.children().size() - 1; i >= 0; i--) {
      Node child = node.children().get(i);
      if (!child.goal().isFace()) {
        waiting.push(new Visit(node, child, pullback));
      }
    }
  }

  private void leaf(Node node, String kind, String note, Pullback pullback) {
    Goal goal = node.goal();
    List<Product> zero = zeros(goal).stream().map(Product::of).toList();
    charts.accept(
        new LeafChart(
            node, kind, note, pullback, goal.auxiliaries(), zero, nonzeros(goal), List.of()));
  }

  private void cones(Node node, Fan step, Pullback pullback) {
    Subdivision fan = step.subdivision();
    Set<Face> unresolved = new HashSet<>();
    for (Node child : node.children()) {
      Fan.Orbit orbit = child.orbit();
      if (orbit != null && (!child.goal().isFace() || hasOpenStep(child))) {
        unresolved.add(fan.face(orbit.rays()));
      }
    }
    BitSet needed = new BitSet();
    Map<Integer, List<Cone>> exceptByFirstRay = new HashMap<>();
    for (Face face : fan.faces()) {
      for (Cone orbit : face.orbits()) {
        if (!unresolved.contains(face)) {
          needed.set(fan.coneOf(orbit));
        } else {
          exceptByFirstRay.computeIfAbsent(orbit.ray(0), ray -> new ArrayList<>()).add(orbit);
        }
      }
    }
    for (int c = needed.nextSetBit(0); c >= 0; c = needed.nextSetBit(c + 1)) {
      List<Integer> rays = fan.cones().get(c).rays();
      List<List<Integer>> except = new ArrayList<>();
      for (int ray : rays) {
        for (Cone orbit : exceptByFirstRay.getOrDefault(ray, List.of())) {
          if (rays.containsAll(orbit.rays())) {
            except.add(
                orbit.rays().stream().map(r -> fan.variables().get(rays.indexOf(r))).toList());
          }
        }
      }
      cone(node, fan, fan.cones().get(c), pullback, except);
    }
  }

  private void cone(
      Node node, Subdivision fan, Cone cone, Pullback pullback, List<List<Integer>> except) {
    long[][] rays = cone.vectors(fan.rays());
    MonomialMap map = new MonomialMap(fan.variables(), rays);
    CoordinateChange change = CoordinateChange.of(map, pullback.width());
    Goal goal = node.goal();
    charts.accept(
        new LeafChart(
            node,
            "cone",
            Arrays.deepToString(rays),
            pullback.after(change, pullback.transform().in(fan, cone, map)),
            goal.auxiliaries(),
            zeros(goal).stream().map(change::image).toList(),
            nonzeros(goal),
            except));
  }

  private static boolean hasOpenStep(Node top) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty() && !(waiting.element().rule() instanceof Open)) {
      waiting.addAll(waiting.remove().children());
    }
    return !waiting.isEmpty();
  }

  private static List<Polynomial> zeros(Goal goal) {
    return listed(goal.conditions().zeroVariables(), goal.conditions().zero());
  }

  private static List<Polynomial> nonzeros(Goal goal) {
    return listed(goal.conditions().unitVariables(), goal.conditions().nonzero());
  }

  private static List<Polynomial> listed(BitSet variables, List<Polynomial> others) {
    List<Polynomial> all = new ArrayList<>();
    variables.stream().forEach(v -> all.add(Polynomial.variable(v)));
    all.addAll(others);
    return all;
  }
}
