package rescert.report.narrative;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Cone;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.report.chart.MonomialMap;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Notation;
import rescert.report.notation.Prose;

/** Tells one orbit of a fan: its face, its canonical reduction and its chart. */
final class OrbitAccount {
  private final Node node;
  private final Subdivision fan;
  private final Fan.Orbit orbit;
  private final JsonNode json;
  private final GoalNotation goal;
  private final Notation notation;

  /** The face polynomials of the factors and the generators. */
  private final List<Polynomial> members;

  /** The variables of the fan, in the order of the rows of M. */
  private final List<Integer> rows;

  /** The number of non-exceptional variables. */
  private final int free;

  OrbitAccount(Node node, Fan step, int entry, Names names, int terms) {
    this.node = node;
    fan = step.subdivision();
    orbit = step.orbits().get(entry);
    json = node.json().path("orbits").path(entry);
    goal = GoalNotation.of(node.goal(), names, terms);
    notation = goal.notation();
    members = fan.face(orbit.rays()).polynomials().stream().map(notation::positive).toList();
    rows = orbit.reduction().rows().stream().map(step.subdivision().variables()::get).toList();
    free = rows.size() - orbit.rays().size();
  }

  static Formula rays(Cone cone, Subdivision fan) {
    return Formula.join(
        ',', cone.rays().stream().map(r -> Formula.vector(fan.rays().row(r))).toList());
  }

  Formula cone() {
    return Formula.of(orbit.rays().size() == 1 ? "τ = #" : "τ = ⟨#⟩", rays(orbit.rays(), fan));
  }

  Formula face() {
    return goal.product(notation, new long[0], members);
  }

  /** The certificates of the paper's section 2.2. */
  List<Block> reduction() {
    JsonNode record = json.path("reduction");
    long[][] reduced = matrix(record.path("N"));
    List<Formula> matrices = new ArrayList<>();
    matrices.add(Formula.of("M = #", new Formula.Grid(exponentialMatrix(), free)));
    matrices.add(Formula.of("N = #", new Formula.Grid(reduced, free)));
    if (free > 0) {
      matrices.add(Formula.of("F = #", new Formula.Grid(matrix(record.path("F")), 0)));
    }
    matrices.add(Formula.of("det D = #", Formula.number(record.path("det_D").asText())));
    matrices.add(Formula.of("det F = #", Formula.number(record.path("det_F").asText())));
    Formula order = Formula.join(',', notation.names().get(rows));
    return List.of(
        orbit.by() == Fan.By.SUBGOAL
            ? Block.paragraph("Canonical reduction, with the rows $#$:", order)
            : Block.paragraph("Canonical reduction along $#$, with the rows $#$:", cone(), order),
        new Block.Display(matrices),
        new Block.Paragraph(
            consistency(record.path("ranks")).then(" ").then(reducedChart(reduced))));
  }

  private long[][] exponentialMatrix() {
    List<Integer> columns = new ArrayList<>(fan.cones().get(orbit.reduction().cone()).rays());
    columns.removeAll(orbit.rays().rays());
    columns.addAll(orbit.rays().rays());
    long[][] m = new long[rows.size()][rows.size()];
    for (int i = 0; i < m.length; i++) {
      for (int j = 0; j < m.length; j++) {
        m[i][j] = fan.rays().row(columns.get(j))[orbit.reduction().rows().get(i)];
      }
    }
    return m;
  }

  private Prose consistency(JsonNode ranks) {
    int full = orbit.rays().size();
    JsonNode primary = node.json().path("level").path("primary");
    if (primary.isMissingNode()) {
      List<Formula> each = new ArrayList<>();
      ranks.forEach(rank -> each.add(Formula.number(rank.asLong())));
      return Prose.of(
          "The consistency ranks of $#$ are $#$.",
          Formula.join(',', notation.names().get(fan.variables())),
          Formula.join(',', each));
    }
    int rank = ranks.path(0).asInt();
    return Prose.of(
        "The consistency rank is "
            + (rank + " of " + full)
            + (rank == full ? ", so $#$ is consistent." : ", so $#$ is inconsistent."),
        notation.variable(primary.asInt()));
  }

  /** The exponent identities, as the face polynomials in the variables z. */
  private Prose reducedChart(long[][] reduced) {
    List<Integer> variables = fan.variables();
    BitSet small = (BitSet) notation.small().clone();
    variables.forEach(small::clear);
    Notation z =
        new Notation(notation.names().reduced(variables), notation.main(), small, notation.terms());
    long[][] columns = new long[rows.size()][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.size(); j++) {
        columns[j][orbit.reduction().rows().get(i)] = reduced[i][j];
      }
    }
    MonomialMap map = new MonomialMap(variables, columns);
    long[] monomial = new long[node.goal().variables()];
    List<Factor> factors = node.goal().factors();

    List<Polynomial> images = new ArrayList<>();
    boolean idealCounted = false;
    for (int i = 0; i < members.size(); i++) {
      Polynomial member = members.get(i);
      long[] orders = map.orders(member, monomial.length);
      variables.subList(0, free).forEach(v -> orders[v] = 0);
      images.add(map.pullBack(member, orders));
      boolean generator = i >= factors.size();
      if (!member.isZero() && !(generator && idealCounted)) {
        idealCounted = generator;
        for (int v = 0; v < monomial.length; v++) {
          monomial[v] += orders[v] * (generator ? 1 : factors.get(i).multiplicity());
        }
      }
    }
    return Prose.of(
        "Under $#$ the face becomes $#$.",
        Formula.join(',', substitution(map, z)),
        goal.product(z, monomial, images));
  }

  /** The monomial transformation that leads to the orbit's subgoal. */
  List<Block> chart(Notation next) {
    long index = json.path("index").asLong();
    String cover = index == 1 ? "" : ", of degree " + index + ",";
    return List.of(
        Block.paragraph("The monomial transformation" + cover + " near this orbit is"),
        new Block.Display(substitution(MonomialMap.near(fan, orbit), next)));
  }

  private List<Formula> substitution(MonomialMap map, Notation next) {
    List<Formula> equations = new ArrayList<>();
    for (int v : fan.variables()) {
      Formula image = next.monomial(map.image(v, node.goal().variables()));
      equations.add(Formula.of("# = #", notation.variable(v), image));
    }
    return equations;
  }

  private static long[][] matrix(JsonNode rows) {
    long[][] matrix = new long[rows.size()][rows.path(0).size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix[i].length; j++) {
        matrix[i][j] = rows.path(i).path(j).asLong();
      }
    }
    return matrix;
  }
}
