package rescert.api;

import java.util.List;
import rescert.kernel.Germ;

/** A polynomial or an ideal near a point, as {@link Rescert#parse} read it. */
public final class Singularity {
  private final Germ germ;

  Singularity(Germ germ) {
    this.germ = germ;
  }

  /** Returns the variables, in order. */
  public List<String> variables() {
    return germ.variables();
  }

  /** Tells whether this is an ideal with several generators. */
  public boolean isIdeal() {
    return germ.ideal();
  }

  Germ germ() {
    return germ;
  }
}
