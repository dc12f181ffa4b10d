package rescert.report.narrative;

/**
 * How much of a proof is shown. What is left out is always counted in the text.
 *
 * @param sections the most sections
 * @param faces about the most closed faces, shared among the fans that are shown
 * @param rays about the most rays, shared in the same way
 * @param cones about the most cones to list, shared in the same way
 * @param terms the most terms of one polynomial
 * @param everyStep whether case analyses are spelled out
 */
public record Detail(int sections, int faces, int rays, int cones, int terms, boolean everyStep) {
  private static final int ALL = Integer.MAX_VALUE;

  public static final Detail TEXT = new Detail(16, 6, 16, 0, 12, false);
  public static final Detail PAGE = new Detail(400, 400, 600, 600, 30, false);
  public static final Detail FULL = new Detail(ALL, ALL, ALL, ALL, ALL, true);

  /** The share of each of some fans. Every fan keeps enough to be understood. */
  Detail sharedBy(int fans) {
    return new Detail(
        sections,
        share(faces, fans, 2),
        share(rays, fans, 10),
        share(cones, fans, 10),
        terms,
        everyStep);
  }

  private static int share(int total, int fans, int least) {
    return total == ALL ? ALL : Math.min(total, Math.max(least, total / Math.max(1, fans)));
  }
}
