package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.kernel.Cone;
import rescert.kernel.Crossing;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;
import rescert.replay.Node;

/**
 * The pieces of a fan step's closed faces. All orbits of a face are measured on one <em>slice</em>
 * of its face goal, where some variables are 1. That is a chart of each orbit of least dimension.
 * On the others C* acts along the face.
 */
final class ClosedFaces {
  private final ConstructibleSets sets;
  private final Modification modification;
  private final Subdivision fan;
  private final Set<Face> open = new HashSet<>();

  /** The faces that are not shown to be nondegenerate over every point of the goal's stratum. */
  private final List<Face> degenerate = new ArrayList<>();

  private final List<List<Cone>> stars = new ArrayList<>();

  /** The Euler characteristic of the goal's stratum, once it is known. */
  private @Nullable BigInteger centre;

  ClosedFaces(ConstructibleSets sets, Modification modification) {
    this.sets = sets;
    this.modification = modification;
    this.fan = modification.fan();
    for (Node child : modification.step().children()) {
      Fan.Orbit orbit = child.orbit();
      if (orbit != null) {
        Face face = fan.face(orbit.rays());
        if (orbit.by() == Fan.By.SUBGOAL ? open.add(face) : !crossesInFibres(child, fan)) {
          degenerate.add(face);
        }
      }
    }
    for (int ray = 0; ray < fan.rays().rows(); ray++) {
      stars.add(new ArrayList<>());
    }
    for (Cone cone : fan.cones()) {
      cone.rays().forEach(ray -> stars.get(ray).add(cone));
    }
  }

  /** Whether no minor in a face's proof differentiates by a coordinate outside the fan. */
  private static boolean crossesInFibres(Node proof, Subdivision fan) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(proof));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (node.rule() instanceof Crossing crossing) {
        for (int v : crossing.variables()) {
          if (!fan.variables().contains(v) && !node.goal().isAuxiliary(v)) {
            return false;
          }
        }
      }
      waiting.addAll(node.children());
    }
    return true;
  }

  void addPieces(List<Piece> pieces) {
    for (Face face : fan.faces()) {
      if (!open.contains(face)) {
        addPieces(face, pieces);
      }
    }
  }

  private void addPieces(Face face, List<Piece> pieces) {
    Goal goal = face.goal();
    Cone largest = Collections.max(face.orbits(), Comparator.comparingInt(Cone::size));
    List<Integer> rows = independentRows(largest);
    List<Integer> slice = rows.stream().map(fan.variables()::get).toList();
    List<Component> outside = modification.sheet().fixed(goal);
    List<Polynomial> hypersurfaces = new ArrayList<>();
    List<Component> moving = new ArrayList<>();
    for (Component component : modification.sheet().moving(goal)) {
      hypersurfaces.add(component.equation());
      moving.add(new Component(offFan(component.equation()), component.pair(), component.ray()));
    }
    Supplier<Map<BitSet, BigInteger>> formula =
        moving.size() == goal.factors().size() && !touchesDegenerate(face)
            ? () -> byVolumes(face, largest, minor(largest, rows))
            : null;
    Arrangement arrangement =
        new Arrangement(
            sets,
            new Arrangement.Support(List.of(goal), List.of(goal), List.of(), slice),
            hypersurfaces,
            goal.variables() - goal.equations().size() - outside.size() - largest.size(),
            formula);
    for (Cone orbit : face.orbits()) {
      Meter.charge(orbit.size());
      List<Component> fixed = new ArrayList<>(outside);
      for (int j = 0; j < orbit.size(); j++) {
        int ray = orbit.ray(j);
        if (fan.pairs().get(ray).isBoundary()) {
          Polynomial coordinate = Polynomial.variable(modification.slot(orbit, j));
          fixed.add(new Component(coordinate, fan.pairs().get(ray), modification.divisor(ray)));
        }
      }
      Supplier<Symmetry> symmetry =
          orbit.size() == rows.size()
              ? () -> modification.symmetry(orbit, minor(orbit, rows))
              : null;
      pieces.add(new Piece(modification.step(), fixed, moving, arrangement, symmetry));
    }
  }

  /** On a nondegenerate face all fibres over the goal's stratum have the same characteristics. */
  private Map<BitSet, BigInteger> byVolumes(Face face, Cone orbit, long index) {
    BigInteger base = centre();
    Map<BitSet, BigInteger> characteristics = new LinkedHashMap<>();
    if (base.signum() == 0) {
      return characteristics;
    }
    List<Cone> star =
        stars.get(orbit.ray(0)).stream().filter(c -> c.rays().containsAll(orbit.rays())).toList();
    List<Polynomial> factors =
        face.polynomials().subList(0, modification.step().goal().factors().size());
    MixedVolumes.of(fan, orbit, index, star, factors)
        .forEach((pattern, fibre) -> characteristics.put(pattern, base.multiply(fibre)));
    return characteristics;
  }

  private BigInteger centre() {
    if (centre == null) {
      Goal goal = modification.step().goal();
      Model model = Model.of(sets, goal, List.of(), List.of(), List.of());
      centre = sets.euler(model.set()).multiply(model.degree());
    }
    return centre;
  }

  /** Whether a degenerate face lies in this one, which is so if its rays select it too. */
  private boolean touchesDegenerate(Face face) {
    long[][] rays = face.orbits().get(0).vectors(fan.rays());
    return degenerate.stream().anyMatch(other -> isSelected(other, face, rays));
  }

  private boolean isSelected(Face other, Face face, long[][] rays) {
    for (int i = 0; i < modification.step().goal().factors().size(); i++) {
      long[] least = Face.exponent(face.polynomials().get(i), 0, fan.variables());
      Polynomial p = other.polynomials().get(i);
      Meter.charge(1);
      for (int term = 0; term < p.size(); term++) {
        long[] exponent = Face.exponent(p, term, fan.variables());
        for (long[] ray : rays) {
          if (Matrix.dot(ray, exponent) != Matrix.dot(ray, least)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private List<Integer> independentRows(Cone orbit) {
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; rows.size() < orbit.size(); row++) {
      rows.add(row);
      if (Matrix.rank(select(orbit, rows)) < rows.size()) {
        rows.remove(rows.size() - 1);
      }
    }
    return rows;
  }

  /** The index of the chart that completes the orbit's rays by unit vectors. */
  private long minor(Cone orbit, List<Integer> rows) {
    return Math.abs(Matrix.determinant(select(orbit, rows)));
  }

  private long[][] select(Cone orbit, List<Integer> rows) {
    long[][] entries = new long[rows.size()][orbit.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < orbit.size(); j++) {
        entries[i][j] = fan.rays().get(orbit.ray(j), rows.get(i));
      }
    }
    return entries;
  }

  /** In a chart the fan's variables become torus coordinates, whose characters are trivial. */
  private Polynomial offFan(Polynomial p) {
    int width = modification.step().goal().variables();
    Terms terms = new Terms(width, p.size());
    for (int term = 0; term < p.size(); term++) {
      int[] exponent = p.exponents(term, width);
      fan.variables().forEach(v -> exponent[v] = 0);
      terms.add(BigInteger.ONE, exponent);
    }
    return terms.sum();
  }
}
