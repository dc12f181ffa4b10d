package rescert.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Polynomial;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Prose;

/**
 * The Newton polyhedron of a fan step. With several factors it is that of their product, without
 * multiplicities. Each axis has its own scale, since exponents may differ by orders of magnitude.
 */
final class NewtonPicture {
  static final double WIDTH = 340;
  static final double HEIGHT = 270;

  /** How far the axes reach beyond the last vertex. */
  private static final double OVERSHOOT = 1.25;

  /** In more dimensions, vectors and unbounded edges would hide the picture. */
  static final int MOST_LABELLED = 4;

  private static final int MOST_DOTS = 2000;

  private final Goal goal;
  private final Subdivision fan;
  private final int k;
  private final Spot origin;
  private final List<Spot> axes;

  /** The vertex that each maximal cone selects. */
  private final List<long[]> vertices = new ArrayList<>();

  /** The exponent at the end of each axis. */
  private final double[] ends;

  private final Drawing drawing =
      new Drawing(
          WIDTH,
          HEIGHT,
          "inside",
          "lattice",
          "axis",
          "area closed",
          "area degenerate",
          "unbounded",
          "line closed",
          "line degenerate",
          "exponent",
          "dot closed",
          "dot degenerate");

  NewtonPicture(Goal goal, Subdivision fan) {
    this.goal = goal;
    this.fan = fan;
    k = fan.variables().size();
    origin = k == 2 ? new Spot(34, HEIGHT - 30) : new Spot(WIDTH / 2, k == 3 ? 170 : HEIGHT / 2);
    ends = new double[k];
    Arrays.fill(ends, OVERSHOOT);
    for (Cone cone : fan.cones()) {
      long[] vertex = new long[k];
      for (List<long[]> member : members(goal, fan, fan.face(cone).polynomials())) {
        Arrays.setAll(vertex, i -> vertex[i] + member.get(0)[i]);
      }
      vertices.add(vertex);
      for (int i = 0; i < k; i++) {
        ends[i] = Math.max(ends[i], vertex[i] * OVERSHOOT);
      }
    }
    axes =
        k == 2
            ? List.of(new Spot(WIDTH - 64, 0), new Spot(0, 54 - HEIGHT))
            : fittedAxes(vertices, ends, origin);
  }

  /** Axes in a star, as long as the frame allows for every vertex. */
  private static List<Spot> fittedAxes(List<long[]> vertices, double[] ends, Spot origin) {
    List<Spot> star = Spot.star(ends.length);
    double length = ends.length == 3 ? 150 : 114;
    for (long[] vertex : vertices) {
      Spot offset = offset(vertex, ends, star);
      double room = offset.y() > 0 ? HEIGHT - origin.y() : origin.y();
      length = Math.min(length, (room - 12) / Math.abs(offset.y()));
      length = Math.min(length, (origin.x() - 12) / Math.abs(offset.x()));
    }
    double fitted = length;
    return star.stream().map(axis -> axis.times(fitted)).toList();
  }

