package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Apex;
import rescert.kernel.Conditions;
import rescert.kernel.Goal;
import rescert.kernel.Piece;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * The paper's apex form on a localised stratum: a primary variable along which, on the boundary,
 * one piece of each member has the member's least order.
 */
record ApexForm(int primary, List<Part> parts) {
  /** One member's piece, its order along the primary variable, and the coefficient there. */
  record Part(
      @Nullable Integer generator, int index, Polynomial piece, int degree, Polynomial leading) {}

  int height() {
    int height = 0;
    for (Part part : parts) {
      height += part.degree;
    }
    return height;
  }

  /** The kernel's record. The leading coefficients are units. */
  Apex record(Stratum stratum) {
    List<Piece> pieces = new ArrayList<>();
    for (Part part : parts) {
      pieces.add(new Piece(part.generator, part.index, stratum.unitProof(part.leading)));
    }
    return new Apex(primary, pieces);
  }

  boolean isUnit(Stratum stratum) {
    for (Part part : parts) {
      if (stratum.tryUnit(part.leading) == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether the leading coefficients have no zeros to split off. */
  boolean isPlain(Conditions conditions) {
    for (Part part : parts) {
      if (!conditions.plainlyUnit(part.leading)) {
        return false;
      }
    }
    return true;
  }

  /** The form along one coordinate, whatever its height, or null if a member has no pure power. */
  static @Nullable ApexForm along(Stratum stratum, int x) {
    Goal goal = stratum.goal();
    BitSet others = stratum.local();
    others.clear(x);
    List<List<Polynomial>> members = Levels.members(goal);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Part best = null;
      for (int j = 0; j < members.get(i).size(); j++) {
        List<Polynomial> pieces = goal.stack().pieces(members.get(i).get(j), goal.stack().depth());
        for (int index = 0; index < pieces.size(); index++) {
          Polynomial axis = pieces.get(index).restrict(others);
          int degree = axis.order(x);
          Polynomial leading = Polynomials.coefficient(axis, x, degree);
          boolean better =
              best == null
                  || degree < best.degree
                  || (degree == best.degree && leading.size() < best.leading.size());
          if (better && !stratum.vanishes(leading)) {
            Integer generator = i < goal.factors().size() ? null : Integer.valueOf(j);
            best = new Part(generator, index, pieces.get(index), degree, leading);
          }
        }
      }
      if (best == null) {
        return null;
      }
      parts.add(best);
    }
    return new ApexForm(x, parts);
  }

  /** The form of least height along a movable coordinate, or null. */
  static @Nullable ApexForm best(Stratum stratum, List<Integer> movable) {
    ApexForm best = null;
    long[] bestCost = {Long.MAX_VALUE};
    for (int x : movable) {
      ApexForm form = along(stratum, x);
      if (form != null) {
        long degree = 0;
        for (Part part : form.parts) {
          degree += part.piece.degree(x);
        }
        long[] cost = {form.height(), form.isPlain(stratum.conditions()) ? 0 : 1, degree};
        if (Arrays.compare(cost, bestCost) < 0) {
          best = form;
          bestCost = cost;
        }
      }
    }
    return best;
  }
}
