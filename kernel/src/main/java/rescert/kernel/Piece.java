package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;

/**
 * Names one piece of a member, that is, of a factor or of one of the generators, with the proof of
 * a claim about it.
 */
public record Piece(@Nullable Integer generator, int index, Refutation proof) {
  /** The named pieces at a depth, after checking that there is one for each member. */
  static List<Polynomial> of(Goal goal, List<Piece> pieces, int depth, String condition) {
    int factors = goal.factors.size();
    int members = factors + (goal.generators.isEmpty() ? 0 : 1);
    require(pieces.size() == members, condition, "there is not one entry for each member");
    List<Polynomial> found = new ArrayList<>();
    for (int i = 0; i < members; i++) {
      Integer generator = pieces.get(i).generator;
      require((generator == null) == (i < factors), condition, "a generator is misplaced");
      Polynomial whole =
          generator == null
              ? goal.factors.get(i).polynomial()
              : Refusal.pick(goal.generators, generator);
      found.add(Refusal.pick(goal.stack.pieces(whole, depth), pieces.get(i).index));
    }
    return found;
  }

  Certificate certificate(@Nullable Integer degree) {
    Certificate certificate = new Certificate().put("generator", generator).put("piece", index);
    return certificate.put("degree", degree).proof("proof", proof);
  }
}
