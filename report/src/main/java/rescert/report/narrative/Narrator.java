package rescert.report.narrative;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.Adjoin;
import rescert.kernel.Exchange;
import rescert.kernel.Extract;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Reduce;
import rescert.kernel.Rewrite;
import rescert.kernel.Rule;
import rescert.kernel.Substitute;
import rescert.replay.Node;
import rescert.report.notation.Prose;

/** Tells one passage. The transform is shown once after each run of steps that change it. */
final class Narrator {
  private final ProofTree tree;
  private final Detail detail;
  private final List<Block> blocks = new ArrayList<>();

  /** Whether the transform has changed since it was last shown. */
  private boolean changed;

  private Narrator(ProofTree tree, Detail detail) {
    this.tree = tree;
    this.detail = detail;
  }

  static List<Block> tell(Passage passage, ProofTree tree, Detail detail) {
    Narrator narrator = new Narrator(tree, detail);
    passage.stops().forEach(narrator::tell);
    return narrator.blocks;
  }

  private void tell(Passage.Stop stop) {
    Node node = stop.node();
    Rule rule = node.rule();
    if (!detail.everyStep() && Census.isCase(rule)) {
      tellAnalysis(stop);
      return;
    }
    boolean changes =
        rule instanceof Substitute
            || rule instanceof Exchange
            || rule instanceof Rewrite
            || rule instanceof Reduce
            || rule instanceof Extract;
    if (detail.everyStep() || !(changes || rule instanceof Adjoin)) {
      showTransform(node);
    }
    changed |= changes;
    if (rule instanceof Fan fan) {
      blocks.addAll(new FanAccount(node, fan, tree, detail).blocks());
      return;
    }
    Prose label = Prose.of(detail.everyStep() ? "Step " + node.number() + ". " : "");
    Block sentence = new Block.Paragraph(label.then(new StepWords(node, tree, detail).sentence()));
    // Several factors or generators in a row are often treated alike.
    if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).equals(sentence)) {
      blocks.add(sentence);
    }
  }

  private void tellAnalysis(Passage.Stop stop) {
    Node node = stop.node();
    List<Node> next = stop.next();
    if (next.isEmpty()) {
      showTransform(node);
      blocks.add(new Block.Paragraph(StepWords.closing(stop.closed())));
      return;
    }
    Goal rest = next.get(0).goal();
    if (stop.splits() > 0) {
      showTransform(node);
      int crossings = stop.closed().crossings();
      String others = crossings == 0 ? "" : "The crossings are normal except ";
      if (next.size() > 1) {
        String parts = Prose.count(next.size(), "part");
        blocks.add(
            Block.paragraph(
                crossings == 0
                    ? "The stratum falls into " + parts + "."
                    : others + "on " + parts + " of the stratum."));
        return;
      }
      blocks.add(
          Block.paragraph(
              crossings == 0 ? "On the whole stratum $#$." : others + "where $#$.",
              GoalNotation.of(rest, tree.names(node), detail.terms()).stratumWithin(node.goal())));
    }
    if (rest.factors().size() < node.goal().factors().size()) {
      blocks.add(Block.paragraph("Drop the factors that are units on the stratum."));
      changed = true;
    }
  }

  private void showTransform(Node node) {
    if (changed) {
      GoalNotation goal = GoalNotation.of(node.goal(), tree.names(node), detail.terms());
      blocks.add(Block.paragraph("Near the stratum $#$, now", goal.stratum()));
      blocks.addAll(goal.transform());
    }
    changed = false;
  }
}
