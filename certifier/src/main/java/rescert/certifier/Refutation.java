package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The side conditions: each says that a system of zeros and nonzeros has no solution. */
final class Refutation {
  /** The second branch of a split: the sizes of the lists before it, and its polynomial. */
  private record Branch(int zeros, int nonzeros, Polynomial g) {}

  private final Goal goal;
  private final List<Polynomial> zeros;
  private final List<Polynomial> nonzeros;

  /** Makes the system of the goal's stratum. */
  Refutation(Goal goal) {
    Budget.spend(goal.zero.size() + goal.nonzero.size());
    this.goal = goal;
    zeros = new ArrayList<>(goal.zero);
    zeros.addAll(Lists.map(goal.equations, goal::settle));
    nonzeros = new ArrayList<>(goal.nonzero);
  }

  static boolean isPlainUnit(Goal goal, Polynomial p) {
    return isListed(goal, goal.settle(p));
  }

  private static boolean isListed(Goal goal, Polynomial settled) {
    Budget.spend(goal.nonzero.size());
    return settled.isOne() || goal.nonzero.contains(settled);
  }

  /** Checks that p is a unit on the stratum. */
  static void unit(Goal goal, Polynomial p, Json proof, String condition) {
    Polynomial q = goal.settle(p);
    if (isListed(goal, q)) {
      proof.check(proof.length() == 0, "refutation.plain");
    } else {
      Refutation system = new Refutation(goal);
      system.zeros.add(q);
      require(system.isRefutedBy(proof), condition);
    }
  }

  /** Checks that p vanishes on the stratum. */
  static void vanishes(Goal goal, Polynomial p, Json proof, String condition) {
    Polynomial q = goal.settle(p);
    Refutation system = new Refutation(goal);
    if (q.isZero() || system.zeros.contains(q)) {
      proof.check(proof.length() == 0, "refutation.plain");
    } else {
      system.nonzeros.add(q);
      require(system.isRefutedBy(proof), condition);
    }
  }

  boolean isRefutedBy(Json proof) {
    Deque<Branch> branches = new ArrayDeque<>();
    for (int i = 0; i < proof.length(); i++) {
      Json move = proof.item(i);
      if (move.has("split")) {
        Polynomial g = goal.settle(goal.read().normal(move.keys("split").get("split")));
        branches.push(new Branch(zeros.size(), nonzeros.size(), g));
        zeros.add(g);
        continue;
      }
      Polynomial derived = move.has("combine") ? combine(move) : cancel(move);
      if (!derived.isOne()) {
        zeros.add(derived);
      } else if (branches.isEmpty()) {
        proof.check(i == proof.length() - 1, "refutation.extra");
        return true;
      } else {
        Branch second = branches.pop();
        zeros.subList(second.zeros, zeros.size()).clear();
        nonzeros.subList(second.nonzeros, nonzeros.size()).clear();
        nonzeros.add(second.g);
      }
    }
    return false;
  }

  private Polynomial combine(Json move) {
    return goal.settle(goal.read().combination(move.keys("combine").get("combine"), zeros));
  }

  private Polynomial cancel(Json move) {
    Polynomial zero = move.keys("cancel by root power").get("cancel").in(zeros);
    Polynomial root = goal.settle(goal.read().normal(move.get("root")));
    Polynomial product = timesPower(Polynomial.ONE, root, move.get("power"));
    for (Json pair : move.get("by").indexedPairs(nonzeros.size())) {
      product = timesPower(product, pair.item(0).in(nonzeros), pair.item(1));
    }
    move.check(zero.equals(goal.settle(product)), "refutation.cancel");
    return root;
  }

  private static Polynomial timesPower(Polynomial p, Polynomial base, Json power) {
    power.check(power.exponent() >= 1, "refutation.power");
    return Expansion.timesPower(p, base, power.exponent());
  }
}
