package rescert.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.invariants.strata.Component;
import rescert.invariants.strata.Consistency;
import rescert.invariants.strata.Modification;
import rescert.invariants.strata.Piece;
import rescert.invariants.strata.Ray;
import rescert.invariants.strata.Stratification;
import rescert.invariants.strata.Stratum;
import rescert.invariants.strata.Underivable;
import rescert.kernel.Cone;
import rescert.kernel.Fan;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.resolver.algebra.Polynomials;

/**
 * Unfolds a plane curve's trace into its configuration of curves. One fan step may modify several
 * points, and what lies above them agrees only if they are conjugate. So each centre is split into
 * conjugacy classes, and the equations of a class are carried down the tree.
 */
final class ExceptionalCurves {
  /** Conjugate points: their number, and equations in the variables of a step's goal. */
  private record Conjugates(Node step, List<Polynomial> equations, long size) {}

  private final ConstructibleSets sets;
  private final int inputs;
  private final Configuration configuration = new Configuration();

  /** What lies directly above each modification's centre, by its step's number; −1 is the root. */
  private final Map<Integer, List<Piece>> pieces = new HashMap<>();

  private final Map<Integer, List<Modification>> centres = new HashMap<>();

  private ExceptionalCurves(Stratification fibre) {
    sets = fibre.sets();
    inputs = fibre.conjugates();
  }

  static Configuration of(Stratification fibre) {
    ExceptionalCurves curves = new ExceptionalCurves(fibre);
    for (Modification modification : fibre.modifications()) {
      if (modification.fan().isWeighted()) {
        throw new Underivable.Covered();
      }
      if (modifiesPoints(modification.step())) {
        int above = site(modification.step().parent());
        curves.centres.computeIfAbsent(above, none -> new ArrayList<>()).add(modification);
      }
    }
    for (Piece piece : fibre.pieces()) {
      curves.pieces.computeIfAbsent(site(piece.step()), none -> new ArrayList<>()).add(piece);
    }
    curves.unfold(-1, new Conjugates(fibre.root(), List.of(), fibre.conjugates()), Map.of());
    return curves.configuration;
  }

  /** A fan on one variable changes nothing. */
  private static boolean modifiesPoints(Node node) {
    return node.rule() instanceof Fan fan && fan.subdivision().variables().size() == 2;
  }

  private static int site(@Nullable Node node) {
    Node above = node;
    while (above != null && !modifiesPoints(above)) {
      above = above.parent();
    }
    return above == null ? -1 : above.number();
  }

  /** Adds what lies above one point of a class, given the curves that its fan has. */
  private void unfold(int site, Conjugates points, Map<Ray, Integer> curves) {
    for (Piece piece : pieces.getOrDefault(site, List.of())) {
      for (Stratum stratum : piece.strata(carry(points, piece.step()))) {
        // A mass counts each conjugate of the input as a fraction of a point.
        long count = Consistency.whole(stratum.mass().multiply(inputs)).longValueExact();
        place(stratum.divisors(), count / points.size, curves);
      }
    }
    for (Modification modification : centres.getOrDefault(site, List.of())) {
      for (Conjugates above : classes(modification, points)) {
        for (long copy = 0; copy < above.size / points.size; copy++) {
          unfold(modification.step().number(), above, modify(modification, curves));
        }
      }
    }
  }

  private void place(List<Component> divisors, long count, Map<Ray, Integer> curves) {
    List<Integer> exceptional = new ArrayList<>();
    List<Long> branches = new ArrayList<>();
    for (Component divisor : divisors) {
      Ray ray = divisor.ray();
      if (ray == null) {
        branches.add(divisor.pair().n());
      } else {
        exceptional.add(curve(ray, curves));
        configuration.setPair(curve(ray, curves), divisor.pair());
      }
    }
    for (long k = 0; k < count && exceptional.size() == 2; k++) {
      configuration.join(exceptional.get(0), exceptional.get(1));
    }
    for (long multiplicity : branches) {
      for (long k = 0; k < count; k++) {
        configuration.addBranch(exceptional.isEmpty() ? -1 : exceptional.get(0), multiplicity);
      }
    }
  }

  private static int curve(Ray ray, Map<Ray, Integer> curves) {
    Integer curve = curves.get(ray);
    if (curve == null) {
      throw new IllegalStateException("a divisor is met before its fan");
    }
    return curve;
  }

  /** Adds a fan's new curves. The neighbours of a ray v sum to a·v, and its curve has E² = −a. */
  private Map<Ray, Integer> modify(Modification modification, Map<Ray, Integer> old) {
    Matrix rays = modification.fan().rays();
    Meter.charge(rays.rows());
    long[][] neighbours = new long[rays.rows()][2];
    for (Cone cone : modification.fan().cones()) {
      for (int j = 0; j < 2; j++) {
        neighbours[cone.ray(0)][j] += rays.get(cone.ray(1), j);
        neighbours[cone.ray(1)][j] += rays.get(cone.ray(0), j);
      }
    }
    Map<Ray, Integer> curves = new HashMap<>();
    for (int i = 0; i < rays.rows(); i++) {
      Ray ray = modification.divisor(i);
      if (ray != null) {
        int curve = old.containsKey(ray) ? curve(ray, old) : configuration.addCurve();
        int j = rays.get(i, 0) > 0 ? 0 : 1;
        configuration.lower(curve, neighbours[i][j] / rays.get(i, j));
        curves.put(ray, curve);
      }
    }
    return curves;
  }

  /** The classes of a centre's points that lie above some conjugate points. */
  private List<Conjugates> classes(Modification modification, Conjugates below) {
    Node step = modification.step();
    List<Polynomial> known = carry(below, step);
    long total = sets.euler(modification.centre(known)).longValueExact();
    if (total <= below.size) {
      return total == 0 ? List.of() : List.of(new Conjugates(step, known, total));
    }
    int value = step.goal().variables();
    // All but finitely many linear forms on the moment curve separate the points.
    for (long base = 0; ; base++) {
      Polynomial form = Polynomial.ZERO;
      for (int v = 0; v < value; v++) {
        if (!step.goal().conditions().zeroVariables().get(v)) {
          form = form.scale(BigInteger.valueOf(base)).add(Polynomial.variable(v));
        }
      }
      Set<Polynomial> minimal = sets.values(modification.centre(known), form);
      if (minimal.stream().mapToLong(Polynomials::totalDegree).sum() == total) {
        List<Conjugates> classes = new ArrayList<>();
        for (Polynomial p : minimal) {
          List<Polynomial> equations = new ArrayList<>(known);
          if (minimal.size() > 1) {
            equations.add(p.substitute(value, form, Polynomial.ONE));
          }
          classes.add(new Conjugates(step, equations, p.degree(value)));
        }
        return classes;
      }
    }
  }

  /** The equations of the points above a class, in the variables of a later goal. */
  private static List<Polynomial> carry(Conjugates points, Node target) {
    List<Node> steps = new ArrayList<>();
    for (Node node = target;
        node != null && node.number() >= points.step.number();
        node = node.parent()) {
      steps.add(0, node);
    }
    List<Polynomial> equations = new ArrayList<>(points.equations);
    for (Node node : steps) {
      // Settling takes out the variables of a fan, which are 0 on its goal's stratum.
      equations.replaceAll(node.goal().conditions()::settle);
      if (node.number() != target.number() && node.rule() instanceof Substitute step) {
        Polynomial numerator = Polynomial.variable(step.variable()).add(step.shift());
        equations.replaceAll(p -> p.substitute(step.variable(), numerator, step.denominator()));
      }
    }
    return equations;
  }
}
