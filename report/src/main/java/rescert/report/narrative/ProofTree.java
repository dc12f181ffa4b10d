package rescert.report.narrative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rescert.kernel.Adjoin;
import rescert.kernel.Fan;
import rescert.kernel.Germ;
import rescert.kernel.Substitute;
import rescert.replay.Node;
import rescert.replay.Replay;
import rescert.report.notation.Names;

/** The names of the variables at each step, and the size of what lies below it. */
final class ProofTree {
  private final Names input;
  private final List<Names> names = new ArrayList<>();
  private final List<Census> censuses;

  ProofTree(Replay replay) {
    Germ germ = replay.germ();
    List<String> texts = new ArrayList<>(germ.variables());
    Germ.Root root = germ.root();
    if (root != null) {
      texts.add(root.name());
    }
    input = Names.of(texts);
    List<Node> nodes = replay.nodes();
    for (Node node : nodes) {
      Node parent = node.parent();
      names.add(
          parent == null
              ? input.changed(moved(germ))
              : after(parent, node, names.get(parent.number())));
    }
    censuses = new ArrayList<>(Collections.nCopies(nodes.size(), Census.NONE));
    for (int number = nodes.size() - 1; number >= 0; number--) {
      Census census = Census.of(nodes.get(number).rule());
      for (Node child : nodes.get(number).children()) {
        census = census.plus(censuses.get(child.number()));
      }
      censuses.set(number, census);
    }
  }

  /** The variables that are translated to bring the point to the origin. */
  static List<Integer> moved(Germ germ) {
    return IntStream.range(0, germ.point().size())
        .filter(v -> !germ.point().get(v).isZero())
        .boxed()
        .toList();
  }

  private static Names after(Node parent, Node child, Names names) {
    if (parent.rule() instanceof Adjoin) {
      return names.adjoined();
    } else if (parent.rule() instanceof Substitute step) {
      return names.changed(List.of(step.variable()));
    } else if (parent.rule() instanceof Fan fan && !child.goal().isFace()) {
      return names.changed(fan.subdivision().variables());
    }
    return names;
  }

  /** The names as the user gave them. */
  Names input() {
    return input;
  }

  Names names(Node node) {
    return names.get(node.number());
  }

  Census census(Node node) {
    return censuses.get(node.number());
  }

  /** Whether the step with this number is the node or lies below it. */
  boolean holds(Node node, int step) {
    return node.number() <= step && step < node.number() + census(node).steps();
  }
}
