package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists the orbits of a fan whose faces are not trivial, and matches them with the trace's entries.
 * The walk extends each set of rays by the later rays of the cones that hold it. So it meets each
 * set once, in lexicographic order, and need not remember any.
 */
final class Orbits {
  private final Fan fan;
  private final NewtonPolyhedron polyhedron;
  private final List<int[]> listed;
  private final List<String> by;
  private final List<BitSet> matched = new ArrayList<>();
  private final Map<BitSet, Boolean> trivialVertices = new HashMap<>();

  /** For each face met so far, whether its least orbit has a subgoal. */
  private final Map<BitSet, Boolean> bySubgoal = new HashMap<>();

  /** The first orbit that is not accounted for, if there is one yet. */
  private String unaccounted = "";

  private long visited;

  Orbits(Fan fan, NewtonPolyhedron polyhedron, List<int[]> listed, List<String> by) {
    this.fan = fan;
    this.polyhedron = polyhedron;
    this.listed = listed;
    this.by = by;
  }

  /** Checks that the entries are the right ones, and returns the face of each. */
  List<BitSet> check() {
    BitSet whole = new BitSet();
    whole.set(0, polyhedron.exponents.size());
    extend(new int[0], whole, Lists.longs(fan.cones().size(), c -> c));
    // Entries are matched in the order of the walk, so one that is out of order is never matched.
    require(matched.size() == listed.size(), "orbit.listed", "entry", matched.size());
    require(unaccounted.isEmpty(), "orbit.accounted", "orbit", unaccounted);
    return matched;
  }

  /** Visits the sets that begin with tau. The low halves of the star are the cones that hold it. */
  private void extend(int[] tau, BitSet face, long[] star) {
    int last = tau.length == 0 ? -1 : tau[tau.length - 1];
    long[] later = new long[Math.multiplyExact(star.length, polyhedron.x.length - tau.length)];
    int count = 0;
    for (long entry : star) {
      int[] cone = fan.cones().get((int) entry);
      for (int j = cone.length - 1; j >= 0 && cone[j] > last; j--) {
        later[count++] = ((long) cone[j] << 32) | (int) entry;
      }
    }
    Budget.spend(count * (8 + face.cardinality() / 8.0 + face.length() / 256.0));
    Arrays.sort(later, 0, count);
    for (int from = 0, to = 0; from < count; from = to) {
      int ray = (int) (later[from] >> 32);
      while (to < count && later[to] >> 32 == ray) {
        to++;
      }
      Budget.check(Limit.ORBITS, (double) ++visited);
      Budget.spend(20 + polyhedron.x.length * (tau.length / 8.0));
      BitSet smaller = Lists.copy(face);
      smaller.and(polyhedron.faces.get(ray));
      // Every cone has a vertex, so all larger sets of rays have the same face if it is trivial.
      if (!polyhedron.isVertex(smaller)
          || !trivialVertices.computeIfAbsent(smaller, polyhedron::isIndependent)) {
        int[] longer = Arrays.copyOf(tau, tau.length + 1);
        longer[tau.length] = ray;
        if (fan.isPositive(longer)) {
          account(longer, smaller);
        }
        extend(longer, smaller, Arrays.copyOfRange(later, from, to));
      }
    }
  }

  private void account(int[] tau, BitSet face) {
    int next = matched.size();
    boolean hasEntry = next < listed.size() && Arrays.equals(listed.get(next), tau);
    if (hasEntry) {
      matched.add(face);
    }
    if (unaccounted.isEmpty()) {
      boolean subgoal = hasEntry && by.get(next).equals("subgoal");
      Boolean first = bySubgoal.putIfAbsent(face, subgoal);
      boolean right = first == null ? hasEntry : first ? subgoal : !hasEntry;
      unaccounted = right ? "" : Arrays.toString(tau);
    }
  }
}
