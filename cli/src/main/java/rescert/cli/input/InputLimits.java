package rescert.cli.input;

/** The sizes past which an input is refused. All are far above what can be resolved. */
public final class InputLimits {
  /** Characters in one text. */
  public static final int LENGTH = 2_000_000;

  static final int NESTING = 200;
  static final int VARIABLES = 100;
  static final int NAME_LENGTH = 200;
  static final int DEGREE = 1_000_000;
  static final int DIGITS = 10_000;
  static final int BITS = DIGITS * 10 / 3;
  static final int TERMS = 100_000;

  /** Operations on terms while multiplying out. */
  static final long WORK = 10_000_000;

  private InputLimits() {}
}
