package rescert.invariants;

import static rescert.invariants.InvariantFields.BRANCHES;
import static rescert.invariants.InvariantFields.CHAR_EXPONENTS;
import static rescert.invariants.InvariantFields.DELTA;
import static rescert.invariants.InvariantFields.DIVISORS;
import static rescert.invariants.InvariantFields.DUAL_GRAPH;
import static rescert.invariants.InvariantFields.LCT_MULTIPLICITY;
import static rescert.invariants.InvariantFields.MILNOR;
import static rescert.invariants.InvariantFields.MONODROMY_ZETA;
import static rescert.invariants.InvariantFields.ZETA;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.checkerframework.checker.nullness.qual.NonNull;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.strata.Underivable;
import rescert.replay.Replay;
import rescert.resolver.Control;
import rescert.resolver.Options;
import rescert.resolver.Resolution;
import rescert.resolver.Resolver;

/** Derives as many invariants as the time allows, and keeps the reason for each of the others. */
final class Derivation {
  /** The table's first try may take one over this of the time, so that it cannot cost the rest. */
  private static final int FIRST_TRY = 5;

  private static final String RESOLVED_AGAIN =
      "some values come from a second resolution by unimodular fans, which only the kernel checked";

  private final Replay trace;
  private final Deadline deadline;
  private final Reading given;
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private @Nullable Reading unimodular;
  private @Nullable Resolution second;

  Derivation(Replay trace, Duration timeout) {
    this.trace = trace;
    this.deadline = new Deadline(timeout);
    this.given = new Reading(trace);
  }

  Invariants run() {
    Integer multiplicity = derive(Reading::lctMultiplicity, FIRST_TRY, LCT_MULTIPLICITY);
    List<Divisor> divisors = derive(Reading::divisors, FIRST_TRY, DIVISORS);
    TopologicalZeta zeta = derive(Reading::zeta, 1, ZETA);
    MonodromyZeta monodromy = derive(Reading::monodromyZeta, 1, MONODROMY_ZETA);
    boolean plane = trace.germ().variables().size() == 2;
    DualGraph graph = plane ? derive(Reading::dualGraph, 1, DUAL_GRAPH) : null;
    PlaneCurve curve = plane ? derive(Reading::curve, 1, BRANCHES, DELTA, CHAR_EXPONENTS) : null;
    BigInteger milnor = derive(Reading::milnor, 1, MILNOR);
    if (multiplicity == null) {
      multiplicity = derive(Reading::lctMultiplicity, 1, LCT_MULTIPLICITY);
    }
    if (divisors == null) {
      divisors = derive(Reading::divisors, 1, DIVISORS);
    }
    List<String> notes = unimodular == null ? List.of() : List.of(RESOLVED_AGAIN);
    return new Invariants(
        divisors, multiplicity, zeta, monodromy, milnor, curve, graph, leftOut, notes);
  }

  private <T extends @NonNull Object> @Nullable T derive(
      Function<Reading, T> value, int share, String... names) {
    String reason;
    try {
      T found = new Deadline(deadline.left().dividedBy(share)).run(() -> read(value));
      leftOut.keySet().removeAll(List.of(names));
      return found;
    } catch (Underivable | CancellationException e) {
      reason = String.valueOf(e.getMessage());
    } catch (ArithmeticException e) {
      reason = "the exponents are too large";
    } catch (OutOfMemoryError | StackOverflowError e) {
      reason = "the memory ran out";
    }
    for (String name : names) {
      leftOut.putIfAbsent(name, reason);
    }
    return null;
  }

  private <T extends @NonNull Object> T read(Function<Reading, T> value) {
    try {
      return value.apply(given);
    } catch (Underivable.Covered covered) {
      return value.apply(resolveAgain(covered));
    }
  }

  private Reading resolveAgain(Underivable.Covered why) {
    if (unimodular != null) {
      return unimodular;
    }
    if (second == null) {
      Options options = new Options(false, true, 1, deadline.left().dividedBy(2));
      second = Resolver.resolve(trace.germ(), options, new Control());
    }
    Resolution resolution = second;
    if (!resolution.isComplete()) {
      throw new Underivable(
          why.getMessage() + ", and in a search for a unimodular one " + resolution.reason());
    }
    try {
      Reading reading = new Reading(Replay.of(resolution.trace()));
      unimodular = reading;
      return reading;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
