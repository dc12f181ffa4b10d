package rescert.certifier;

import static rescert.certifier.Violation.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** A grading, with a weight for each variable, and a height. */
record Level(List<BigInteger> grading, long height) {
  /** Sets the weight of v, which may be the next new variable. */
  Level withWeight(int v, BigInteger weight) {
    int variables = Math.max(grading.size(), v + 1);
    return new Level(Lists.of(variables, i -> i == v ? weight : grading.get(i)), height);
  }

  List<BigInteger> weights(int[] variables) {
    return Lists.of(variables.length, i -> grading.get(variables[i]));
  }

  /** Returns the homogeneous parts of p by their weights. */
  NavigableMap<BigInteger, Polynomial> pieces(Polynomial p) {
    return p.group(term -> Integers.dot(term.exponents(), grading));
  }

  /** Returns the pieces of these polynomials at a depth of the goal's stack, in their order. */
  static List<Polynomial> piecesAt(int depth, List<Polynomial> polynomials, Goal goal) {
    List<Polynomial> pieces = new ArrayList<>(polynomials);
    pieces.removeIf(Polynomial::isZero);
    for (Level level : goal.stack.subList(0, depth)) {
      List<Polynomial> finer = new ArrayList<>();
      pieces.forEach(piece -> finer.addAll(level.pieces(piece).values()));
      pieces = finer;
    }
    return pieces;
  }

  /** Returns the piece that each entry names, where there must be one entry for each member. */
  static List<Polynomial> chosenPieces(List<Json> entries, Goal goal, int depth, String condition) {
    require(entries.size() == goal.members(), condition);
    List<Polynomial> chosen = new ArrayList<>();
    for (Json entry : entries) {
      int i = chosen.size();
      boolean ideal = i == goal.factors.size();
      require(entry.has("generator") == ideal, condition, "entry", i);
      Polynomial p =
          ideal ? entry.get("generator").in(goal.generators) : goal.factors.get(i).polynomial();
      chosen.add(entry.get("piece").in(piecesAt(depth, List.of(p), goal)));
    }
    return chosen;
  }
}
