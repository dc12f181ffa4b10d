package rescert.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A tree of checked steps for one goal. */
public final class Proof {
  final Object goal;
  final Certificate certificate;
  private final List<Proof> children;
  private final Pair bound;
  private final boolean complete;

  Proof(Object goal, Certificate certificate, List<Proof> children, Pair bound, boolean complete) {
    this.goal = goal;
    this.certificate = certificate;
    this.children = children;
    this.bound = bound;
    this.complete = complete;
  }

  /** Whether no leaf is open. */
  public boolean isComplete() {
    return complete;
  }

  /** The pair of least ν/N in the tree. It bounds the threshold below if the tree is complete. */
  public Pair bound() {
    return bound;
  }

  List<Proof> preorder() {
    List<Proof> order = new ArrayList<>();
    Deque<Proof> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Proof next = waiting.pop();
      order.add(next);
      for (int i = next.children.size() - 1; i >= 0; i--) {
        waiting.push(next.children.get(i));
      }
    }
    return order;
  }
}
