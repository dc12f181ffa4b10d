package rescert.report.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;

/** A substitution or a monomial transformation, by its effect on polynomials. */
final class CoordinateChange {
  /** A polynomial times a product of units and variables. */
  private record Image(Polynomial polynomial, Product rest) {}

  private final Function<Polynomial, Image> map;
  private final Map<Polynomial, Image> known = new HashMap<>();

  private CoordinateChange(Function<Polynomial, Image> map) {
    this.map = map;
  }

  static CoordinateChange of(Substitute step) {
    int s = step.variable();
    Polynomial numerator = Polynomial.variable(s).add(step.shift());
    Product denominator = Product.of(step.denominator());
    return new CoordinateChange(
        p ->
            new Image(
                p.substitute(s, numerator, step.denominator()), denominator.pow(-p.degree(s))));
  }

  static CoordinateChange of(MonomialMap map, int width) {
    return new CoordinateChange(
        p -> {
          long[] orders = map.orders(p, width);
          return new Image(map.pullBack(p, orders), Product.monomial(orders));
        });
  }

  Product image(Polynomial p) {
    Image image = known.computeIfAbsent(p, map);
    return Product.of(image.polynomial).times(image.rest);
  }

  /** The image of p over its successor in the next goal, which the rules only clear and strip. */
  Product ratio(Polynomial p, Polynomial successor) {
    Image image = known.computeIfAbsent(p, map);
    return Product.leading(image.polynomial).times(image.rest).over(Product.leading(successor));
  }
}
