package rescert.cli.input;

/** A call or an input that is wrong. The message names the cause, and is fit to show a user. */
public final class InputException extends IllegalArgumentException {
  /** Makes a refusal with this message. */
  public InputException(String message) {
    super(message);
  }
}
