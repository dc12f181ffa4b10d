package rescert.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.cli.attempt.Answer;
import rescert.cli.attempt.Attempt;
import rescert.resolver.Options;

/** Turns one line of a germs file into its line of output. Several threads may use it at once. */
final class BatchJob {
  /** A line of output, and its status. */
  record Outcome(ExitStatus status, String json) {}

  private final Options options;
  private final Limits limits;
  private final boolean withInvariants;
  private final Path germs;
  private final Set<Attempt> running = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  BatchJob(Options options, Limits limits, boolean withInvariants, Path germs) {
    this.options = options;
    this.limits = limits;
    this.withInvariants = withInvariants;
    this.germs = germs;
  }

  /** Ends the germs under way as open. */
  void cancel() {
    cancelled = true;
    running.forEach(Attempt::cancel);
  }

  /** Returns how far one of the germs under way is. */
  String progress() {
    return running.stream().findAny().map(Attempt::progress).orElse("");
  }

  /** Never throws: what goes wrong with a germ is its result. */
  Outcome run(GermLine line, @Nullable TraceFolder folder) {
    JsonFields id = JsonLine.field("id", line.id());
    try {
      Attempt attempt = new Attempt(line.germ(), options, limits);
      running.add(attempt);
      try {
        if (cancelled) {
          attempt.cancel();
        }
        return folder == null
            ? outcome(id, attempt, attempt.run(), null, false)
            : stored(id, attempt, folder.file(line.id()));
      } finally {
        running.remove(attempt);
      }
    } catch (RuntimeException | VirtualMachineError e) {
      CommandFailure cause = CommandFailure.of(e);
      CommandFailure failure =
          new CommandFailure(cause.status(), "line " + line.number() + ": " + cause.message());
      return new Outcome(failure.status(), JsonLine.of(id, ResultFields.of(failure)));
    }
  }

  private Outcome stored(JsonFields id, Attempt attempt, Path file) {
    if (Files.isRegularFile(file)) {
      OutputFile.check(file, germs);
      try {
        Answer old = attempt.resume(VerifiedTrace.unpack(file, limits));
        if (old != null && suitsOptions(old.verdict().counts())) {
          return outcome(id, attempt, old, file, true);
        }
      } catch (TimeoutException e) {
        // The file may well hold a complete proof, so it stays.
        return outcome(
            id,
            attempt,
            attempt.giveUp("the trace already there was not replayed in time"),
            null,
            false);
      }
    }
    Answer answer = attempt.run();
    OutputFile.replace(file, answer.trace());
    return outcome(id, attempt, answer, file, false);
  }

  /** A proof that plainly took shortcuts does not answer a run that forbids them. */
  private boolean suitsOptions(Verdict.Counts counts) {
    if (counts.weightedFans() > 0 && (options.strict() || options.unimodular())) {
      return false;
    }
    return !options.strict() || counts.fans() == 0 || counts.depth() > 0;
  }

  private Outcome outcome(
      JsonFields id, Attempt attempt, Answer answer, @Nullable Path file, boolean resumed) {
    List<JsonFields> parts = new ArrayList<>(List.of(id, ResultFields.of(answer, file)));
    if (resumed) {
      parts.add(json -> json.writeBooleanField("resumed", true));
    }
    if (withInvariants && answer.isComplete()) {
      parts.add(invariants(attempt, answer));
    }
    return new Outcome(
        ExitStatus.of(answer.verdict()), JsonLine.of(parts.toArray(new JsonFields[0])));
  }

  /** The threshold is certified whatever becomes of the invariants. */
  private static JsonFields invariants(Attempt attempt, Answer answer) {
    try {
      return attempt.invariants(answer.trace())::writeFields;
    } catch (TimeoutException e) {
      return JsonLine.field("invariants_message", "the time ran out");
    } catch (RuntimeException | VirtualMachineError e) {
      return JsonLine.field("invariants_message", CommandFailure.of(e).message());
    }
  }
}
