package rescert.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Combination;
import rescert.kernel.Drop;
import rescert.kernel.Extract;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Germ;
import rescert.kernel.Goal;
import rescert.kernel.Reduce;
import rescert.kernel.Rewrite;
import rescert.kernel.Rule;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.replay.Node;

/**
 * The composite map π along a path, with the units that goals forget. Where the equations hold and
 * nothing inverted vanishes, the k-th input polynomial after π is exactly
 *
 * <pre>monomial · factors · Σ unit[k][j] · generator[j].</pre>
 *
 * @param map the offset of each input variable from the point, and then the algebraic coefficient
 * @param unit one entry for a polynomial; for an ideal a matrix that is invertible on the stratum
 * @param inverted the units of the stratum by which something was divided
 */
record Pullback(
    List<Product> map, List<List<Product>> unit, Set<Polynomial> inverted, Transform transform) {

  static Pullback root(Germ germ, Goal goal) {
    List<Product> scales = new ArrayList<>();
    for (RationalPolynomial p : germ.polynomials()) {
      // A translation keeps the first term.
      Product first =
          Product.leading(p.numerator()).over(Product.of(new BigFraction(p.denominator())));
      scales.add(first.over(Product.leading(goal.polynomials().get(scales.size()))));
    }
    List<Product> diagonal =
        germ.ideal() ? scales : List.of(scales.stream().reduce(Product.ONE, Product::times));
    List<List<Product>> unit = new ArrayList<>();
    for (int k = 0; k < diagonal.size(); k++) {
      int row = k;
      unit.add(
          IntStream.range(0, diagonal.size())
              .mapToObj(j -> j == row ? diagonal.get(j) : Product.ZERO)
              .toList());
    }
    List<Product> identity =
        IntStream.range(0, goal.variables())
            .mapToObj(v -> Product.of(Polynomial.variable(v)))
            .toList();
    return new Pullback(identity, unit, Set.of(), Transform.of(goal));
  }

  /** Goes from a step to one of its subgoals, which is not a face goal. */
  Pullback follow(Node step, Node child) {
    Rule rule = step.rule();
    Transform next = Transform.of(child.goal());
    Fan.Orbit orbit = child.orbit();
    if (rule instanceof Fan fan && orbit != null) {
      return after(CoordinateChange.of(MonomialMap.near(fan.subdivision(), orbit), width()), next);
    } else if (rule instanceof Substitute substitution) {
      return after(CoordinateChange.of(substitution), next);
    } else if (rule instanceof Rewrite rewrite) {
      return rewritten(rewrite, next);
    } else if (rule instanceof Reduce reduce) {
      return reduced(reduce, next);
    } else if (rule instanceof Drop drop) {
      Product dropped = transform.monomial().over(next.monomial());
      if (drop.factor()) {
        Factor factor = transform.factors().get(drop.index());
        dropped = Product.of(factor.polynomial()).pow(factor.multiplicity());
      }
      return scaled(dropped, Product.ONE, next);
    } else if (rule instanceof Extract) {
      List<Product> ratios =
          generatorRatios(next, (g, h) -> Product.leading(g).over(Product.leading(h)));
      Product rest = transform.leading().over(next.leading());
      return new Pullback(
          map, entries((row, j) -> row.get(j).times(ratios.get(j)).times(rest)), inverted, next);
    }
    return new Pullback(map, unit, inverted, next);
  }

  int width() {
    return transform.pairs().size();
  }

  Pullback after(CoordinateChange change, Transform next) {
    Product common = transform.monomial().after(change::image).over(next.monomial());
    for (int i = 0; i < next.factors().size(); i++) {
      Factor old = transform.factors().get(i);
      Product ratio = change.ratio(old.polynomial(), next.factors().get(i).polynomial());
      common = common.times(ratio.pow(old.multiplicity()));
    }
    List<Product> ratios =
        generatorRatios(next, change::ratio).stream().map(common::times).toList();
    List<Product> images = map.stream().map(x -> x.after(change::image)).toList();
    Set<Polynomial> units = new LinkedHashSet<>();
    inverted.forEach(p -> units.addAll(change.image(p).powers().keySet()));
    for (int v = 0; v < width(); v++) {
      units.addAll(change.image(Polynomial.variable(v)).denominator().powers().keySet());
    }
    for (int j = 0; j < next.equations().size(); j++) {
      units.addAll(
          change.ratio(transform.equations().get(j), next.equations().get(j)).powers().keySet());
    }
    return new Pullback(
        images,
        entries((row, j) -> row.get(j).after(change::image).times(ratios.get(j))),
        units,
        next);
  }

  /** A generator that is 0 may have any ratio. That of another keeps the matrix invertible. */
  private List<Product> generatorRatios(
      Transform next, BiFunction<Polynomial, Polynomial, Product> ratio) {
    List<Polynomial> old = transform.generators();
    int other =
        IntStream.range(0, old.size()).filter(j -> !old.get(j).isZero()).findFirst().orElse(-1);
    return IntStream.range(0, old.size())
        .map(j -> old.get(j).isZero() ? other : j)
        .mapToObj(j -> j < 0 ? Product.ONE : ratio.apply(old.get(j), next.generators().get(j)))
        .toList();
  }

  private Pullback rewritten(Rewrite step, Transform next) {
    Factor old = transform.factors().get(step.factor());
    Polynomial rest =
        step.unit()
            .multiply(old.polynomial())
            .subtract(sum(step.equations(), transform.equations()));
    Product divisor = Product.of(step.unit());
    Product ratio = Product.leading(rest).over(Product.leading(old.polynomial())).over(divisor);
    Product lost = ratio.pow(old.multiplicity()).times(transform.leading()).over(next.leading());
    return scaled(lost, divisor, next);
  }

  private Pullback reduced(Reduce step, Transform next) {
    int changed = step.generator();
    Polynomial rest =
        step.unit()
            .multiply(transform.generators().get(changed))
            .subtract(sum(step.equations(), transform.equations()))
            .subtract(sum(step.generators(), transform.generators()));
    Product divisor = Product.of(step.unit());
    Product stripped =
        rest.isZero()
            ? Product.ONE
            : Product.leading(rest).over(Product.leading(next.generators().get(changed)));
    List<List<Product>> matrix = new ArrayList<>();
    for (List<Product> old : unit) {
      List<Product> row = new ArrayList<>(old);
      Product entry = old.get(changed).over(divisor);
      row.set(changed, entry.times(stripped));
      for (Combination.Multiple multiple : step.generators().multiples()) {
        Product added = entry.times(Product.of(multiple.multiplier()));
        row.set(multiple.index(), old.get(multiple.index()).plus(added));
      }
      matrix.add(row);
    }
    return new Pullback(map, matrix, inverting(divisor), next);
  }

  private Pullback scaled(Product factor, Product divisor, Transform next) {
    return new Pullback(
        map, entries((row, j) -> row.get(j).times(factor)), inverting(divisor), next);
  }

  private Set<Polynomial> inverting(Product divisor) {
    Set<Polynomial> units = new LinkedHashSet<>(inverted);
    units.addAll(divisor.powers().keySet());
    return units;
  }

  private List<List<Product>> entries(BiFunction<List<Product>, Integer, Product> entry) {
    return unit.stream()
        .map(row -> IntStream.range(0, row.size()).mapToObj(j -> entry.apply(row, j)).toList())
        .toList();
  }

  private static Polynomial sum(Combination combination, List<Polynomial> polynomials) {
    Polynomial sum = Polynomial.ZERO;
    for (Combination.Multiple multiple : combination.multiples()) {
      sum = sum.add(multiple.multiplier().multiply(polynomials.get(multiple.index())));
    }
    return sum;
  }
}
