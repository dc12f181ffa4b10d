package rescert.report.narrative;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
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
  private final Notation notation;

  /** The variables of the fan, in the order of the rows of M. */
  private final List<Integer> rows;

  /** The number of non-exceptional variables. */
  private final int free;

  OrbitAccount(Node node, Fan step, int entry, Names names, int terms) {
    this.node = node;
    fan = step.subdivision();
    orbit = step.orbits().get(entry);
    json = node.json().path("orbits").path(entry);
    notation = GoalNotation.of(node.goal(), names, terms).notation();
    rows = orbit.reduction().rows().stream().map(step.subdivision().variables()::get).toList();
    free = rows.size() - orbit.rays().size();
  }

  Formula cone() {
    List<Formula> rays = new ArrayList<>();
    for (long[] ray : orbit.rays().vectors(fan.rays())) {
      rays.add(Formula.vector(ray));
    }
    return Formula.of(rays.size() == 1 ? "τ = #" : "τ = ⟨#⟩", Formula.join(',', rays));
  }

  Formula face() {
    return product(notation, new long[0], fan.face(orbit.rays()).polynomials());
  }

  private Formula product(Notation in, long[] monomial, List<Polynomial> members) {
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : node.goal().factors()) {
      factors.add(new Factor(members.get(factors.size()), factor.multiplicity()));
    }
    return in.product(monomial, factors, members.subList(factors.size(), members.size()));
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
        Block.paragraph("Canonical reduction along $#$, with the rows $#$:", cone(), order),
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
        m[i][j] = fan.rays().get(columns.get(j), orbit.reduction().rows().get(i));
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
          "Without the row of $#$ in turn, $τ$ has rank $#$.",
          Formula.join(',', notation.names().get(fan.variables())),
          Formula.join(',', each));
    }
    int rank = ranks.path(0).asInt();
    return Prose.of(
        "Without its row $τ$ has rank "
            + (rank + " of " + full)
            + (rank == full ? ", so $#$ is consistent." : ", so $#$ is inconsistent."),
        notation.variable(primary.asInt()));
  }

  /** The exponent identities, as the face polynomials in the variables z. */
  private Prose reducedChart(long[][] reduced) {
    Notation z = new Notation(notation.names().reduced(rows), new BitSet(), notation.terms());
    MonomialMap map = new MonomialMap(rows, Matrix.transpose(reduced, reduced.length));
    long[] monomial = new long[node.goal().variables()];
    List<Factor> factors = node.goal().factors();
    List<Polynomial> members = fan.face(orbit.rays()).polynomials();
    List<Polynomial> images = new ArrayList<>();
    boolean idealCounted = false;
    for (int i = 0; i < members.size(); i++) {
      Polynomial member = members.get(i);
      long[] orders = map.orders(member, monomial.length);
      rows.subList(0, free).forEach(v -> orders[v] = 0);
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
        product(z, monomial, images));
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
