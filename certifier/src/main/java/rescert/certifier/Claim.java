package rescert.certifier;

import static rescert.certifier.Violation.require;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Compares what a trace claims with what its steps proved. */
final class Claim {
  private Claim() {}

  static Verdict check(Json claim, Verdict.Input input, Tally tally) {
    Verdict.Counts counts = tally.counts();
    boolean open = counts.openLeaves() > 0;
    require(claim.get("verdict").oneOf("complete", "open").equals("open") == open, "claim.verdict", open ? "the proof has an open step" : "the proof has no open step");
    String atLeast = tally.atLeast();
    String atMost = tally.atMost();
    boolean agree = (atMost == null ? "infinity" : atMost).equals(atLeast);
    String threshold = agree ? atLeast : null;
    String proved = agree ? "the log canonical threshold is " + threshold : bounds(atLeast, atMost);
    if (!says(claim, "threshold", threshold) || !says(claim, "at_least", agree ? null : atLeast) || !says(claim, "at_most", agree ? null : atMost)) {
      throw new Violation("claim.threshold", "the claim is not what the steps give: " + proved);
    }
    Verdict.Status status = open ? Verdict.Status.OPEN : Verdict.Status.COMPLETE;
    return new Verdict(status, proved, input, atLeast, atMost, threshold, counts, null);
  }

  private static boolean says(Json claim, String key, @Nullable String value) {
    Json json = claim.find(key);
    if (json == null) {
      return value == null;
    }
    return (json.text().equals("infinity") ? "infinity" : json.rational().toString()).equals(value);
  }

  private static String bounds(@Nullable String atLeast, @Nullable String atMost) {
    if (atLeast == null && atMost == null) {
      return "the log canonical threshold has no proved bound";
    }
    return "the log canonical threshold is"
        + (atLeast == null ? "" : " at least " + atLeast)
        + (atLeast == null || atMost == null ? "" : " and")
        + (atMost == null ? "" : " at most " + atMost);
  }
}
