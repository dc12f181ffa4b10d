package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The side conditions: each says that a system of zeros and nonzeros has no solution. */
final class Refutation {
  /** The second branch of a split: the sizes of the lists before it, and its polynomial. */
  private record Branch(int zeros, int nonzeros, Polynomial g) {}

  private final Goal goal;
  private final List<Polynomial> zeros;
  private final List<Polynomial> nonzeros;
  private final Deque<Branch> branches = new ArrayDeque<>();

  private Refutation(Goal goal) {
    this.goal = goal;
    zeros = new ArrayList<>(goal.zero);
    nonzeros = new ArrayList<>(goal.nonzero);
    Budget.spend(zeros.size() + nonzeros.size());
    for (Polynomial equation : goal.equations) {
      zeros.add(goal.settle(equation));
    }
  }

  static boolean isPlainUnit(Goal goal, Polynomial p) {
    Polynomial q = goal.settle(p);
    return q.isOne() || goal.nonzero.contains(q);
  }

  /** Checks that p is a unit on the stratum; {@code what} names p in a rejection. */
  static void unit(Goal goal, Polynomial p, @Nullable Json proof, String condition, String what) {
    if (isPlainUnit(goal, p)) {
      refuseProof(proof, what);
      return;
    }
    Refutation system = new Refutation(goal);
    system.zeros.add(goal.settle(p));
    if (!system.isRefutedBy(proof)) {
      throw new Violation(condition, what + " is not shown to be a unit on the stratum");
    }
  }

  static void vanishes(Goal goal, Polynomial p, @Nullable Json proof, String condition, String what) {
    Polynomial q = goal.settle(p);
    Refutation system = new Refutation(goal);
    if (q.isZero() || system.zeros.contains(q)) {
      refuseProof(proof, what);
      return;
    }
    system.nonzeros.add(q);
    if (!system.isRefutedBy(proof)) {
      throw new Violation(condition, what + " is not shown to vanish on the stratum");
    }
  }

  static boolean provesEmpty(Goal goal, Json proof) {
    return new Refutation(goal).isRefutedBy(proof);
  }

  private static void refuseProof(@Nullable Json proof, String what) {
    if (proof != null && proof.length() > 0) {
      throw new Violation("refutation.plain", "the claim on " + what + " is plain, and takes no proof");
    }
  }

  private boolean isRefutedBy(@Nullable Json proof) {
    Json[] moves = proof == null ? new Json[0] : proof.items();
    for (int i = 0; i < moves.length; i++) {
      if (moves[i].has("split")) {
        Polynomial g = goal.settle(Terms.normal(moves[i].keys("split").get("split"), goal.variables()));
        branches.push(new Branch(zeros.size(), nonzeros.size(), g));
        zeros.add(g);
        continue;
      }
      Polynomial derived = moves[i].has("cancel") ? cancel(moves[i]) : combine(moves[i]);
      if (!derived.isOne()) {
        zeros.add(derived);
      } else if (branches.isEmpty()) {
        require(i == moves.length - 1, "refutation.extra", "moves are left after the last branch");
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
    return goal.settle(Terms.combination(move.keys("combine").get("combine"), zeros, goal.variables()));
  }

  private Polynomial cancel(Json move) {
    move.keys("cancel", "by", "root", "power");
    Polynomial zero = zeros.get(move.get("cancel").index(zeros.size()));
    Polynomial root = goal.settle(Terms.normal(move.get("root"), goal.variables()));
    long power = move.get("power").exponent();
    require(power >= 1, "refutation.power", "the power of the root is below 1");
    Polynomial product = Expansion.timesPower(Polynomial.ONE, root, power);
    int previous = -1;
    for (Json item : move.get("by").items()) {
      Json[] pair = item.pair();
      int k = pair[0].index(nonzeros.size());
      item.check(k > previous, "format.order", "must have strictly ascending indices");
      require(pair[1].exponent() >= 1, "refutation.power", "the power of a nonzero is below 1");
      product = Expansion.timesPower(product, nonzeros.get(k), pair[1].exponent());
      previous = k;
    }
    require(zero.equals(goal.settle(product)), "refutation.cancel", "the zero is not the product of the nonzeros and the root's power");
    return root;
  }
}
