package rescert.invariants.strata;

import java.util.Arrays;
import java.util.List;
import rescert.replay.Node;

/** A new ray of a fan step, and so an exceptional divisor. Each is equal only to itself. */
public final class Ray {
  private final Node step;
  private final long[] vector;
  private final boolean compact;
  private final long ramification;

  Ray(Node step, long[] vector, boolean compact, long ramification) {
    this.step = step;
    this.vector = vector;
    this.compact = compact;
    this.ramification = ramification;
  }

  public Node step() {
    return step;
  }

  public List<Long> vector() {
    return Arrays.stream(vector).boxed().toList();
  }

  boolean isCompact() {
    return compact;
  }

  /**
   * The pair in the charts is this multiple of the divisor's own. It is 0 if the covers above are
   * not known well enough to tell.
   */
  public long ramification() {
    return ramification;
  }
}
