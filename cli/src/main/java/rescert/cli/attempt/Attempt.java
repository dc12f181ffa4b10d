package rescert.cli.attempt;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.certifier.Certifier;
import rescert.certifier.Limit;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.invariants.Invariants;
import rescert.kernel.Germ;
import rescert.kernel.algebra.Meter;
import rescert.replay.Replay;
import rescert.resolver.Control;
import rescert.resolver.Options;
import rescert.resolver.Resolution;
import rescert.resolver.Resolver;

/**
 * One germ's search and replay, under one time-out that starts when the attempt is made. Whatever
 * goes wrong on the way, the answer is a trace that the certifier has accepted: the proof, or else
 * the path to the best upper bound, or else the bare input.
 */
public final class Attempt {
  /** The certifier's limits for a fresh proof. Its work is bounded by the time-out instead. */
  public static final Limits OWN_LIMITS = Limits.DEFAULT.with(Limit.WORK, Long.MAX_VALUE);

  private static final double SEARCH_SHARE = 0.92;
  private static final long PROOF_GRACE = 900_000_000;
  private static final long BOUND_GRACE = 1_400_000_000;
  private static final long NEVER = 1L << 60;

  private final Germ germ;
  private final Options options;
  private final Limits limits;
  private final Control control = new Control();
  private final long start = System.nanoTime();
  private final AtomicLong allowed;
  private volatile boolean replaying;

  /** Starts the clock. The options' time-out is for the whole attempt. */
  public Attempt(Germ germ, Options options, Limits limits) {
    this.germ = germ;
    this.options = options;
    this.limits = limits;
    Duration timeout = options.timeout();
    allowed =
        new AtomicLong(timeout == null || timeout.toDays() > 10_000 ? NEVER : timeout.toNanos());
  }

  /** Makes the attempt end as at its time-out. Any thread may call this. */
  public void cancel() {
    allowed.accumulateAndGet(elapsed(), Math::min);
    control.cancel();
  }

  /** Returns one line on how far the attempt is. Any thread may call this. */
  public String progress() {
    if (replaying) {
      return "replaying the trace";
    }
    BigFraction bound = control.bestBound();
    return ("goals closed " + control.goalsClosed() + ", open " + control.goalsOpen())
        + (bound == null ? "" : ", best bound " + bound.toString().replace(" ", ""));
  }

  /** Searches and replays. */
  public Answer run() {
    Resolution resolution;
    try {
      resolution = Worker.call(new Search(), new Grace(PROOF_GRACE));
    } catch (TimeoutException | RuntimeException | VirtualMachineError e) {
      return giveUp(cause(e, "search"));
    }
    replaying = true;
    String reason = resolution.reason();
    if (resolution.isComplete()) {
      try {
        Answer answer = Worker.call(new Check(resolution, null), new Grace(PROOF_GRACE));
        if (answer.isComplete()) {
          return answer;
        }
        reason =
            "the certifier did not accept the proof that was found: " + answer.verdict().message();
      } catch (TimeoutException | RuntimeException | VirtualMachineError e) {
        reason = cause(e, "replay");
      }
    }
    try {
      Answer answer = Worker.call(new Check(resolution, reason), new Grace(BOUND_GRACE));
      boolean accepted = answer.isComplete() || answer.verdict().status() == Verdict.Status.OPEN;
      return accepted ? answer : check(resolution.bareTrace(reason), reason);
    } catch (TimeoutException | RuntimeException | VirtualMachineError e) {
      return check(resolution.bareTrace(reason), reason);
    }
  }

  /**
   * Replays a trace from an earlier run.
   *
   * @return its answer if it is a complete proof about this germ, and otherwise null
   * @throws TimeoutException if the time ran out before that was known
   */
  public @Nullable Answer resume(byte[] trace) throws TimeoutException {
    replaying = true;
    Answer old = Worker.call(() -> check(trace, ""), new Grace(PROOF_GRACE));
    replaying = false;
    boolean same =
        old.isComplete() && Objects.equals(old.verdict().input(), giveUp("none").verdict().input());
    return same ? old : null;
  }

  /** Returns the open answer that only states the input. */
  public Answer giveUp(String reason) {
    Control cancelled = new Control();
    cancelled.cancel();
    return check(Resolver.resolve(germ, Options.DEFAULT, cancelled).bareTrace(reason), reason);
  }

  /**
   * Computes the invariants of an accepted trace in the time that is left.
   *
   * @throws TimeoutException if that is not enough to read the trace
   */
  public Invariants invariants(byte[] trace) throws TimeoutException {
    return Worker.call(
        () -> {
          LongConsumer outer = Meter.listen(Attempt::stopIfInterrupted);
          try {
            Replay replay = Replay.of(trace);
            return Invariants.of(replay, Duration.ofNanos(new Grace(PROOF_GRACE).nanosLeft()));
          } finally {
            Meter.listen(outer);
          }
        },
        new Grace(BOUND_GRACE));
  }

  private static void stopIfInterrupted(long unusedWork) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private Answer check(byte[] trace, String reason) {
    // A caller's interrupt has become a cancellation, and must not stop the last, small replay.
    boolean interrupted = control.isCancelled() && Thread.interrupted();
    long before = elapsed();
    Verdict verdict = Certifier.verify(trace, limits, options.threads());
    long after = elapsed();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return new Answer(
        verdict,
        trace,
        verdict.status() == Verdict.Status.OPEN ? reason : "",
        after,
        after - before);
  }

  private String cause(Throwable thrown, String phase) {
    if (thrown instanceof TimeoutException) {
      return control.isCancelled()
          ? "the " + phase + " was interrupted"
          : "the time ran out in the " + phase;
    }
    return thrown instanceof VirtualMachineError
        ? "the memory ran out in the " + phase
        : "internal error in the " + phase + ": " + thrown;
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  // Classes, not lambdas: linking the first lambda costs a cold JVM more than the cusp's search.

  private final class Search implements Callable<Resolution> {
    @Override
    public Resolution call() {
      Duration left = Duration.ofNanos((long) (allowed.get() * SEARCH_SHARE) - elapsed());
      return Resolver.resolve(
          germ,
          new Options(options.strict(), options.unimodular(), options.threads(), left),
          control);
    }
  }

  /** Writes and replays the proof or, given a reason to be open, the path to the best bound. */
  private final class Check implements Callable<Answer> {
    private final Resolution resolution;
    private final @Nullable String reason;

    Check(Resolution resolution, @Nullable String reason) {
      this.resolution = resolution;
      this.reason = reason;
    }

    @Override
    public Answer call() {
      return reason == null
          ? check(resolution.trace(), "")
          : check(resolution.openTrace(reason), reason);
    }
  }

  /** A deadline some time after the time-out. */
  private final class Grace implements Worker.Deadline {
    private final long nanos;

    Grace(long nanos) {
      this.nanos = nanos;
    }

    @Override
    public long nanosLeft() {
      return allowed.get() + nanos - elapsed();
    }

    @Override
    public void hurry() {
      cancel();
    }
  }
}
