package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.certifier.Verdict;
import rescert.cli.attempt.Answer;

/** The JSON fields of a result. Scripts depend on these names: add to them, never change one. */
final class ResultFields {
  private ResultFields() {}

  /** Returns the verdict, the input, the bounds and the counts, all as the certifier found them. */
  static JsonFields of(Verdict verdict) {
    return new Checked(verdict);
  }

  /** Returns the verdict and the message of something that never reached a result. */
  static JsonFields of(CommandFailure failure) {
    return new Failed(failure);
  }

  /** Returns a germ's result: its verdict, its times, and the file of its trace if it has one. */
  static JsonFields of(Answer answer, @Nullable Path file) {
    return new Resolved(answer, file);
  }

  private record Resolved(Answer answer, @Nullable Path file) implements JsonFields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      of(answer.verdict()).write(json);
      writeIfPresent(json, "reason", answer.reason().isEmpty() ? null : answer.reason());
      JsonLine.seconds("seconds", answer.nanos()).write(json);
      JsonLine.seconds("verify_seconds", answer.verifyNanos()).write(json);
      writeIfPresent(json, "trace", file == null ? null : file.toString());
    }
  }

  private record Failed(CommandFailure failure) implements JsonFields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      json.writeStringField("verdict", failure.status().verdict());
      json.writeStringField("message", failure.message());
    }
  }

  private record Checked(Verdict verdict) implements JsonFields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      ExitStatus status = ExitStatus.of(verdict);
      json.writeStringField("verdict", status.verdict());
      Verdict.Input input = verdict.input();
      if (input != null) {
        writeInput(json, input);
      }
      if (status == ExitStatus.COMPLETE || status == ExitStatus.OPEN) {
        writeBounds(json, verdict);
        writeCounts(json, verdict.counts());
      } else {
        json.writeStringField("message", verdict.message());
      }
      Verdict.Rejection rejection = verdict.rejection();
      if (rejection != null) {
        writeRejection(json, rejection);
      }
    }
  }

  private static void writeInput(JsonGenerator json, Verdict.Input input) throws IOException {
    JsonLine.writeStrings(json, "input", input.polynomials());
    JsonLine.writeStrings(json, "vars", input.variables());
    JsonLine.writeStrings(json, "point", input.point());
    json.writeBooleanField("ideal", input.ideal());
    writeIfPresent(json, "root", input.rootPolynomial());
  }

  private static void writeBounds(JsonGenerator json, Verdict verdict) throws IOException {
    writeIfPresent(json, "lct", verdict.threshold());
    if (verdict.threshold() == null) {
      writeIfPresent(json, "lct_at_least", verdict.atLeast());
      writeIfPresent(json, "lct_at_most", verdict.atMost());
    }
  }

  private static void writeCounts(JsonGenerator json, Verdict.Counts counts) throws IOException {
    json.writeNumberField("fans", counts.fans());
    json.writeNumberField("cones", counts.cones());
    json.writeNumberField("steps", counts.steps());
    json.writeNumberField("weighted_fans", counts.weightedFans());
    json.writeNumberField("open_leaves", counts.openLeaves());
    json.writeObjectFieldStart("cases");
    json.writeNumberField("regular", counts.regular());
    json.writeNumberField("irregular", counts.irregular());
    json.writeNumberField("inconsistent", counts.inconsistent());
    json.writeNumberField("revived", counts.revived());
    json.writeNumberField("depth", counts.depth());
    json.writeEndObject();
  }

  private static void writeRejection(JsonGenerator json, Verdict.Rejection rejection)
      throws IOException {
    json.writeStringField("condition", rejection.condition());
    if (rejection.step() >= 0) {
      json.writeNumberField("step", rejection.step());
      json.writeStringField("path", rejection.path());
      json.writeStringField("rule", rejection.rule());
    }
  }

  private static void writeIfPresent(JsonGenerator json, String name, @Nullable String value)
      throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }
}
