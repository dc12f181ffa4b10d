package rescert.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import rescert.certifier.Certifier;
import rescert.certifier.Limit;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.cli.attempt.Answer;
import rescert.cli.attempt.Attempt;
import rescert.cli.input.GermParser;
import rescert.invariants.Invariants;
import rescert.replay.Replay;

/**
 * The Java API: parse, resolve, verify, and read invariants. Every method is safe to call from
 * several threads at once.
 */
public final class Rescert {
  private Rescert() {}

  /**
   * Reads a polynomial, or the generators of an ideal, as the command line does.
   *
   * @throws IllegalArgumentException with the column and the cause, if the text is refused
   */
  public static Singularity parse(String... polynomials) {
    return parse(List.of(polynomials), ParseOptions.DEFAULT);
  }

  /**
   * Reads polynomials with their variables, point or algebraic coefficient.
   *
   * @throws IllegalArgumentException with the column and the cause, if a text is refused
   */
  public static Singularity parse(List<String> polynomials, ParseOptions options) {
    return new Singularity(GermParser.parse(polynomials, options.reading()));
  }

  /** Resolves on one thread, without a time-out. */
  public static Result resolve(Singularity singularity) {
    return resolve(singularity, ResolveOptions.DEFAULT);
  }

  /**
   * Searches for a proof, and has the certifier replay it. A time-out, an interrupt or a lack of
   * memory gives an open result; an interrupt stays set.
   */
  public static Result resolve(Singularity singularity, ResolveOptions options) {
    Answer answer = new Attempt(singularity.germ(), options.search(), Attempt.OWN_LIMITS).run();
    Verdict verdict = answer.verdict();
    return new Result(
        verdict, answer.trace(), answer.reason().isEmpty() ? verdict.message() : answer.reason());
  }

  /** Replays a trace file, plain or gzipped. */
  public static Result verify(Path trace) throws IOException {
    try (InputStream in = Files.newInputStream(trace)) {
      // One byte past the limit is enough for the certifier to name it.
      return check(in.readNBytes(Math.toIntExact(Limit.BYTES.standard() + 1)));
    }
  }

  /** Replays the bytes of a trace, plain or gzipped. */
  public static Result verify(byte[] trace) {
    return check(trace.clone());
  }

  private static Result check(byte[] trace) {
    Verdict verdict = Certifier.verify(trace, Limits.DEFAULT, 1);
    return new Result(verdict, trace, verdict.message());
  }

  /**
   * Derives invariants from a result. Those not found within the time-out are left out, each with
   * its reason.
   *
   * @throws IllegalArgumentException if the result is neither complete nor open
   */
  public static Invariants invariants(Result result, Duration timeout) {
    if (result.status() != Result.Status.COMPLETE && result.status() != Result.Status.OPEN) {
      throw new IllegalArgumentException("the trace was not accepted: " + result.message());
    }
    try {
      return Invariants.of(Replay.of(result.trace()), timeout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
