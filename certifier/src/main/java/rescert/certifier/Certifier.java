package rescert.certifier;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Replays a trace from its input, by the conditions of {@code docs/trace-format.md}. The verdict
 * does not depend on the number of threads.
 */
public final class Certifier {
  private Certifier() {}

  /**
   * Checks a file, plain or gzipped, on at most so many threads.
   *
   * @throws CancellationException if the calling thread is interrupted. It stays interrupted, and
   *     no other thread is left running
   */
  public static Verdict verify(Path file, Limits limits, int threads) {
    try (InputStream source = Files.newInputStream(file)) {
      return verify(source, limits, threads);
    } catch (NoSuchFileException e) {
      return unreadable("there is no such file", limits);
    } catch (AccessDeniedException e) {
      return unreadable("permission is denied", limits);
    } catch (IOException e) {
      return unreadable(String.valueOf(e.getMessage()), limits);
    }
  }

  /**
   * Checks the bytes of a trace, plain or gzipped, on at most so many threads.
   *
   * @throws CancellationException if the calling thread is interrupted. It stays interrupted, and
   *     no other thread is left running
   */
  public static Verdict verify(byte[] trace, Limits limits, int threads) {
    return verify(new ByteArrayInputStream(trace), limits, threads);
  }

  private static Verdict verify(InputStream source, Limits limits, int threads) {
    Replay replay = new Replay(limits);
    try {
      return replay.run(TraceReader.read(source, limits), Math.max(1, threads));
    } catch (Violation violation) {
      return replay.invalid(violation);
    } catch (Refusal refusal) {
      return replay.error(refusal.reason);
    } catch (IOException e) {
      return unreadable(e.getMessage() == null ? "it ends too early" : e.getMessage(), limits);
    } catch (ArithmeticException overflow) {
      return replay.error("past the limit of 64 bits in an exponent, which " + Limit.EXPONENT.flag() + " cannot raise");
    } catch (OutOfMemoryError e) {
      return replay.error("past the limit of Java's heap; raise it with -Xmx");
    } finally {
      Budget.leave();
    }
  }

  private static Verdict unreadable(String cause, Limits limits) {
    Budget.checkInterrupt();
    return new Replay(limits).error("cannot read the file: " + Notation.printable(cause));
  }
}
