package rescert.report.narrative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import rescert.kernel.Fan;
import rescert.replay.Node;
import rescert.replay.Replay;
import rescert.replay.WitnessRecord;
import rescert.report.notation.Prose;

/** A proof as nested sections. Where they are too many, the ones that say most are kept. */
public record Outline(Statement statement, Section proof) {
  /** Browsers flatten deeper nesting, and no reader follows it. */
  private static final int DEEPEST = 100;

  /** Outlines the proof of the goal of one step. */
  public static Outline of(Replay replay, Node start, Detail detail) {
    ProofTree tree = new ProofTree(replay);
    Statement statement = new Statement(replay, tree, Math.max(detail.terms(), 60));
    WitnessRecord witness = replay.witness();
    Map<Node, Passage> shown = choose(start, tree, detail, witness == null ? -1 : witness.step());
    int fans = (int) shown.values().stream().filter(Passage::endsInFan).count();
    Author author = new Author(statement, tree, shown, detail.sharedBy(fans));
    return new Outline(statement, author.section("1", start, start));
  }

  private record Candidate(Node start, int depth) {}

  /** Prefers the way to the threshold, then to other fans and open goals, then the upper levels. */
  private static Map<Node, Passage> choose(Node start, ProofTree tree, Detail detail, int witness) {
    PriorityQueue<Candidate> waiting =
        new PriorityQueue<>(
            Comparator.<Candidate, Boolean>comparing(c -> !tree.holds(c.start, witness))
                .thenComparing(c -> tree.census(c.start).isRoutine())
                .thenComparing(c -> tree.census(c.start).fans() == 0)
                .thenComparing(c -> tree.census(c.start).open() == 0)
                .thenComparingInt(Candidate::depth)
                .thenComparingInt(c -> c.start.number()));
    waiting.add(new Candidate(start, 0));
    Map<Node, Passage> shown = new HashMap<>();
    while (!waiting.isEmpty() && shown.size() < detail.sections()) {
      Candidate next = waiting.remove();
      Passage passage = Passage.from(next.start, tree, detail.everyStep());
      shown.put(next.start, passage);
      for (Node branch : next.depth < DEEPEST ? passage.branches() : List.<Node>of()) {
        waiting.add(new Candidate(branch, next.depth + 1));
      }
    }
    return shown;
  }

  private record Author(
      Statement statement, ProofTree tree, Map<Node, Passage> shown, Detail detail) {

    /** Writes the section that begins at a step, where {@code fork} led to it or is that step. */
    Section section(String number, Node start, Node fork) {
      List<Block> blocks = new ArrayList<>();
      Prose title = open(start, fork, blocks);
      Passage passage = shown.getOrDefault(start, new Passage(List.of(), List.of()));
      blocks.addAll(Narrator.tell(passage, tree, detail));
      Node last = passage.stops().get(passage.stops().size() - 1).node();
      List<Section> sections = new ArrayList<>();
      List<Node> folded = new ArrayList<>();
      for (Node branch : passage.branches()) {
        if (shown.containsKey(branch)) {
          sections.add(section(number + "." + (sections.size() + 1), branch, last));
        } else {
          folded.add(branch);
        }
      }
      if (!folded.isEmpty()) {
        blocks.add(new Block.Paragraph(summary(folded, sections.isEmpty())));
      }
      return new Section(
          number, title, start.number(), start.path(), tree.census(start), blocks, sections);
    }

    /** Adds the blocks that state the goal, and returns a title for it. */
    private Prose open(Node start, Node fork, List<Block> blocks) {
      Node parent = start.parent();
      GoalNotation goal = GoalNotation.of(start.goal(), tree.names(start), detail.terms());
      if (parent == null) {
        blocks.addAll(statement.opening());
        return Prose.of("The germ");
      }
      Fan.Orbit orbit = start.orbit();
      if (orbit != null && parent.rule() instanceof Fan fan) {
        int entry =
            Collections.binarySearch(fan.orbits(), orbit, Comparator.comparing(Fan.Orbit::rays));
        OrbitAccount account =
            new OrbitAccount(parent, fan, entry, tree.names(parent), detail.terms());
        if (start.goal().isFace()) {
          blocks.add(
              Block.paragraph("To show: the face is nondegenerate where $#$.", goal.stratum()));
          return Prose.of("The face $#$", account.face());
        }
        blocks.add(
            new Block.Aside(Prose.of("Its face is $#$.", account.face()), account.reduction()));
        blocks.addAll(account.chart(goal.notation()));
        blocks.add(Block.paragraph("Near the stratum $#$ it gives", goal.stratum()));
        blocks.addAll(goal.transform());
        return Prose.of("The orbit of $#$", account.cone());
      }
      if (fork != start && Census.isCase(fork.rule())) {
        return Prose.of("Where $#$", goal.stratumWithin(fork.goal()));
      }
      blocks.add(Block.paragraph("Near the stratum $#$,", goal.stratum()));
      blocks.addAll(goal.transform());
      return Prose.of("Continued");
    }

    private Prose summary(List<Node> folded, boolean all) {
      Census sum = Census.NONE;
      List<String> steps = new ArrayList<>();
      for (Node branch : folded) {
        sum = sum.plus(tree.census(branch));
        if (steps.size() < 8) {
          steps.add(Integer.toString(branch.number()));
        }
      }
      if (steps.size() < folded.size()) {
        steps.add("later ones");
      }
      return Prose.of(
              "Not shown: "
                  + Prose.count(folded.size(), all ? "subgoal" : "more subgoal")
                  + (sum.isRoutine() ? ", closed by case analysis in " : ", with ")
                  + sum.inWords()
                  + (folded.size() == 1 ? ", from step " : ", from steps ")
                  + Prose.list(steps)
                  + ". See ")
          .then(new Prose.Code("--from " + folded.get(0).number()))
          .then(".");
    }
  }
}
