package rescert.certifier;

import static rescert.certifier.Violation.require;

import org.checkerframework.checker.nullness.qual.Nullable;

/** Compares what a trace claims with what its steps proved. */
final class Claim {
  static Verdict check(Json claim, Verdict.Input input, Tally tally) {
    String atLeast = tally.atLeast();
    String atMost = tally.atMost;
    boolean open = claim.get("verdict").oneOf("complete", "open").equals("open");
    require(open == (atLeast == null), "claim.verdict");
    String upper = atMost == null ? "infinity" : atMost;
    boolean agree = upper.equals(atLeast);
    String range = atLeast == null ? "at most " : "at least " + atLeast + " and at most ";
    String proved = "the log canonical threshold is " + (agree ? "" : range) + upper;
    String threshold = agree ? upper : null;
    boolean right =
        says(claim, "threshold", threshold)
            && says(claim, "at_least", agree ? null : atLeast)
            && says(claim, "at_most", agree ? null : atMost);
    require(right, "claim.threshold", "by the steps,", proved);
    Verdict.Status status = open ? Verdict.Status.OPEN : Verdict.Status.COMPLETE;
    String message = open && atMost == null ? "no bound on the threshold is proved" : proved;
    return new Verdict(status, message, input, atLeast, atMost, threshold, tally.counts(), null);
  }

  private static boolean says(Json claim, String key, @Nullable String value) {
    if (!claim.has(key)) {
      return value == null;
    }
    String text = claim.get(key).text();
    return (text.equals("infinity") ? text : claim.get(key).rational().toString()).equals(value);
  }
}
