package rescert.certifier;

import java.util.List;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What the certifier found. Bounds are rationals in lowest terms, or {@code "infinity"}.
 *
 * @param status the outcome
 * @param message one line for a reader; for a rejection it holds all its parts
 * @param input the input as it was checked, if the trace could be read that far
 * @param atLeast the lower bound on the threshold, for a complete trace
 * @param atMost the upper bound, for an accepted trace with a witness
 * @param threshold the log canonical threshold, if both bounds agree
 * @param counts the size of an accepted proof; all zero otherwise
 * @param rejection the failed condition of an invalid trace
 */
public record Verdict(
    Status status,
    String message,
    @Nullable Input input,
    @Nullable String atLeast,
    @Nullable String atMost,
    @Nullable String threshold,
    Counts counts,
    @Nullable Rejection rejection) {

  /** The outcomes. An error is a file that is unreadable, not JSON, or past a limit. */
  public enum Status {
    COMPLETE,
    INVALID,
    ERROR,
    OPEN;

    /** Returns the exit status of a command with this outcome. */
    public int exitCode() {
      return switch (this) {
        case COMPLETE -> 0;
        case INVALID -> 1;
        case ERROR -> 2;
        case OPEN -> 3;
      };
    }
  }

  /**
   * The statement that a trace speaks of. Polynomials are written like {@code 1/4*x^2*y + 3*z}.
   *
   * @param variables the names of the coordinates
   * @param polynomials the generators of an ideal, or else the factors of a product
   * @param point its coordinates
   * @param ideal whether the polynomials generate an ideal
   * @param rootName the name of the algebraic coefficient, if there is one
   * @param rootPolynomial its equation
   */
  public record Input(
      List<String> variables,
      List<String> polynomials,
      List<String> point,
      boolean ideal,
      @Nullable String rootName,
      @Nullable String rootPolynomial) {}

  /**
   * The size of a proof.
   *
   * @param steps all steps
   * @param fans the steps by {@code fan} or {@code weighted}
   * @param weightedFans the steps by {@code weighted}
   * @param cones the maximal cones of all fans
   * @param openLeaves the steps by {@code open}
   * @param regular the fan records of this case
   * @param irregular the fan records of this case
   * @param inconsistent the fan records of this case
   * @param revived the fan records of this case
   * @param depth the deepest stack in a record
   * @param drops the records whose height is below the old height
   * @param rises the records whose height is above the old one, or without one, the level under it
   * @param rules the names of the rules used, in alphabetical order
   */
  public record Counts(
      int steps,
      int fans,
      int weightedFans,
      long cones,
      int openLeaves,
      int regular,
      int irregular,
      int inconsistent,
      int revived,
      int depth,
      int drops,
      int rises,
      Set<String> rules) {}

  /**
   * The first condition that failed.
   *
   * @param step the step's number, or -1 outside the steps
   * @param path the step's path, such as {@code /2/0}; empty outside the steps
   * @param rule the step's rule; empty outside the steps, or if it has none
   * @param condition its name in the format's specification, such as {@code fan.degree}
   * @param reason what was wrong
   */
  public record Rejection(int step, String path, String rule, String condition, String reason) {}
}
