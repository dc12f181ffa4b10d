package rescert.partition;

import rescert.kernel.Pair;

/**
 * The sizes of the cut-offs. A trace certifies that small enough ones work, but not these.
 *
 * @param radius the polydisc around the trace's point in which points are located
 * @param local the polydisc in the local coordinates of each later step
 * @param cutoff how much a quantity may differ, relatively, from its value on a stratum
 * @param overlap the modulus up to which a sector's bump reaches, above 1
 */
public record Radii(double radius, double local, double cutoff, double overlap) {
  public static final Radii DEFAULT = new Radii(0.5, 1, 0.5, 1.25);

  /** The rim of a disc starts at this share of its radius. */
  private static final double LOG_RIM = Math.log(0.9);

  public Radii {
    require(radius > 0 && radius < 1, "the radius must be above 0 and below 1");
    require(local > 0 && local <= 1, "the local radius must be above 0 and at most 1");
    require(cutoff > 0 && cutoff < 1, "the cut-off must be above 0 and below 1");
    require(overlap > 1 && overlap <= 10, "the overlap must be above 1 and at most 10");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** The bump b of a sector's coordinate, given as a logarithm. */
  double inSector(double log) {
    return fade(log, 0, Math.log(overlap));
  }

  /**
   * The bump of a local coordinate, given as a logarithm. It is measured to the power ν, since a
   * long ray's coordinate is a high root, and close to 1 even for points that are near the origin.
   */
  double inPolydisc(double log, Pair pair) {
    return fade(log * pair.nu() - Math.log(local), LOG_RIM, 0);
  }

  /**
   * Draws a logarithm of a modulus smoothly back into the unit disc, which is all that sectors
   * cover. A linear change with large coefficients can take a point near the origin out of it.
   */
  static double retract(double log, Pair pair) {
    double rim = LOG_RIM / pair.nu();
    double kept = fade(log, rim, 0);
    return kept == 1 ? log : kept * log + (1 - kept) * rim;
  }

  /** The bump of a relative difference. */
  double small(double deviation) {
    return fade(deviation, cutoff / 2, cutoff);
  }

  /**
   * The bump around a closed face. It is narrow because it is needed only for smoothness: whatever
   * no subgoal takes falls to the sectors anyway.
   */
  double tiny(double deviation) {
    return small(deviation * 1000);
  }

  /** A smooth function that is 1 up to the start and 0 from the end on. */
  private static double fade(double t, double start, double end) {
    if (t <= start) {
      return 1;
    }
    double s = (t - start) / (end - start);
    return s < 1 ? 1 / (1 + Math.exp(1 / (1 - s) - 1 / s)) : 0;
  }
}
