package rescert.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.strata.Component;
import rescert.invariants.strata.Consistency;
import rescert.invariants.strata.Piece;
import rescert.invariants.strata.Ray;
import rescert.invariants.strata.Stratification;
import rescert.invariants.strata.Underivable;
import rescert.kernel.Pair;
import rescert.kernel.algebra.Meter;

/**
 * The divisors that have a point over the given one. They are read at the leaves, since a fan's own
 * N is only a lower bound, and its stratum may be empty.
 */
final class DivisorTable {
  private record Entry(@Nullable Ray ray, Pair pair) {}

  private final List<Piece> pieces;
  private final Set<Entry> entries = new LinkedHashSet<>();

  DivisorTable(Stratification fibre) {
    pieces = fibre.pieces();
    Set<Entry> found = entries;
    for (Piece piece : pieces) {
      Meter.charge(1);
      for (Component divisor : piece.fixed()) {
        Entry entry = new Entry(divisor.ray(), divisor.pair());
        if (!found.contains(entry) && piece.meets()) {
          found.add(entry);
        }
      }
      for (int i = 0; i < piece.moving().size(); i++) {
        Entry entry = new Entry(piece.moving().get(i).ray(), piece.moving().get(i).pair());
        if (!found.contains(entry) && piece.meets(i)) {
          found.add(entry);
        }
      }
    }
  }

  /** The rows, by ascending ν/N. */
  List<Divisor> rows() {
    List<Divisor> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Ray ray = entry.ray;
      long n = entry.pair.n();
      long nu = entry.pair.nu();
      if (ray == null) {
        rows.add(new Divisor("", List.of(), n, nu));
        continue;
      }
      long e = ray.ramification();
      if (e == 0) {
        throw new Underivable.Covered();
      }
      Consistency.check(n % e == 0 && nu % e == 0, "the ramification divides N and ν");
      rows.add(new Divisor(ray.step().path(), ray.vector(), n / e, nu / e));
    }
    rows.sort(
        Comparator.<Divisor, Pair>comparing(d -> new Pair(d.n(), d.nu()), DivisorTable::byRatio)
            .thenComparingLong(Divisor::nu));
    return rows;
  }

  /** The most divisors of least ν/N through one point. Finite covers do not change it. */
  int multiplicity() {
    Pair least = entries.stream().map(Entry::pair).reduce(Pair.NONE, Pair::least);
    int most = 0;
    for (Piece piece : pieces) {
      Meter.charge(1);
      int fixed = (int) piece.fixed().stream().filter(d -> byRatio(d.pair(), least) == 0).count();
      List<Integer> candidates = new ArrayList<>();
      for (int i = 0; i < piece.moving().size(); i++) {
        if (byRatio(piece.moving().get(i).pair(), least) == 0) {
          candidates.add(i);
        }
      }
      most = fixed + mostMeeting(piece, new int[0], candidates, most - fixed);
    }
    return most;
  }

  /** The size of the largest pattern that extends the chosen one, if it beats the record. */
  private static int mostMeeting(Piece piece, int[] chosen, List<Integer> rest, int record) {
    if (chosen.length + rest.size() <= record || !piece.meets(chosen)) {
      return record;
    }
    int most = Math.max(record, chosen.length);
    for (int i = 0; i < rest.size(); i++) {
      int[] more = Arrays.copyOf(chosen, chosen.length + 1);
      more[chosen.length] = rest.get(i);
      most = mostMeeting(piece, more, rest.subList(i + 1, rest.size()), most);
    }
    return most;
  }

  private static int byRatio(Pair a, Pair b) {
    return !a.least(b).equals(a) ? 1 : !b.least(a).equals(b) ? -1 : 0;
  }
}
