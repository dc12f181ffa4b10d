package rescert.report.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Factor;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;
import rescert.replay.Node;
import rescert.replay.Replay;
import rescert.report.chart.Dialect.Field;
import rescert.report.notation.Template;

/** Writes the charts of a proof as input for a computer algebra system. */
public final class Script {
  /** Text counts as work, so that the limit on work also bounds the file. */
  private static final long WORK_PER_CHARACTER = 8;

  private final Germ germ;
  private final Dialect dialect;
  private final Ring ring;
  private final StringBuilder charts = new StringBuilder();
  private int count;

  private Script(Germ germ, Dialect dialect, Ring ring) {
    this.germ = germ;
    this.dialect = dialect;
    this.ring = ring;
  }

  /** The charts at and below a step that is not in the proof of a face. */
  public static String of(Replay replay, Node start, Dialect dialect) {
    Germ germ = replay.germ();
    List<String> given = new ArrayList<>(germ.variables());
    Germ.Root root = germ.root();
    if (root != null) {
      given.add(root.name());
    }
    int width = replay.nodes().stream().mapToInt(node -> node.goal().variables()).max().orElse(0);
    Script script = new Script(germ, dialect, new Ring(given, width, dialect));
    Atlas.walk(replay, start, script::add);
    return Template.fill(
        Script.class,
        dialect.template(),
        Map.of(
            "verdict", replay.claim().complete() ? "complete" : "open",
            "variables", String.join(", ", script.ring.names()),
            "names", dialect.list(given.stream().map(Dialect::text).toList()),
            "input", dialect.polynomials(script.input()),
            "charts", script.charts.toString()));
  }

  private List<String> input() {
    List<String> generators = new ArrayList<>();
    List<Factor> factors = new ArrayList<>();
    BigFraction scale = BigFraction.ONE;
    for (RationalPolynomial p : germ.polynomials()) {
      Factor factor = new Factor(p.numerator(), 1);
      generators.add(
          ring.factors(new BigFraction(BigInteger.ONE, p.denominator()), List.of(factor)));
      factors.add(factor);
      scale = scale.divide(p.denominator());
    }
    return germ.ideal() ? generators : List.of(ring.factors(scale, factors));
  }

  private void add(LeafChart chart) {
    Pullback pullback = chart.pullback();
    Transform transform = pullback.transform();
    List<Field> fields = new ArrayList<>();
    fields.add(new Field("Step", Integer.toString(chart.step().number())));
    fields.add(new Field("Path", Dialect.text(chart.step().path())));
    fields.add(new Field("Kind", Dialect.text(chart.kind())));
    fields.add(new Field("Note", Dialect.text(chart.note())));
    addMap(pullback.map(), fields);
    fields.add(element("Monomial", ring.product(transform.monomial())));
    fields.add(element("Transform", ring.factors(BigFraction.ONE, transform.factors())));
    fields.add(polynomials("Generators", transform.generators()));
    addUnit(pullback.unit(), fields);
    fields.add(element("Jacobian", ring.product(transform.jacobian())));
    fields.add(new Field("Auxiliary", dialect.polynomials(ring.variables(chart.auxiliary()))));
    fields.add(polynomials("Equations", transform.equations()));
    fields.add(polynomials("Inverted", List.copyOf(pullback.inverted())));
    fields.add(
        new Field(
            "Vanishing", dialect.polynomials(chart.zero().stream().map(ring::product).toList())));
    fields.add(polynomials("Nonvanishing", chart.nonzero()));
    List<String> except =
        chart.except().stream().map(orbit -> dialect.polynomials(ring.variables(orbit))).toList();
    fields.add(new Field("Except", dialect.list(except)));
    String text = dialect.chart(++count, fields);
    Meter.charge(WORK_PER_CHARACTER * text.length());
    charts.append('\n').append(text);
  }

  private void addMap(List<Product> map, List<Field> fields) {
    List<String> numerators = new ArrayList<>();
    List<String> denominators = new ArrayList<>();
    for (int v = 0; v < map.size(); v++) {
      Product denominator = map.get(v).denominator();
      List<String> terms = new ArrayList<>(List.of(ring.product(map.get(v).times(denominator))));
      if (v < germ.point().size() && !germ.point().get(v).isZero()) {
        terms.add(ring.product(denominator.times(Product.of(germ.point().get(v)))));
      }
      numerators.add(dialect.sum(terms));
      denominators.add(ring.product(denominator));
    }
    fields.add(new Field("Map", dialect.polynomials(numerators)));
    fields.add(new Field("MapDenominators", dialect.polynomials(denominators)));
  }

  private void addUnit(List<List<Product>> unit, List<Field> fields) {
    Product denominator =
        unit.stream().flatMap(List::stream).reduce(Product.ONE, Product::gcd).denominator();
    List<List<String>> rows = new ArrayList<>();
    for (List<Product> row : unit) {
      rows.add(row.stream().map(entry -> ring.product(entry.times(denominator))).toList());
    }
    fields.add(new Field("Unit", dialect.matrix(rows)));
    fields.add(element("UnitDenominator", ring.product(denominator)));
  }

  private Field element(String name, String expression) {
    return new Field(name, dialect.element(expression));
  }

  private Field polynomials(String name, List<Polynomial> list) {
    return new Field(name, dialect.polynomials(list.stream().map(ring::polynomial).toList()));
  }
}
