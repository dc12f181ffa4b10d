package rescert.report;

import java.util.function.LongConsumer;
import rescert.invariants.Invariants;
import rescert.kernel.algebra.Meter;
import rescert.report.chart.Dialect;
import rescert.report.chart.Script;
import rescert.report.narrative.Detail;
import rescert.report.narrative.Outline;
import rescert.report.page.Page;

/**
 * Writes a proof for people, and its charts for other systems. With {@code full}, every step and
 * every term is shown; otherwise a large proof is folded. The subpackages are internal.
 */
public final class Reports {
  private Reports() {}

  /** The proof in words, as Unicode text. */
  public static String text(Excerpt proof, boolean full) {
    return TextDocument.of(outline(proof, full ? Detail.FULL : Detail.TEXT));
  }

  /** The statement and the proof, as a LaTeX fragment that needs no package. */
  public static String latex(Excerpt proof, boolean full) {
    return LatexDocument.of(outline(proof, full ? Detail.FULL : Detail.TEXT));
  }

  /** A self-contained HTML page. */
  public static String page(Excerpt proof, Invariants invariants, boolean full) {
    Outline outline = outline(proof, full ? Detail.FULL : Detail.PAGE);
    return Page.of(outline, proof.replay().claim().complete(), invariants);
  }

  private static Outline outline(Excerpt proof, Detail detail) {
    return Outline.of(proof.replay(), proof.start(), detail);
  }

  /**
   * The charts as input for Singular.
   *
   * @param work the most operations on terms to spend
   * @throws IllegalArgumentException if the excerpt is part of the proof of a closed face
   * @throws TooMuchWork if the work runs out
   * @throws ArithmeticException if an exponent is too large
   */
  public static String singular(Excerpt proof, long work) {
    return charts(proof, Dialect.SINGULAR, work);
  }

  /** As {@link #singular}, for Macaulay2. */
  public static String macaulay2(Excerpt proof, long work) {
    return charts(proof, Dialect.MACAULAY2, work);
  }

  /** Composite maps may swell far beyond the goals of their proof. */
  public static final class TooMuchWork extends RuntimeException {
    TooMuchWork(long work) {
      super("composing the maps takes more than " + work + " operations");
    }
  }

  private static String charts(Excerpt proof, Dialect dialect, long work) {
    if (proof.start().goal().isFace()) {
      throw new IllegalArgumentException(
          "step " + proof.start().number() + " is in the proof of a face, which has no chart");
    }
    long[] left = {work};
    LongConsumer outer =
        Meter.listen(
            spent -> {
              left[0] -= spent;
              if (left[0] < 0) {
                throw new TooMuchWork(work);
              }
            });
    try {
      return Script.of(proof.replay(), proof.start(), dialect);
    } finally {
      Meter.listen(outer);
    }
  }
}
