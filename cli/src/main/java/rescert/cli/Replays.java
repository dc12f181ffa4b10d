package rescert.cli;

import java.io.IOException;
import rescert.replay.InvalidTrace;
import rescert.replay.Replay;

/** Opens a verified trace for the commands that read its goals. */
final class Replays {
  private Replays() {}

  static Replay of(VerifiedTrace trace) {
    try {
      return Replay.of(trace.json());
    } catch (IOException e) {
      throw CommandFailure.cannot("read", trace.file(), e);
    } catch (InvalidTrace e) {
      throw new CommandFailure(
          ExitStatus.INVALID, trace.file() + ": the kernel refuses it: " + e.getMessage());
    } catch (ArithmeticException e) {
      throw new CommandFailure(
          ExitStatus.ERROR, trace.file() + ": its exponents are too large for this command");
    }
  }
}
