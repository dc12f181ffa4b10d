package rescert.certifier;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;

/** What the steps of a proof add up to. Nothing here depends on the order of the steps. */
final class Tally {
  private final Set<String> rules = new TreeSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private Pair least = Pair.PLAIN;
  private int depth;

  /** The upper bound, once the witness is checked. */
  volatile @Nullable String atMost;

  synchronized void count(String name, int more) {
    counts.put(name, Math.addExact(get(name), more));
  }

  private int get(String name) {
    return counts.getOrDefault(name, 0);
  }

  synchronized void step(String rule) {
    rules.add(rule);
    count(rule, 1);
    count("steps", 1);
  }

  /** Lowers the lower bound to ν/N, which is infinite for N = 0. */
  synchronized void divisor(Pair pair) {
    if (pair.nu().multiply(least.n()).compareTo(least.nu().multiply(pair.n())) < 0) {
      least = pair;
    }
  }

  synchronized void level(String name, int stackDepth, boolean drop, boolean rise) {
    count(name, 1);
    count("drops", drop ? 1 : 0);
    count("rises", rise ? 1 : 0);
    depth = Math.max(depth, stackDepth);
  }

  /** Returns the lower bound, which an open proof lacks. */
  synchronized @Nullable String atLeast() {
    return get("open") > 0 ? null : least.ratio();
  }

  synchronized Verdict.Counts counts() {
    return new Verdict.Counts(
        get("steps"),
        get("fan") + get("weighted"),
        get("weighted"),
        get("cones"),
        get("open"),
        get("regular"),
        get("irregular"),
        get("inconsistent"),
        get("revived"),
        depth,
        get("drops"),
        get("rises"),
        Collections.unmodifiableSet(new TreeSet<>(rules)));
  }
}
