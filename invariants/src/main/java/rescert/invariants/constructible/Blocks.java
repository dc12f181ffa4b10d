package rescert.invariants.constructible;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/** Splits a system of polynomials into systems in separate variables. */
public final class Blocks {
  private Blocks() {}

  /** The finest partition of the variables that occur with each polynomial in one block. */
  public static List<BitSet> of(List<Polynomial> polynomials) {
    List<BitSet> blocks = new ArrayList<>();
    for (Polynomial p : polynomials) {
      BitSet joined = Polynomials.variables(List.of(p));
      for (Iterator<BitSet> each = blocks.iterator(); each.hasNext(); ) {
        BitSet block = each.next();
        if (block.intersects(joined)) {
          joined.or(block);
          each.remove();
        }
      }
      if (!joined.isEmpty()) {
        blocks.add(joined);
      }
    }
    return blocks;
  }
}
