package rescert.report.narrative;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rescert.kernel.Fan;
import rescert.kernel.Split;
import rescert.replay.Node;

/**
 * The steps that one section tells: from a goal to where its proof ends or branches.
 *
 * @param stops the steps in order, with each case analysis as one
 * @param branches the steps at which other sections go on
 */
record Passage(List<Stop> stops, List<Node> branches) {
  /** Keeps a long chain of steps from escaping the limit on sections. */
  private static final int MOST_STOPS = 60;

  /**
   * One step, or else a case analysis.
   *
   * @param node the step, or the first of the analysis
   * @param closed the parts of the stratum that the analysis closes
   * @param splits its case distinctions
   * @param next where the proof goes on
   */
  record Stop(Node node, Census closed, int splits, List<Node> next) {}

  static Passage from(Node start, ProofTree tree, boolean everyStep) {
    List<Stop> stops = new ArrayList<>();
    List<Node> next = List.of(start);
    boolean branched = false;
    while (!branched && next.size() == 1 && (everyStep || stops.size() < MOST_STOPS)) {
      Node node = next.get(0);
      branched = node.rule() instanceof Fan;
      next = node.children();
      if (branched && !everyStep) {
        next = next.stream().filter(child -> !closesFace(child, tree)).toList();
      }
      boolean analysis = !everyStep && Census.isCase(node.rule());
      Stop stop = analysis ? analysis(node, tree) : new Stop(node, Census.NONE, 0, next);
      stops.add(stop);
      next = stop.next;
    }
    return new Passage(stops, next);
  }

  /** The proof of a closed face is told with its fan. */
  private static boolean closesFace(Node child, ProofTree tree) {
    return child.goal().isFace() && tree.census(child).isRoutine();
  }

  private static Stop analysis(Node start, ProofTree tree) {
    Census closed = Census.NONE;
    int splits = 0;
    List<Node> next = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (tree.census(node).isRoutine()) {
        closed = closed.plus(tree.census(node));
      } else if (Census.isCase(node.rule())) {
        splits += node.rule() instanceof Split ? 1 : 0;
        for (int i = node.children().size() - 1; i >= 0; i--) {
          waiting.push(node.children().get(i));
        }
      } else {
        next.add(node);
      }
    }
    return new Stop(start, closed, splits, next);
  }

  boolean endsInFan() {
    return stops.get(stops.size() - 1).node.rule() instanceof Fan;
  }
}
