package rescert.invariants.strata;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Checks by theorems. A failure is a fault in this program, and withholds the value. */
public final class Consistency {
  private Consistency() {}

  /** Refuses to go on if a theorem does not hold. */
  public static void check(boolean holds, String theorem) {
    if (!holds) {
      throw new Underivable("a self-check failed (" + theorem + "); please report this trace");
    }
  }

  /** A count that has been summed from fractions. */
  public static BigInteger whole(BigFraction count) {
    check(count.isInteger(), "an Euler characteristic is an integer");
    return count.getNumerator();
  }
}
