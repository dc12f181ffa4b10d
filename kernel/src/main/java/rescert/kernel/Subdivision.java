package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/** A fan that is shown to put a goal into vertex form, with its pairs, orbits and faces. */
public final class Subdivision {
  final Goal goal;
  final Cover cover;
  final List<Integer> variables;
  final boolean weighted;

  /** For each ray, the order of the member to which each factor and generator belongs. */
  final long[][] orders;

  private final List<Polynomial> polynomials;

  /** Terms are numbered through all polynomials, and those of polynomial i start here. */
  private final int[] starts;

  private final List<BitSet> lowest = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Cone, Integer> orbits;
  private final Map<BitSet, Face> faces = new HashMap<>();

  private Subdivision(Goal goal, List<Integer> variables, Cover cover, boolean weighted) {
    this.goal = goal;
    this.variables = variables;
    this.cover = cover;
    this.weighted = weighted;
    polynomials = goal.polynomials();
    orders = new long[cover.rays.rows()][polynomials.size()];
    starts = new int[polynomials.size() + 1];
    for (int i = 0; i < polynomials.size(); i++) {
      starts[i + 1] = Math.addExact(starts[i], polynomials.get(i).size());
    }
    orbits = cover.orbits();
  }

  /** Checks a fan on local coordinates. Only a weighted one may have cones of larger index. */
  public static Subdivision check(
      Goal goal, List<Integer> variables, Matrix rays, List<Cone> cones, boolean weighted) {
    List<Integer> local = List.copyOf(variables);
    Refusal.ascending(local, goal.outsideFace().variables());
    require(!local.isEmpty(), "fan.variables", "the fan has no variable");
    for (int v : local) {
      require(goal.isLocal(v), "fan.variables", "a variable is not a local coordinate");
    }
    boolean vanishes = !goal.generators.isEmpty();
    for (Polynomial generator : goal.generators) {
      vanishes &= generator.isZero();
    }
    require(!vanishes, "fan.generators", "all generators are 0");
    Cover cover = Cover.check(local.size(), rays, cones, weighted);
    Subdivision subdivision = new Subdivision(goal, local, cover, weighted);
    subdivision.measureRays();
    subdivision.findFaces();
    return subdivision;
  }

  /** The index after the last polynomial of the member that starts at this index. */
  private int memberEnd(int first) {
    return first < goal.factors.size() ? first + 1 : polynomials.size();
  }

  private void measureRays() {
    List<long[]> exponents = new ArrayList<>();
    for (Polynomial p : polynomials) {
      for (int term = 0; term < p.size(); term++) {
        exponents.add(Face.exponent(p, term, variables));
      }
    }
    for (int r = 0; r < orders.length; r++) {
      Meter.charge(1 + exponents.size() / 4);
      long[] ray = cover.rays.row(r);
      long n = 0;
      long nu = 0;
      for (int j = 0; j < ray.length; j++) {
        n = Math.addExact(n, Math.multiplyExact(ray[j], goal.pair(variables.get(j)).n()));
        nu = Math.addExact(nu, Math.multiplyExact(ray[j], goal.pair(variables.get(j)).nu()));
      }
      BitSet terms = new BitSet();
      for (int i = 0; i < polynomials.size(); i = memberEnd(i)) {
        long order = Long.MAX_VALUE;
        for (int term = starts[i]; term < starts[memberEnd(i)]; term++) {
          long value = Matrix.dot(ray, exponents.get(term));
          if (value < order) {
            terms.clear(starts[i], term);
            order = value;
          }
          terms.set(term, value == order);
        }
        Arrays.fill(orders[r], i, memberEnd(i), order);
        long multiplicity = i < goal.factors.size() ? goal.factors.get(i).multiplicity() : 1;
        n = Math.addExact(n, Math.multiplyExact(multiplicity, order));
      }
      lowest.add(terms);
      pairs.add(new Pair(n, nu));
    }
  }

  private void findFaces() {
    for (Cone cone : cover.cones) {
      BitSet terms = terms(cone);
      for (int i = 0; i < polynomials.size(); i = memberEnd(i)) {
        boolean vertex = !terms.get(starts[i], starts[memberEnd(i)]).isEmpty();
        require(vertex, "fan.vertex", "a cone selects no vertex of a factor or of the ideal");
      }
    }
    List<Cone> sorted = new ArrayList<>(orbits.keySet());
    Collections.sort(sorted);
    for (Cone orbit : sorted) {
      faces.computeIfAbsent(terms(orbit), this::newFace).orbits.add(orbit);
    }
  }

  private Face newFace(BitSet terms) {
    List<Polynomial> parts = new ArrayList<>();
    for (int i = 0; i < polynomials.size(); i++) {
      parts.add(polynomials.get(i).select(terms.get(starts[i], starts[i + 1])));
    }
    return new Face(goal, variables, parts);
  }

  private BitSet terms(Cone cone) {
    BitSet terms = (BitSet) lowest.get(cone.ray(0)).clone();
    for (int i = 1; i < cone.size(); i++) {
      terms.and(lowest.get(cone.ray(i)));
    }
    return terms;
  }

  /** The set X. */
  public List<Integer> variables() {
    return variables;
  }

  public Matrix rays() {
    return cover.rays;
  }

  public List<Cone> cones() {
    return cover.cones;
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** The pair of each ray. */
  public List<Pair> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  /** The compact faces, the trivial ones too, in the order of their least orbits. */
  public List<Face> faces() {
    List<Face> all = new ArrayList<>(faces.values());
    all.sort((a, b) -> a.orbits.get(0).compareTo(b.orbits.get(0)));
    return all;
  }

  /** The face that an orbit selects. */
  public Face face(Cone orbit) {
    Face face = orbits.containsKey(orbit) ? faces.get(terms(orbit)) : null;
    if (face == null) {
      throw new Refusal("orbit.listed", "the rays " + orbit + " are not an orbit");
    }
    return face;
  }

  /** The index of a maximal cone that holds an orbit, or −1 if it is no orbit. */
  public int coneOf(Cone orbit) {
    return orbits.getOrDefault(orbit, -1);
  }
}
