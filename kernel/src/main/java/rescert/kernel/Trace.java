package rescert.kernel;

import static rescert.kernel.Refusal.require;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;

/** A proof of a root goal, with the bounds on the threshold that follow from it. */
public final class Trace {
  private final Certificate head = new Certificate();
  private final Certificate claim = new Certificate();
  private final List<Proof> steps;

  public Trace(Problem problem, Proof proof, @Nullable Witness witness) {
    require(proof.goal.equals(problem.goal.token), "proof.missing", "another goal's proof");
    steps = proof.preorder();
    Object lower = value(proof.bound());
    Object upper = value(witness == null ? Pair.NONE : witness.bound());
    claim.put("verdict", proof.isComplete() ? "complete" : "open");
    if (proof.isComplete() && lower.equals(upper)) {
      claim.put("threshold", lower);
    } else {
      claim.put("at_least", proof.isComplete() ? lower : null);
      claim.put("at_most", witness == null ? null : upper);
    }
    head.put("format", "rescert-trace").put("version", 1).put("input", problem.input);
    head.put("claim", claim).proof("separable", problem.separable);
    head.put("witness", witness == null ? null : witness.certificate(problem.goal, steps));
  }

  private static Object value(Pair pair) {
    BigFraction ratio = pair.ratio();
    return ratio == null ? "infinity" : ratio;
  }

  /** The verdict and the bounds. */
  public Certificate claim() {
    return claim;
  }

  /** Writes the trace, with each step on a line of its own. */
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    head.writeFields(json);
    json.writeArrayFieldStart("proof");
    for (Proof step : steps) {
      json.writeRaw('\n');
      step.certificate.write(json);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }
}
