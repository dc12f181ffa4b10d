package rescert.invariants;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.replay.Replay;

/**
 * What a resolution tells about its singularity. The values are exact, and derived from a checked
 * trace by code that the certifier does not check. A value is null if it does not apply or was not
 * computed.
 *
 * @param divisors the table of divisors, by ascending ν/N
 * @param lctMultiplicity the most divisors of least ν/N that meet in one point
 * @param zeta the local topological zeta function
 * @param monodromyZeta the monodromy zeta function of a hypersurface
 * @param milnor the Milnor number, if the singularity is shown to be isolated
 * @param curve branches, delta and characteristic exponents of a reduced plane curve
 * @param dualGraph the dual graph of a plane curve
 * @param leftOut the reason for each missing value, by its JSON name. The values of plane curves
 *     are named only for two variables
 * @param notes remarks on how the values were found
 */
public record Invariants(
    @Nullable List<Divisor> divisors,
    @Nullable Integer lctMultiplicity,
    @Nullable TopologicalZeta zeta,
    @Nullable MonodromyZeta monodromyZeta,
    @Nullable BigInteger milnor,
    @Nullable PlaneCurve curve,
    @Nullable DualGraph dualGraph,
    Map<String, String> leftOut,
    List<String> notes) {
  public Invariants {
    divisors = divisors == null ? null : List.copyOf(divisors);
    leftOut = Collections.unmodifiableMap(new LinkedHashMap<>(leftOut));
    notes = List.copyOf(notes);
  }

  /**
   * Computes the invariants on the calling thread. When the time is up or the thread is
   * interrupted, it returns at once with the values that it has, and the interrupt stays set.
   */
  public static Invariants of(Replay trace, Duration timeout) {
    return new Derivation(trace, timeout).run();
  }

  /** Writes the fields of a result into the JSON object that is open in the generator. */
  public void writeFields(JsonGenerator json) throws IOException {
    InvariantFields.write(this, json);
  }
}
