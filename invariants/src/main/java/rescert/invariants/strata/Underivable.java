package rescert.invariants.strata;

/** Says why a value cannot be derived from a trace. */
public class Underivable extends RuntimeException {
  public Underivable(String reason) {
    super(reason, null, false, false);
  }

  /** The trace's charts are finite covers that the value cannot be read from. */
  public static final class Covered extends Underivable {
    public Covered() {
      super("the trace's weighted charts do not descend to a resolution");
    }
  }
}
