package rescert.report.narrative;

/**
 * How much of a proof is shown. What is left out is always counted in the text.
 *
 * @param sections the most sections
 * @param faces about the most closed faces, shared among the fans that are shown
 * @param rays about the most rays, shared in the same way
 * @param terms the most terms of one polynomial
 * @param everyStep whether case analyses are spelled out
 */
public record Detail(int sections, int faces, int rays, int terms, boolean everyStep) {
  public static final Detail TEXT = new Detail(24, 6, 16, 12, false);
  public static final Detail PAGE = new Detail(400, 400, 600, 30, false);
  public static final Detail FULL =
      new Detail(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, true);

  /** The share of each of some fans. Every fan keeps enough to be understood. */
  Detail sharedBy(int fans) {
    int among = Math.max(1, fans);
    return new Detail(
        sections, Math.max(2, faces / among), Math.max(10, rays / among), terms, everyStep);
  }
}
