package rescert.certifier;

import static rescert.certifier.Violation.require;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;

/** A grading, with a weight for each variable, and a height. */
record Level(BigInteger[] grading, long height) {
  /** Sets the weight of v, which may be the next new variable. */
  Level withWeight(int v, BigInteger weight) {
    BigInteger[] changed = new BigInteger[Math.max(grading.length, v + 1)];
    System.arraycopy(grading, 0, changed, 0, grading.length);
    changed[v] = weight;
    return new Level(changed, height);
  }

  /** Returns the homogeneous parts of p by their weights. */
  NavigableMap<BigInteger, Polynomial> pieces(Polynomial p) {
    List<BigInteger> weights = new ArrayList<>(p.size());
    for (int t = 0; t < p.size(); t++) {
      weights.add(Integers.dot(Arrays.copyOfRange(p.exponents, t * p.width, (t + 1) * p.width), grading));
    }
    return p.group(weights);
  }

  /** Returns the pieces of p at a depth of the goal's stack, in their order. */
  static List<Polynomial> pieces(Polynomial p, Goal goal, int depth) {
    List<Polynomial> pieces = p.isZero() ? List.of() : List.of(p);
    for (Level level : goal.stack.subList(0, depth)) {
      List<Polynomial> finer = new ArrayList<>();
      for (Polynomial piece : pieces) {
        finer.addAll(level.pieces(piece).values());
      }
      pieces = finer;
    }
    return pieces;
  }

  /** Returns the piece that each entry names, where there must be one entry for each member. */
  static List<Polynomial> chosenPieces(Json[] entries, Goal goal, int depth, String condition) {
    require(entries.length == goal.members(), condition, "it needs one entry for each member");
    List<Polynomial> chosen = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      boolean factor = i < goal.factors.size();
      require(entries[i].has("generator") != factor, condition, "just the generators' entry names a generator");
      Polynomial p =
          factor
              ? goal.factors.get(i).polynomial()
              : goal.generators.get(entries[i].get("generator").index(goal.generators.size()));
      List<Polynomial> pieces = pieces(p, goal, depth);
      chosen.add(pieces.get(entries[i].get("piece").index(pieces.size())));
    }
    return chosen;
  }
}
