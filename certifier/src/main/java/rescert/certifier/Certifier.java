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
  private interface Source {
    InputStream open() throws IOException;
  }

  private Certifier() {}

  /**
   * Checks a file, plain or gzipped, on at most so many threads.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted. It
   *     stays interrupted, and no other thread is left working
   */
  public static Verdict verify(Path file, Limits limits, int threads) {
    return replay(() -> Files.newInputStream(file), limits, threads);
  }

  /** Checks the bytes of a trace, as {@link #verify(Path, Limits, int)} does a file. */
  public static Verdict verify(byte[] trace, Limits limits, int threads) {
    return replay(() -> new ByteArrayInputStream(trace), limits, threads);
  }

  private static Verdict replay(Source source, Limits limits, int threads) {
    Replay replay = new Replay();
    try (InputStream in = source.open()) {
      TraceReader reader = new TraceReader(limits);
      return replay.run(reader.read(in), reader.values, limits, threads);
    } catch (Violation violation) {
      return replay.invalid(violation);
    } catch (Refusal refusal) {
      return replay.error(refusal.reason);
    } catch (NoSuchFileException e) {
      return replay.error("cannot read the file: there is no such file");
    } catch (AccessDeniedException e) {
      return replay.error("cannot read the file: permission is denied");
    } catch (IOException e) {
      Budget.checkInterrupt();
      String cause = e.getMessage() == null ? "it ends too early" : e.getMessage();
      return replay.error("cannot read the file: " + Notation.printable(cause));
    } catch (ArithmeticException overflow) {
      return replay.error("past the limit of 64 bits in an exponent; --max-exponent ends there");
    } catch (OutOfMemoryError e) {
      return replay.error("past the limit of Java's heap; raise it with -Xmx");
    }
  }
}