  /** The exponents of each factor, and those of all generators together. */
  private static List<List<long[]>> members(Goal goal, Subdivision fan, List<Polynomial> all) {
    List<List<long[]>> members = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i <= goal.factors().size()) {
        members.add(new ArrayList<>());
      }
      for (int term = 0; term < all.get(i).size(); term++) {
        members.get(members.size() - 1).add(Face.exponent(all.get(i), term, fan.variables()));
      }
    }
    return members;
  }

  String figure(Names names, Set<Face> degenerate) {
    for (int i = 0; i < k; i++) {
      Spot end = origin.plus(axes.get(i));
      drawing.shape("axis", List.of(origin, end));
      drawing.label("variable", end, axes.get(i), names.get(fan.variables().get(i)));
    }
    if (k == 2) {
      drawPlane();
    }
    if (k <= MOST_LABELLED) {
      drawUnboundedEdges();
    }
    for (Face face : fan.faces()) {
      List<Spot> corners = corners(face);
      String form = corners.size() == 1 ? "dot" : corners.size() == 2 ? "line" : "area";
      // Above three dimensions the faces overlap, and only the degenerate ones are filled.
      if (degenerate.contains(face) || corners.size() < 3 || k == 3) {
        drawing.shape(form + (degenerate.contains(face) ? " degenerate" : " closed"), corners);
      }
    }
    Set<long[]> distinct = new TreeSet<>(Arrays::compare);
    distinct.addAll(vertices);
    for (long[] vertex :
        distinct.size() <= 40 && k <= MOST_LABELLED ? distinct : Set.<long[]>of()) {
      Spot offset = offset(vertex);
      Spot side = k == 2 ? new Spot(1, -1) : new Spot(offset.x() < 0 ? -1 : 1, -0.8);
      drawing.label("value", origin.plus(offset), side, Formula.vector(vertex));
    }
    String of = goal.polynomials().size() > 1 && !goal.factors().isEmpty() ? " of the product" : "";
    return drawing.figure(
        Prose.of(
            (k == 2 ? "Newton polygon" : "Newton polyhedron") + of + (k > 3 ? ", projected" : "")));
  }

  /** The region, the lattice if it is coarse enough to see, and the exponents of a sole member. */
  private void drawPlane() {
    List<Spot> region = new ArrayList<>(List.of(origin.plus(axes.get(0)).plus(axes.get(1))));
    for (long[] vertex : vertices) {
      region.addAll(List.of(origin.plus(offset(vertex)), end(vertex, 0), end(vertex, 1)));
    }
    drawing.shape("inside", Spot.hull(region));
    for (int i = 0; i < 2 && Math.max(ends[0], ends[1]) <= 40; i++) {
      for (int value = 1; value <= ends[i]; value++) {
        long[] foot = new long[2];
        foot[i] = value;
        drawing.shape("lattice", List.of(origin.plus(offset(foot)), end(foot, 1 - i)));
      }
    }
    List<List<long[]>> members = members(goal, fan, goal.polynomials());
    if (members.size() == 1) {
      members.get(0).stream()
          .filter(exponent -> exponent[0] <= ends[0] && exponent[1] <= ends[1])
          .limit(MOST_DOTS)
          .forEach(exponent -> drawing.shape("exponent", List.of(origin.plus(offset(exponent)))));
    }
  }

  /** A cone with a facet in a coordinate hyperplane has an unbounded edge at its vertex. */
  private void drawUnboundedEdges() {
    for (int c = 0; c < vertices.size(); c++) {
      long[][] rays = fan.cones().get(c).vectors(fan.rays());
      for (int i = 0; i < k; i++) {
        int entry = i;
        if (Arrays.stream(rays).filter(ray -> ray[entry] != 0).count() == 1) {
          long[] vertex = vertices.get(c);
          drawing.shape("unbounded", List.of(origin.plus(offset(vertex)), end(vertex, i)));
        }
      }
    }
  }

  /** The Minkowski sum of the members' faces. */
  private List<Spot> corners(Face face) {
    List<Spot> sum = List.of(origin);
    for (List<long[]> member : members(goal, fan, face.polynomials())) {
      List<Spot> next = new ArrayList<>();
      for (Spot corner : Spot.hull(member.stream().map(this::offset).toList())) {
        sum.forEach(spot -> next.add(spot.plus(corner)));
      }
      sum = Spot.hull(next);
    }
    return sum;
  }

  private Spot offset(long[] exponent) {
    return offset(exponent, ends, axes);
  }

  private static Spot offset(long[] exponent, double[] ends, List<Spot> axes) {
    double[] scaled = new double[ends.length];
    Arrays.setAll(scaled, i -> exponent[i] / ends[i]);
    return Spot.combine(axes, scaled);
  }

  /** Where the line from an exponent along an axis leaves the picture. */
  private Spot end(long[] exponent, int axis) {
    Spot rest = axes.get(axis).times(1 - exponent[axis] / ends[axis]);
    return origin.plus(offset(exponent)).plus(rest);
  }
}
