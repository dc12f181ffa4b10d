package rescert.kernel;

/** A step of the calculus with the choices that it needs. */
public sealed interface Rule
    permits Split,
        Derive,
        Empty,
        Rewrite,
        Reduce,
        Extract,
        Drop,
        Crossing,
        Open,
        Adjoin,
        Substitute,
        Exchange,
        Fan,
        Level {
  /**
   * Checks the step.
   *
   * @throws Refusal if a condition fails
   */
  Inference apply(Goal goal);
}
