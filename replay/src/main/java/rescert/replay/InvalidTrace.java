package rescert.replay;

import rescert.kernel.Refusal;

/** A failed condition of the format specification, with the place where it failed. */
public final class InvalidTrace extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int step;
  private final String condition;

  InvalidTrace(Refusal refusal) {
    super(refusal.getMessage(), refusal);
    this.step = -1;
    this.condition = refusal.condition();
  }

  InvalidTrace(int step, String path, String rule, Refusal refusal) {
    super("step " + step + " at " + path + " (" + rule + "): " + refusal.getMessage(), refusal);
    this.step = step;
    this.condition = refusal.condition();
  }

  /** The step's number, or −1 outside the steps. */
  public int step() {
    return step;
  }

  /** The condition's name, such as {@code fan.degree}. */
  public String condition() {
    return condition;
  }
}
