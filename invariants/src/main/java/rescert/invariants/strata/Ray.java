package rescert.invariants.strata;

import java.util.Arrays;
import java.util.List;
import rescert.replay.Node;

/** A new ray of a fan step, and so an exceptional divisor. Each is equal only to itself. */
public final class Ray {
  private final Node step;
  private final long[] vector;
  private final boolean compact;
  private final int codimension;
  private final long ramification;

  Ray(Node step, long[] vector, boolean compact, int codimension, long ramification) {
    this.step = step;
    this.vector = vector;
    this.compact = compact;
    this.codimension = codimension;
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

  /** The codimension of its image if that is known not to be a point, and otherwise 0. */
  public int codimension() {
    return codimension;
  }

  /**
   * The pair in the charts is this multiple of the divisor's own. It is 0 if the covers above are
   * not known well enough to tell.
   */
  public long ramification() {
    return ramification;
  }
}
