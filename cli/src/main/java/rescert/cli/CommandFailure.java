package rescert.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import rescert.cli.input.InputException;

/** Ends a command with a message and a status. {@link Main} prints it, without a stack trace. */
final class CommandFailure extends RuntimeException {
  private final ExitStatus status;

  CommandFailure(ExitStatus status, String message) {
    super(message);
    this.status = status;
  }

  /** Returns the failure to act on a file; the verb is "read" or "write". */
  static CommandFailure cannot(String verb, Path file, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new CommandFailure(ExitStatus.ERROR, "cannot " + verb + " " + file + ": " + reason);
  }

  /** Puts whatever a command threw into words for its user. */
  static CommandFailure of(Throwable thrown) {
    if (thrown instanceof CommandFailure failure) {
      return failure;
    }
    String message = "internal error: " + thrown;
    if (thrown instanceof InputException) {
      message = String.valueOf(thrown.getMessage());
    } else if (thrown instanceof OutOfMemoryError) {
      message = "out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g";
    }
    return new CommandFailure(ExitStatus.ERROR, message);
  }

  ExitStatus status() {
    return status;
  }

  String message() {
    return String.valueOf(getMessage());
  }
}
