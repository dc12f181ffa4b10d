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
  private final Map<String, Integer> cases = new HashMap<>();
  private Pair least = Pair.PLAIN;
  private @Nullable Pair witnessed;
  private int steps;
  private int fans;
  private int weightedFans;
  private long cones;
  private int openLeaves;
  private int depth;
  private int drops;
  private int rises;

  synchronized void step(String rule) {
    steps++;
    rules.add(rule);
  }

  /** Lowers the lower bound to ν/N. */
  synchronized void divisor(Pair pair) {
    if (pair.n().signum() > 0 && pair.below(least)) {
      least = pair;
    }
  }

  synchronized void witness(Pair pair) {
    witnessed = pair;
  }

  synchronized void openLeaf() {
    openLeaves++;
  }

  synchronized void fan(int maximalCones, boolean weighted) {
    fans++;
    weightedFans += weighted ? 1 : 0;
    cones += maximalCones;
  }

  synchronized void level(String name, int stackDepth, boolean drop, boolean rise) {
    cases.put(name, cases.getOrDefault(name, 0) + 1);
    depth = Math.max(depth, stackDepth);
    drops += drop ? 1 : 0;
    rises += rise ? 1 : 0;
  }

  /** Returns the lower bound, which an open proof lacks. */
  synchronized @Nullable String atLeast() {
    return openLeaves > 0 ? null : least.ratio();
  }

  synchronized @Nullable String atMost() {
    return witnessed == null ? null : witnessed.ratio();
  }

  synchronized Verdict.Counts counts() {
    return new Verdict.Counts(steps, fans, weightedFans, cones, openLeaves, cases.getOrDefault("regular", 0), cases.getOrDefault("irregular", 0), cases.getOrDefault("inconsistent", 0), cases.getOrDefault("revived", 0), depth, drops, rises, Collections.unmodifiableSet(new TreeSet<>(rules)));
  }
}
