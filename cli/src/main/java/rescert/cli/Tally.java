package rescert.cli;

import java.util.List;

/** Counts the verdicts of several results. */
final class Tally {
  private final long[] counts = new long[ExitStatus.values().length];
  private ExitStatus status = ExitStatus.COMPLETE;
  private long total;

  synchronized void add(ExitStatus next) {
    counts[next.code()]++;
    total++;
    status = status.and(next);
  }

  synchronized ExitStatus status() {
    return status;
  }

  synchronized long total() {
    return total;
  }

  /** Returns, for example, "3 complete, 1 open". */
  @Override
  public synchronized String toString() {
    StringBuilder text = new StringBuilder(counts[ExitStatus.COMPLETE.code()] + " complete");
    for (ExitStatus other : List.of(ExitStatus.OPEN, ExitStatus.INVALID, ExitStatus.ERROR)) {
      if (counts[other.code()] > 0) {
        text.append(", ").append(counts[other.code()]).append(' ').append(other.verdict());
      }
    }
    return text.toString();
  }
}
