package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/**
 * Says which level the next fan makes, and which of the paper's cases that is. The pieces one depth
 * above vanish for the named factor, or else for all generators.
 */
public record Level(
    Stack.Case kind,
    int depth,
    @Nullable Integer factor,
    List<Refutation> vanishing,
    List<Piece> units)
    implements Rule {
  /** Empties the stack. */
  public static final Level START = new Level(Stack.Case.START, 0, null, List.of(), List.of());

  public Level {
    vanishing = List.copyOf(vanishing);
    units = List.copyOf(units);
  }

  @Override
  public Inference apply(Goal goal) {
    Goal next = goal.outsideFace().copy();
    Certificate certificate = Certificate.of("level").put("case", kind.label());
    if (kind == Stack.Case.START) {
      next.stack = Stack.EMPTY;
      return Inference.of(goal, certificate, next);
    }
    Stack stack = goal.stack;
    int top = stack.depth();
    require(stack.pending() == Stack.Case.START, "level.pending", "a case is pending");
    boolean pushed = kind == Stack.Case.IRREGULAR || kind == Stack.Case.INCONSISTENT;
    boolean fits =
        pushed ? depth == top + 1 : kind == Stack.Case.REGULAR ? depth == top : depth < top;
    require(top >= 1 && depth >= 1 && fits, "level.depth", "the depth does not fit the case");
    certificate.put("depth", depth).put("factor", factor).put("vanishing", checkVanishing(goal));
    if (pushed) {
      require(units.isEmpty(), "level.units", "a new level has no units");
      BitSet torus = goal.conditions.unitVariables;
      boolean latent = stack.rank(torus, top) > stack.rank(torus, top - 1);
      require(latent == (kind == Stack.Case.IRREGULAR), "level.rank", "it shows the other case");
    } else {
      List<Polynomial> pieces = Piece.of(goal, units, depth, "level.units");
      List<Object> written = new ArrayList<>();
      for (int i = 0; i < pieces.size(); i++) {
        units.get(i).proof().provesUnit(goal, pieces.get(i), "level.units");
        written.add(units.get(i).certificate(null));
      }
      certificate.put("units", written);
    }
    Matrix kept = Matrix.of(stack.rows(depth - 1, goal.variables()));
    long oldHeight = pushed ? 0 : stack.heights().get(depth - 1);
    next.stack = new Stack(kept, stack.heights().subList(0, depth - 1), kind, oldHeight);
    return Inference.of(goal, certificate, next);
  }

  private List<Object> checkVanishing(Goal goal) {
    List<Polynomial> member =
        factor == null ? goal.generators : List.of(Refusal.pick(goal.factors, factor).polynomial());
    List<Polynomial> pieces = new ArrayList<>();
    for (Polynomial p : member) {
      pieces.addAll(goal.stack.pieces(p, depth - 1));
    }
    boolean counted = !member.isEmpty() && pieces.size() == vanishing.size();
    require(counted, "level.vanishing", "there is not one proof for each piece of a member");
    List<Object> written = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      vanishing.get(i).provesZero(goal, pieces.get(i), "level.vanishing");
      written.add(vanishing.get(i).certificate());
    }
    return written;
  }
}
