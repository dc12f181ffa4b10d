package rescert.api;

import java.util.List;
import java.util.Optional;
import rescert.certifier.Verdict;

/** A trace, and what the certifier found in it. Rationals are texts such as {@code "5/6"}. */
public final class Result {
  /** The verdicts. */
  public enum Status {
    /** Every goal is closed. */
    COMPLETE,
    /** Every step is right, but a budget ran out. */
    OPEN,
    /** A step is wrong, or the bytes are JSON but not a trace. */
    INVALID,
    /** The bytes are not JSON, or are past one of the certifier's limits. */
    ERROR
  }

  private final Verdict verdict;
  private final byte[] trace;
  private final String message;

  Result(Verdict verdict, byte[] trace, String message) {
    this.verdict = verdict;
    this.trace = trace;
    this.message = message;
  }

  /** Returns the verdict. */
  public Status status() {
    return Status.valueOf(verdict.status().name());
  }

  /** Returns the log canonical threshold, or {@code "infinity"}, if both bounds are certified. */
  public Optional<String> threshold() {
    return Optional.ofNullable(verdict.threshold());
  }

  /** Returns the certified upper bound on the threshold, which an open result may have too. */
  public Optional<String> upperBound() {
    return Optional.ofNullable(verdict.atMost());
  }

  /** Returns the polynomials that the trace is about; none if it could not be read that far. */
  public List<String> input() {
    Verdict.Input input = verdict.input();
    return input == null ? List.of() : input.polynomials();
  }

  /** Returns one line for a reader. It says why, if the result is not complete. */
  public String message() {
    return message;
  }

  /** Returns a copy of the bytes that were checked. */
  public byte[] trace() {
    return trace.clone();
  }

  @Override
  public String toString() {
    return status() + ": " + message;
  }
}
