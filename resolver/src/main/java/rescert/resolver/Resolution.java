package rescert.resolver;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Fan;
import rescert.kernel.Inference;
import rescert.kernel.Open;
import rescert.kernel.Problem;
import rescert.kernel.Proof;
import rescert.kernel.Trace;
import rescert.kernel.Witness;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Link;

/**
 * The outcome of a search. Nothing in it is to be believed before the certifier has replayed it.
 */
public final class Resolution {
  private final Problem problem;
  private final @Nullable Trace complete;
  private final @Nullable Divisor divisor;
  private final @Nullable Witness witness;
  private final String reason;

  Resolution(
      Problem problem,
      @Nullable Proof proof,
      @Nullable Divisor divisor,
      @Nullable Witness witness,
      String reason) {
    this.problem = problem;
    this.complete = proof == null ? null : new Trace(problem, proof, witness);
    this.divisor = divisor;
    this.witness = witness;
    this.reason = reason;
  }

  public boolean isComplete() {
    return complete != null;
  }

  /** Why the search stopped short; empty if it did not. */
  public String reason() {
    return reason;
  }

  /** The trace, as JSON in UTF-8. */
  public byte[] trace() {
    return complete != null ? json(complete) : openTrace(reason);
  }

  /** A small open trace: only the path to the best upper bound. */
  public byte[] openTrace(String why) {
    Divisor best = divisor;
    if (best == null || witness == null) {
      return bareTrace(why);
    }
    Inference last = (best.step() instanceof Fan ? best.step() : new Open(why)).apply(best.goal());
    List<Proof> leaves = new ArrayList<>();
    for (int i = 0; i < last.size(); i++) {
      leaves.add(last.leaveOpen(i, why));
    }
    Link link = best.link();
    Proof proof = link == null ? last.close(leaves) : link.leaveRestOpen(last.close(leaves), why);
    // One fan may be the whole proof, and then nothing short of the bare input is smaller.
    return proof.isComplete() ? bareTrace(why) : json(new Trace(problem, proof, witness));
  }

  /** The least open trace: the input, and no bound. */
  public byte[] bareTrace(String why) {
    return json(new Trace(problem, new Open(why).apply(problem.goal()).close(List.of()), null));
  }

  private static byte[] json(Trace trace) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
    try (JsonGenerator json = Json.FACTORY.createGenerator(bytes)) {
      trace.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Loads Jackson only when a trace is written. */
  private static final class Json {
    static final JsonFactory FACTORY = new JsonFactory();
  }
}
