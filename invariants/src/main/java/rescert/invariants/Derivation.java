package rescert.invariants;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import rescert.replay.Replay;

/** Derives the invariants from a trace. */
record Derivation(Replay trace, Duration timeout) {
  Invariants run() {
    Map<String, String> leftOut = Map.of(InvariantFields.ZETA, "not implemented yet");
    return new Invariants(null, null, null, null, null, null, null, leftOut, List.of());
  }
}
