package rescert.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rescert.report.notation.Formula;
import rescert.report.notation.Html;
import rescert.report.notation.PlainText;
import rescert.report.notation.Prose;

/**
 * An SVG picture. All shapes of one style make one path, so that a fan of thousands of cones is a
 * handful of elements. Styles are classes of the page's style sheet, painted in the given order.
 */
final class Drawing {
  private static final Html HTML = new Html();
  private static final double CHARACTER_WIDTH = 6.2;
  private static final double LINE_HEIGHT = 13;

  /** The room that a label takes, around its centre. */
  private record Box(Spot centre, double width) {
    boolean meets(Box other) {
      return Math.abs(centre.x() - other.centre.x()) < (width + other.width) / 2 + 2
          && Math.abs(centre.y() - other.centre.y()) < LINE_HEIGHT;
    }
  }

  private final double width;
  private final double height;
  private final Map<String, Set<String>> paths = new LinkedHashMap<>();
  private final List<Box> taken = new ArrayList<>();
  private final StringBuilder labels = new StringBuilder();

  Drawing(double width, double height, String... styles) {
    this.width = width;
    this.height = height;
    for (String style : styles) {
      paths.put(style, new LinkedHashSet<>());
    }
  }

  /** A dot, a segment or a polygon, by the number of corners. */
  void shape(String style, List<Spot> corners) {
    StringBuilder path = new StringBuilder();
    for (Spot corner : corners) {
      path.append(path.isEmpty() ? "M" : " ").append(round(corner.x())).append(' ');
      path.append(round(corner.y()));
    }
    path.append(corners.size() == 1 ? "h0" : corners.size() > 2 ? "z" : "");
    paths.computeIfAbsent(style, key -> new LinkedHashSet<>()).add(path.toString());
  }

  /** Puts a label beside a spot, in a direction. One that finds no room is left out. */
  void label(String style, Spot spot, Spot direction, Formula formula) {
    String text =
        new PlainText().inline(formula).replace("," + PlainText.TIE, ",").replace(", ", ",");
    double wide = text.length() * CHARACTER_WIDTH;
    Spot unit = direction.times(1 / Math.max(direction.length(), 1e-9));
    Spot wanted = spot.plus(new Spot(unit.x() * (wide / 2 + 7), unit.y() * LINE_HEIGHT));
    double x = Math.max(wide / 2, Math.min(width - wide / 2, wanted.x()));
    Box box = new Box(new Spot(x, wanted.y()), wide);
    if (taken.stream().noneMatch(box::meets)) {
      taken.add(box);
      labels.append("<text class=\"").append(style).append("\" x=").append(round(x));
      labels.append(" y=").append(round(wanted.y() + 4)).append('>');
      labels.append(HTML.words(text)).append("</text>");
    }
  }

  String figure(Prose caption) {
    StringBuilder svg = new StringBuilder("<figure><svg role=img aria-label=\"");
    svg.append(HTML.words(new PlainText().prose(caption))).append("\" width=").append(round(width));
    svg.append(" viewBox=\"0 0 ")
        .append(round(width))
        .append(' ')
        .append(round(height))
        .append("\">");
    paths.forEach(
        (style, shapes) -> {
          if (!shapes.isEmpty()) {
            svg.append("<path class=\"").append(style).append("\" d=\"");
            svg.append(String.join("", shapes)).append("\"/>");
          }
        });
    return svg
        + labels.toString()
        + "</svg><figcaption>"
        + HTML.prose(caption)
        + "</figcaption></figure>";
  }

  private static String round(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
