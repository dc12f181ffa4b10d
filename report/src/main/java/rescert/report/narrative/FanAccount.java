package rescert.report.narrative;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Pair;
import rescert.kernel.Subdivision;
import rescert.replay.Node;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Prose;

/** Tells a fan step: its apex, its cover, its rays and its closed faces. */
final class FanAccount {
  private final Node node;
  private final Fan fan;
  private final Subdivision subdivision;
  private final ProofTree tree;
  private final Names names;
  private final Detail detail;

  FanAccount(Node node, Fan fan, ProofTree tree, Detail detail) {
    this.node = node;
    this.fan = fan;
    this.tree = tree;
    this.detail = detail;
    subdivision = fan.subdivision();
    names = tree.names(node);
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    JsonNode level = node.json().path("level");
    if (!level.isMissingNode()) {
      blocks.add(new Block.Paragraph(apex(level)));
    }
    blocks.add(
        detail.cones() == 0 ? new Block.Paragraph(cover()) : new Block.Aside(cover(), cones()));
    blocks.add(new Block.Pictures(node, names));
    blocks.add(rays());
    blocks.addAll(faces());
    return blocks;
  }

  private Prose apex(JsonNode level) {
    List<Formula> heights = new ArrayList<>();
    long height = 0;
    for (JsonNode entry : level.path("stack")) {
      height = entry.path("height").asLong();
      heights.add(Formula.number(height));
    }
    Prose text =
        Prose.of(
            "The primary variable is $#$, and the height is " + height,
            names.get(level.path("primary").asInt()));
    long old = node.goal().stack().oldHeight();
    if (old > 0) {
      text = text.then(height < old ? ", down from " + old : ", which is no drop from " + old);
    }
    return heights.size() == 1
        ? text.then(".")
        : text.then(". The nested levels have the heights $#$.", Formula.tuple(heights));
  }

  private Prose cover() {
    int cones = subdivision.cones().size();
    Prose text =
        Prose.of(
            (detail.everyStep() ? "Step " + node.number() + ". " : "")
                + "The Newton polyhedron in $#$ gives a fan of "
                + Prose.count(subdivision.rays().rows(), "ray")
                + " and "
                + Prose.count(cones, "cone")
                + ". ",
            Formula.join(',', names.get(subdivision.variables())));
    long largest = 0;
    for (JsonNode determinant : node.json().path("determinants")) {
      largest = Math.max(largest, Math.abs(determinant.asLong()));
    }
    text =
        subdivision.isWeighted()
            ? text.then("It is weighted: simplicial, with $|det M| ≤ #$. ", Formula.number(largest))
            : text.then("Each exponential matrix has $det M = ±1$. ");
    long walls = node.json().path("cover").path("walls").asLong();
    return cones == 1
        ? text.then("The cone is the whole orthant.")
        : text.then(
            "The cones meet in " + Prose.count(walls, "wall") + " and cover the orthant once.");
  }

  private List<Block> cones() {
    List<Cone> cones = subdivision.cones();
    List<List<Formula>> rows = new ArrayList<>();
    for (int c = 0; c < Math.min(cones.size(), detail.cones()); c++) {
      String determinant = node.json().path("determinants").path(c).asText();
      rows.add(List.of(OrbitAccount.rays(cones.get(c), subdivision), Formula.number(determinant)));
    }
    Block table = new Block.Table(List.of(Prose.of("columns of $M$"), Prose.of("$det M$")), rows);
    String rest = Prose.count(cones.size() - rows.size(), "more cone");
    return rows.size() == cones.size()
        ? List.of(table)
        : List.of(table, Block.paragraph("Not shown: " + rest + "."));
  }

