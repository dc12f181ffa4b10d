package rescert.certifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Lists the orbits of a fan whose faces are not trivial, and matches them with the trace's entries.
 * The walk extends each set of rays by the later rays of the cones that hold it. So it meets each
 * set once, in lexicographic order, and need not remember any.
 */
final class Orbits {
  private final Fan fan;
  private final NewtonPolyhedron polyhedron;
  private final int[][] listed;
  private final String[] by;
  private final BitSet[] supports;
  private final List<BitSet> matched = new ArrayList<>();
  private final Map<BitSet, Boolean> trivialVertices = new HashMap<>();

  /** For each face met so far, whether its least orbit has a subgoal. */
  private final Map<BitSet, Boolean> bySubgoal = new HashMap<>();

  private @Nullable String unaccounted;
  private long visited;

  private Orbits(Fan fan, NewtonPolyhedron polyhedron, int[][] listed, String[] by) {
    this.fan = fan;
    this.polyhedron = polyhedron;
    this.listed = listed;
    this.by = by;
    supports = new BitSet[fan.rays().length];
    for (int r = 0; r < supports.length; r++) {
      supports[r] = new BitSet();
      for (int i = 0; i < polyhedron.x.length; i++) {
        supports[r].set(i, fan.rays()[r][i] != 0);
      }
    }
  }

  /** Checks that the entries are the right ones, and returns the face of each. */
  static List<BitSet> check(Fan fan, NewtonPolyhedron polyhedron, int[][] listed, String[] by) {
    Orbits orbits = new Orbits(fan, polyhedron, listed, by);
    long[] all = new long[fan.cones().length];
    for (int c = 0; c < all.length; c++) {
      all[c] = c;
    }
    BitSet whole = new BitSet();
    for (BitSet face : polyhedron.faces) {
      whole.or(face);
    }
    orbits.extend(new int[0], whole, new BitSet(), all);
    // Entries are matched in the order of the walk, so one that is out of order is never matched.
    if (orbits.matched.size() < listed.length) {
      throw new Violation("orbit.listed", "the rays " + Arrays.toString(listed[orbits.matched.size()]) + " are out of order, or not an orbit whose face needs an entry");
    } else if (orbits.unaccounted != null) {
      throw new Violation("orbit.accounted", orbits.unaccounted);
    }
    return orbits.matched;
  }

  /** Visits the sets that begin with tau. The low halves of the star are the cones that hold it. */
  private void extend(int[] tau, BitSet face, BitSet support, long[] star) {
    int k = polyhedron.x.length;
    int last = tau.length == 0 ? -1 : tau[tau.length - 1];
    long[] later = new long[Math.multiplyExact(star.length, k - tau.length)];
    int count = 0;
    for (long entry : star) {
      int[] cone = fan.cones()[(int) entry];
      for (int j = k - 1; j >= 0 && cone[j] > last; j--) {
        later[count++] = (long) cone[j] << 32 | (int) entry;
      }
    }
    Budget.spend(count * (8 + face.length() / 256.0));
    Arrays.sort(later, 0, count);
    for (int from = 0, to = 0; from < count; from = to) {
      int ray = (int) (later[from] >> 32);
      while (to < count && later[to] >> 32 == ray) {
        to++;
      }
      Budget.check(Limit.ORBITS, (double) ++visited);
      BitSet smaller = Integers.copy(face);
      smaller.and(polyhedron.faces[ray]);
      // Every cone has a vertex, so all larger sets of rays have this same trivial face.
      if (isTrivial(smaller)) {
        continue;
      }
      int[] longer = Arrays.copyOf(tau, tau.length + 1);
      longer[tau.length] = ray;
      BitSet wider = Integers.copy(support);
      wider.or(supports[ray]);
      if (wider.nextClearBit(0) == k) {
        account(longer, smaller);
      }
      extend(longer, smaller, wider, Arrays.copyOfRange(later, from, to));
    }
  }

  private boolean isTrivial(BitSet face) {
    if (!polyhedron.isVertex(face)) {
      return false;
    }
    Boolean trivial = trivialVertices.get(face);
    if (trivial == null) {
      trivial = polyhedron.isIndependent(face);
      trivialVertices.put(face, trivial);
    }
    return trivial;
  }

  private void account(int[] tau, BitSet face) {
    int next = matched.size();
    boolean hasEntry = next < listed.length && Arrays.equals(listed[next], tau);
    if (hasEntry) {
      matched.add(face);
    }
    if (unaccounted == null) {
      boolean subgoal = hasEntry && by[next].equals("subgoal");
      Boolean first = bySubgoal.putIfAbsent(face, subgoal);
      boolean right = first == null ? hasEntry : first ? subgoal : !hasEntry;
      if (!right) {
        unaccounted = "the orbit " + Arrays.toString(tau) + (hasEntry ? " has an entry that does not fit the first of its face" : " has no entry");
      }
    }
  }
}
