package rescert.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rescert.invariants.DualGraph;
import rescert.report.notation.Formula;
import rescert.report.notation.Prose;

/** The dual graph of a plane curve: the way to the branches runs across, side chains hang below. */
final class DualGraphPicture {
  private static final int MOST_VERTICES = 400;
  private static final int MOST_ARROWS = 4;
  private static final double ROW = 66;
  private static final double ARROW = 40;

  private final DualGraph graph;
  private final List<List<Integer>> children = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private final double column;
  private int rows = 1;

  private DualGraphPicture(DualGraph graph) {
    this.graph = graph;
    int digits = 1;
    for (DualGraph.Vertex vertex : graph.vertices()) {
      children.add(new ArrayList<>());
      spots.add(new Spot(0, 0));
      digits = Math.max(digits, Long.toString(vertex.multiplicity()).length());
    }
    column = 56 + 6 * digits;
    for (DualGraph.Edge edge : graph.edges()) {
      children.get(edge.from()).add(edge.to());
      children.get(edge.to()).add(edge.from());
    }
  }

  static String of(DualGraph graph) {
    int size = graph.vertices().size();
    if (size == 0) {
      return "<p>The curve already has normal crossings, so its dual graph has no vertex.</p>";
    } else if (size > MOST_VERTICES) {
      return "<p>The dual graph has " + size + " vertices, too many to draw.</p>";
    }
    DualGraphPicture picture = new DualGraphPicture(graph);
    picture.orient(0);
    picture.place(0, 0, 0);
    return "<div class=\"scroll graph\">" + picture.figure() + "</div>";
  }

  /** Roots the tree and puts each vertex's heaviest child first. Returns the subtree's weight. */
  private long orient(int vertex) {
    long weight = 1 + (long) MOST_VERTICES * arrows(vertex).size();
    long[] weights = new long[children.size()];
    for (int child : children.get(vertex)) {
      children.get(child).removeAll(List.of(vertex));
      weights[child] = orient(child);
      weight += weights[child];
    }
    children.get(vertex).sort(Comparator.comparingLong(child -> -weights[child]));
    return weight;
  }

  /** Chains further right take the upper rows, so that no edges cross. */
  private void place(int vertex, int x, int y) {
    spots.set(vertex, new Spot(column * (x + 0.8), 60 + ROW * y));
    List<Integer> below = children.get(vertex);
    for (int i = 0; i < below.size(); i++) {
      boolean straightDown = i > 0 && i == below.size() - 1;
      boolean alone = straightDown && children.get(below.get(i)).isEmpty();
      int row = i == 0 ? y : alone && i == 1 ? y + 1 : rows;
      rows = Math.max(rows, row + 1);
      place(below.get(i), straightDown ? x : x + 1, row);
    }
  }

  private List<DualGraph.Arrow> arrows(int vertex) {
    return graph.arrows().stream().filter(arrow -> arrow.vertex() == vertex).toList();
  }

  private String figure() {
    double right = spots.stream().mapToDouble(Spot::x).max().orElse(0);
    Drawing drawing =
        new Drawing(Math.max(340, right + 120), 24 + ROW * rows, "edge", "line branch", "curve");
    for (int v = 0; v < spots.size(); v++) {
      Spot spot = spots.get(v);
      DualGraph.Vertex vertex = graph.vertices().get(v);
      drawing.shape("curve", List.of(spot));
      drawing.label(
          "order",
          spot.plus(new Spot(-3, -3)),
          new Spot(-1, -1),
          Formula.number(vertex.multiplicity()));
      drawing.label(
          "value",
          spot.plus(new Spot(-4, 2)),
          new Spot(-1, 1),
          Formula.number(vertex.selfIntersection()));
      for (int child : children.get(v)) {
        drawing.shape("edge", List.of(spot, spots.get(child)));
      }
      drawArrows(drawing, spot, arrows(v));
    }
    return drawing.figure(
        Prose.of(
            "Dual graph of the minimal resolution, with the order of $f$ above each curve and its"
                + " self-intersection below. Arrows are branches."));
  }

  private static void drawArrows(Drawing drawing, Spot from, List<DualGraph.Arrow> arrows) {
    int drawn = arrows.size() > MOST_ARROWS ? 1 : arrows.size();
    for (int i = 0; i < drawn; i++) {
      double angle = Math.PI / 2 * (i + 1) / (drawn + 0.7);
      Spot tip = from.plus(heading(angle).times(ARROW));
      drawing.shape("line branch", List.of(from, tip));
      drawing.shape("line branch", List.of(tip, tip.minus(heading(angle + 0.4).times(8))));
      drawing.shape("line branch", List.of(tip, tip.minus(heading(angle - 0.4).times(8))));
      long multiplicity = arrows.get(i).multiplicity();
      if (drawn < arrows.size()) {
        drawing.label("value", tip, new Spot(0, -1), new Formula.Word(arrows.size() + " branches"));
      } else if (multiplicity > 1) {
        drawing.label("order", tip, heading(angle), Formula.number(multiplicity));
      }
    }
  }

  private static Spot heading(double angle) {
    return new Spot(StrictMath.cos(angle), -StrictMath.sin(angle));
  }
}
