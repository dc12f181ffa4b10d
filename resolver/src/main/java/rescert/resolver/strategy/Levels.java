package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.kernel.Level;
import rescert.kernel.Piece;
import rescert.kernel.Refutation;
import rescert.kernel.Stack;
import rescert.kernel.algebra.Polynomial;

/** Finds which of the paper's cases holds at a stratum's generic point, and has it checked. */
final class Levels {
  private Levels() {}

  /** The polynomials of each member: of each factor alone, then all generators. */
  static List<List<Polynomial>> members(Goal goal) {
    List<List<Polynomial>> members = new ArrayList<>();
    for (Factor factor : goal.factors()) {
      members.add(List.of(factor.polynomial()));
    }
    if (!goal.generators().isEmpty()) {
      members.add(goal.generators());
    }
    return members;
  }

  /** The pieces of a member, with the variables of Z set to 0 or not. */
  static List<Polynomial> pieces(Goal goal, List<Polynomial> member, int depth, boolean restrict) {
    List<Polynomial> pieces = new ArrayList<>();
    for (Polynomial p : member) {
      Polynomial part = restrict ? p.restrict(goal.conditions().zeroVariables()) : p;
      pieces.addAll(goal.stack().pieces(part, depth));
    }
    return pieces;
  }

  /** The first member all of whose pieces at a depth vanish, or −1. */
  static int vanishingMember(Stratum stratum, int depth) {
    List<List<Polynomial>> members = members(stratum.goal());
    for (int i = 0; i < members.size(); i++) {
      boolean vanishes = true;
      for (Polynomial piece : pieces(stratum.goal(), members.get(i), depth, true)) {
        vanishes = vanishes && stratum.vanishes(piece);
      }
      if (vanishes) {
        return i;
      }
    }
    return -1;
  }

  /** The level to make: the least depth at which every member has a piece that is not 0. */
  static int depth(Stratum stratum) {
    int depth = 0;
    while (depth <= stratum.goal().stack().depth() && vanishingMember(stratum, depth) >= 0) {
      depth++;
    }
    return depth;
  }

  /** Whether the flows of the first gradings keep the stratum. */
  static boolean isInvariant(Stratum stratum, int depth) {
    for (Polynomial p : stratum.chain.polynomials()) {
      if (stratum.goal().stack().pieces(p, depth).size() > 1) {
        return false;
      }
    }
    return true;
  }

  static void restart(Stratum stratum) {
    Stack stack = stratum.goal().stack();
    if (stack.depth() > 0 || stack.pending() != Stack.Case.START) {
      stratum.apply(Level.START);
    }
  }

  /**
   * Records the case, or starts afresh where there is none. Without {@code split} it also starts
   * afresh rather than split the stratum for the record's sake.
   *
   * @return false if the stratum fell apart into special ones
   */
  static boolean record(Stratum stratum, boolean split) {
    Stack stack = stratum.goal().stack();
    int top = stack.depth();
    int depth = top == 0 || stack.pending() != Stack.Case.START ? 0 : depth(stratum);
    if (depth == 0 || !isInvariant(stratum, depth - 1)) {
      restart(stratum);
      return true;
    }
    List<Piece> units = new ArrayList<>();
    List<Polynomial> values = new ArrayList<>();
    if (depth <= top) {
      choosePieces(stratum, depth, units, values);
    }
    for (Polynomial value : values) {
      if (split && !stratum.assume(value)) {
        return false;
      }
    }
    for (int i = 0; i < units.size(); i++) {
      Refutation proof = stratum.tryUnit(values.get(i));
      if (proof == null) {
        restart(stratum);
        return true;
      }
      units.set(i, new Piece(units.get(i).generator(), units.get(i).index(), proof));
    }
    Goal goal = stratum.goal();
    int member = vanishingMember(stratum, depth - 1);
    List<Refutation> vanishing = new ArrayList<>();
    for (Polynomial piece : pieces(goal, members(goal).get(member), depth - 1, false)) {
      vanishing.add(stratum.zeroProof(piece));
    }
    Integer factor = member < goal.factors().size() ? Integer.valueOf(member) : null;
    stratum.apply(new Level(kind(goal, depth), depth, factor, vanishing, units));
    return true;
  }

  private static Stack.Case kind(Goal goal, int depth) {
    int top = goal.stack().depth();
    if (depth <= top) {
      return depth == top ? Stack.Case.REGULAR : Stack.Case.REVIVED;
    }
    BitSet torus = goal.conditions().unitVariables();
    boolean latent = goal.stack().rank(torus, top) > goal.stack().rank(torus, top - 1);
    return latent ? Stack.Case.IRREGULAR : Stack.Case.INCONSISTENT;
  }

  /** For each member, the simplest piece that does not vanish. */
  private static void choosePieces(
      Stratum stratum, int depth, List<Piece> units, List<Polynomial> values) {
    Goal goal = stratum.goal();
    List<List<Polynomial>> members = members(goal);
    for (int i = 0; i < members.size(); i++) {
      for (int j = 0; j < members.get(i).size(); j++) {
        List<Polynomial> pieces = goal.stack().pieces(members.get(i).get(j), depth);
        for (int index = 0; index < pieces.size(); index++) {
          Polynomial value = goal.conditions().settle(pieces.get(index));
          boolean simpler = units.size() == i || value.size() < values.get(i).size();
          if (simpler && !stratum.vanishes(value)) {
            units.subList(i, units.size()).clear();
            values.subList(i, values.size()).clear();
            Integer generator = i < goal.factors().size() ? null : Integer.valueOf(j);
            units.add(new Piece(generator, index, Refutation.PLAIN));
            values.add(value);
          }
        }
      }
    }
  }
}