  private Block rays() {
    List<Pair> pairs = subdivision.pairs();
    Comparator<Integer> byRatio =
        (a, b) ->
            isBelow(pairs.get(a), pairs.get(b)) ? -1 : isBelow(pairs.get(b), pairs.get(a)) ? 1 : 0;
    List<Integer> order = IntStream.range(0, pairs.size()).boxed().sorted(byRatio).toList();
    List<List<Formula>> rows = new ArrayList<>();
    for (int ray : order.subList(0, Math.min(order.size(), detail.rays()))) {
      Pair pair = pairs.get(ray);
      rows.add(
          List.of(
              Formula.vector(subdivision.rays().row(ray)),
              Formula.number(pair.n()),
              Formula.number(pair.nu()),
              ratio(pair)));
    }
    List<Prose> head =
        List.of(Prose.of("ray"), Prose.of("$N$"), Prose.of("$ν$"), Prose.of("$ν/N$"));
    List<Block> table = new ArrayList<>(List.of(new Block.Table(head, rows)));
    if (rows.size() < order.size()) {
      String rest = Prose.count(order.size() - rows.size(), "more ray");
      table.add(Block.paragraph("Not shown: " + rest + ", none with a smaller $ν/N$."));
    }
    Pair least = pairs.get(order.get(0));
    return new Block.Aside(Prose.of("The least $ν/N$ of a ray is $#$.", ratio(least)), table);
  }

  private static boolean isBelow(Pair a, Pair b) {
    return !b.least(a).equals(b);
  }

  private static Formula ratio(Pair pair) {
    BigFraction ratio = pair.ratio();
    return ratio == null ? Formula.number("infinity") : Statement.rational(ratio);
  }

  private List<Block> faces() {
    List<Block> closed = new ArrayList<>();
    Set<Face> degenerate = new HashSet<>();
    int nondegenerate = 0;
    int orbits = 0;
    int unfinished = 0;
    int child = 0;
    for (int entry = 0; entry < fan.orbits().size(); entry++) {
      Fan.Orbit orbit = fan.orbits().get(entry);
      Census proof =
          orbit.by() == Fan.By.INDEPENDENT
              ? Census.NONE
              : tree.census(node.children().get(child++));
      if (orbit.by() == Fan.By.SUBGOAL) {
        degenerate.add(subdivision.face(orbit.rays()));
        orbits++;
      } else if (proof.open() > 0) {
        unfinished++;
      } else if (nondegenerate++ < detail.faces()) {
        closed.add(closedFace(new OrbitAccount(node, fan, entry, names, detail.terms()), proof));
      }
    }
    int all = subdivision.faces().size();
    List<String> kinds = new ArrayList<>();
    int vertices = all - nondegenerate - unfinished - degenerate.size();
    addKind(kinds, vertices, "a vertex with a unit coefficient", "vertices with unit coefficients");
    addKind(kinds, nondegenerate, "nondegenerate", "nondegenerate");
    addKind(kinds, unfinished, "undecided", "undecided");
    String further = "degenerate, with " + Prose.count(orbits, "orbit") + " to follow";
    addKind(kinds, degenerate.size(), further, further);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph("Of " + Prose.count(all, "compact face") + ", " + Prose.list(kinds) + "."));
    blocks.addAll(closed);
    if (closed.size() < nondegenerate) {
      String rest = Prose.count(nondegenerate - closed.size(), "more nondegenerate face");
      blocks.add(Block.paragraph("Not shown: " + rest + "."));
    }
    return blocks;
  }

  private static void addKind(List<String> kinds, int count, String one, String many) {
    if (count > 0) {
      kinds.add(count == 1 ? "1 is " + one : count + " are " + many);
    }
  }

  private String independence() {

    String generator = "a generator has a single term on it.";
    if (node.goal().generators().isEmpty()) {
      return "its exponents are affinely independent.";
    }
    return node.goal().factors().isEmpty()
        ? generator
        : "the factors' exponents are affinely independent, and " + generator;
  }

  private Block closedFace(OrbitAccount orbit, Census proof) {
    String reason =
        proof.steps() == 0
            ? independence()
            : "a case analysis of " + Prose.count(proof.steps(), "step") + " shows it.";
    Prose statement = Prose.of("The face $#$ is nondegenerate: " + reason, orbit.face());
    return new Block.Aside(statement, orbit.reduction());
  }
}
