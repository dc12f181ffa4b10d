package rescert.cli;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import rescert.certifier.Certifier;
import rescert.certifier.Limit;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;

/**
 * A trace that the certifier has accepted, as complete or as open. The file is read once, so what a
 * command goes on to use is exactly what was checked.
 *
 * @param file where it came from
 * @param json the trace, with any gzip undone
 * @param verdict what the certifier found
 */
record VerifiedTrace(Path file, byte[] json, Verdict verdict) {
  /**
   * Reads and verifies a command's only operand. The command's options should come from {@link
   * LimitOptions#after}. An invalid or unreadable trace ends the command with its status.
   */
  static VerifiedTrace read(Arguments arguments) {
    return read(
        arguments.file("trace"), LimitOptions.read(arguments), arguments.threads(Option.THREADS));
  }

  static VerifiedTrace read(Path file, Limits limits, int threads) {
    byte[] json = unpack(file, limits);
    Verdict verdict = Certifier.verify(json, limits, threads);
    ExitStatus status = ExitStatus.of(verdict);
    if (status == ExitStatus.INVALID || status == ExitStatus.ERROR) {
      throw new CommandFailure(status, file + ": " + Summary.brief(verdict));
    }
    return new VerifiedTrace(file, json, verdict);
  }

  /** Returns COMPLETE or OPEN. */
  ExitStatus status() {
    return ExitStatus.of(verdict);
  }

  /** Reads a file, with any gzip undone. */
  static byte[] unpack(Path file, Limits limits) {
    // One byte past the limit is enough for the certifier to name it.
    int most = (int) Math.min(limits.get(Limit.BYTES), Integer.MAX_VALUE - 16) + 1;
    try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 2)) {
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      return (gzipped ? new GZIPInputStream(in) : in).readNBytes(most);
    } catch (IOException e) {
      throw CommandFailure.cannot("read", file, e);
    }
  }
}
