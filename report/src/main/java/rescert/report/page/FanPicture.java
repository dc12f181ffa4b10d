package rescert.report.page;

import static rescert.report.page.NewtonPicture.HEIGHT;
import static rescert.report.page.NewtonPicture.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import rescert.kernel.Cone;
import rescert.kernel.Face;
import rescert.kernel.Subdivision;
import rescert.report.notation.Formula;
import rescert.report.notation.Prose;

/** A fan in the plane, or the section of a larger one by the standard simplex. */
final class FanPicture {
  /** Beyond these numbers of cones, the edges would only blacken the picture. */
  private static final int MOST_SOLID_CONES = 20_000;

  private static final int MOST_PROJECTED_CONES = 500;
  private static final int MOST_LABELS = 12;

  private final Subdivision fan;
  private final int k;
  private final Spot origin;
  private final List<Spot> ends = new ArrayList<>();
  private final Drawing drawing =
      new Drawing(
          WIDTH,
          HEIGHT,
          "inside",
          "area degenerate",
          "wall",
          "line degenerate",
          "exponent",
          "dot degenerate");

  FanPicture(Subdivision fan) {
    this.fan = fan;
    k = fan.variables().size();
    origin = k == 2 ? new Spot(50, HEIGHT - 30) : new Spot(WIDTH / 2, k == 3 ? 170 : HEIGHT / 2);
    List<Spot> axes = k == 2 ? List.of(new Spot(1, 0), new Spot(0, -1)) : Spot.star(k);
    for (int ray = 0; ray < fan.rays().rows(); ray++) {
      double[] entries = Arrays.stream(fan.rays().row(ray)).asDoubleStream().toArray();
      Spot direction = Spot.combine(axes, entries);
      double norm = k == 2 ? direction.length() : Arrays.stream(entries).sum();
      ends.add(origin.plus(direction.times((k == 2 ? 216 : k == 3 ? 150 : 114) / norm)));
    }
  }

  String figure(Set<Face> degenerate) {
    List<Spot> outline = new ArrayList<>(ends);
    outline.add(origin);
    drawing.shape("inside", Spot.hull(outline));
    boolean edges = fan.cones().size() <= (k > 3 ? MOST_PROJECTED_CONES : MOST_SOLID_CONES);
    for (Cone cone : edges ? fan.cones() : List.<Cone>of()) {
      drawEdges(cone);
    }
    List<Integer> marked = new ArrayList<>();
    for (Face face : fan.faces()) {
      for (Cone orbit : degenerate.contains(face) ? face.orbits() : List.<Cone>of()) {
        List<Spot> corners = corners(orbit.rays());
        String form = corners.size() == 1 ? "dot" : corners.size() == 2 ? "line" : "area";
        drawing.shape(form + " degenerate", corners);
        marked.addAll(orbit.size() == 1 ? orbit.rays() : List.of());
      }
    }
    marked.stream().limit(MOST_LABELS).forEach(ray -> label("value marked", ray));
    for (int ray = 0; ray < ends.size(); ray++) {
      if (k > 2 && (!edges || ends.size() <= 200) && ray < MOST_SOLID_CONES) {
        drawing.shape("exponent", List.of(ends.get(ray)));
      }
      if (Arrays.stream(fan.rays().row(ray)).sum() == 1) {
        label("value", ray);
      }
    }
    for (int ray = 0; ray < ends.size() && ends.size() <= (k == 2 ? 200 : MOST_LABELS); ray++) {
      label("value", ray);
    }
    String caption =
        k == 2 ? "Fan" : k == 3 ? "Section of the fan" : "Section of the fan, projected";
    return drawing.figure(Prose.of(caption + (edges ? "" : " (rays only)")));
  }

  private void drawEdges(Cone cone) {
    for (int i = 0; i < k; i++) {
      if (k == 2) {
        drawing.shape("wall", corners(List.of(cone.ray(i))));
      }
      for (int j = 0; k > 2 && j < i; j++) {
        drawing.shape("wall", corners(List.of(cone.ray(i), cone.ray(j))));
      }
    }
  }

  private List<Spot> corners(List<Integer> rays) {
    List<Spot> spots = new ArrayList<>(k == 2 ? List.of(origin) : List.of());
    rays.forEach(ray -> spots.add(ends.get(ray)));
    return Spot.hull(spots);
  }

  private void label(String style, int ray) {
    if (k > NewtonPicture.MOST_LABELLED) {
      return;
    }

    Spot outward = ends.get(ray).minus(origin);
    Spot side =
        k == 2
            ? outward
            : outward.length() < 1 ? new Spot(1, -1) : new Spot(0, Math.signum(outward.y() - 1));
    drawing.label(style, ends.get(ray), side, Formula.vector(fan.rays().row(ray)));
  }
}
