package rescert.invariants;

import java.util.List;

/**
 * The dual graph of a plane curve's minimal embedded resolution. It is a tree. Conjugate curves and
 * branches each appear by themselves. A smooth curve and a node have arrows but no vertex.
 *
 * @param vertices the exceptional curves, in an order in which blow-ups make them
 * @param edges the points where two of them meet
 * @param arrows the branches of the curve
 */
public record DualGraph(List<Vertex> vertices, List<Edge> edges, List<Arrow> arrows) {
  /** An exceptional curve: the order of f along it, its ν, and its self-intersection number. */
  public record Vertex(long multiplicity, long nu, long selfIntersection) {}

  /** Two indices of vertices, the smaller first. */
  public record Edge(int from, int to) {}

  /** A branch with its multiplicity in f. The index of its vertex is −1 if there is no vertex. */
  public record Arrow(int vertex, long multiplicity) {}

  public DualGraph {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
    arrows = List.copyOf(arrows);
  }

  /** The graph in Graphviz's language. Vertex i is called E(i + 1), and arrow i is B(i + 1). */
  public String dot() {
    StringBuilder dot = new StringBuilder("graph resolution {\n  rankdir=LR;\n");
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      dot.append("  E" + (i + 1) + " [label=\"E" + (i + 1) + " (" + vertex.multiplicity + ")\\n");
      dot.append(vertex.selfIntersection + "\"];\n");
    }
    for (Edge edge : edges) {
      dot.append("  E" + (edge.from + 1) + " -- E" + (edge.to + 1) + ";\n");
    }
    for (int i = 0; i < arrows.size(); i++) {
      Arrow arrow = arrows.get(i);
      dot.append("  B" + (i + 1) + " [shape=plaintext, label=\"(" + arrow.multiplicity + ")\"];\n");
      if (arrow.vertex >= 0) {
        dot.append("  E" + (arrow.vertex + 1) + " -- B" + (i + 1) + " [dir=forward];\n");
      }
    }
    if (vertices.isEmpty() && arrows.size() == 2) {
      dot.append("  B1 -- B2 [dir=both];\n");
    }
    return dot.append("}\n").toString();
  }
}
