package rescert.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.RationalPolynomial;

/** Ways to misuse the kernel's objects that no trace can express. */
class ForgeryTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Rule CROSSING =
      new Crossing(List.of(0), Refutation.PLAIN, null, Refutation.PLAIN);
  private static final Point ORIGIN = new Point(null, List.of(List.of()), List.of());

  private final Problem smooth = problem(X);
  private final Problem square = problem(X.pow(2));
  private final Proof ofSmooth = CROSSING.apply(smooth.goal()).close(List.of());

  @Test
  void onlyTheKernelConstructsWhatItVouchesFor() {
    for (Class<?> type :
        List.of(
            Goal.class,
            Inference.class,
            Proof.class,
            Witness.class,
            Certificate.class,
            Conditions.class,
            Subdivision.class,
            Face.class)) {
      assertEquals(0, type.getConstructors().length, type.getName());
      assertEquals(0, type.getFields().length, type.getName());
      assertTrue(Modifier.isFinal(type.getModifiers()), type.getName());
    }
    assertTrue(Rule.class.isSealed());
  }

  @Test
  void aStepIsClosedByTheProofsOfItsOwnSubgoals() {
    Inference split = new Split(X).apply(smooth.goal());
    Proof first = CROSSING.apply(split.subgoal(0)).close(List.of());
    Proof second = split.leaveOpen(1, "");
    assertTrue(first.isComplete());
    assertFalse(split.close(List.of(first, second)).isComplete());
    assertRefused("proof.missing", () -> split.close(List.of(first)));
    assertRefused("proof.missing", () -> split.close(List.of(first, first)));
    assertRefused("proof.missing", () -> split.close(List.of(ofSmooth, second)));
    assertRefused("proof.extra", () -> split.close(List.of(first, second, second)));
  }

  @Test
  void aTraceTakesNoOtherProblemsProofOrWitness() {
    assertRefused("proof.missing", () -> new Trace(square, ofSmooth, null));
    Witness foreign = Witness.ofFactor(square.goal(), new Open(""), 0, ORIGIN);
    assertRefused("witness.step", () -> new Trace(smooth, ofSmooth, foreign));
    Goal unused = new Split(X).apply(smooth.goal()).subgoal(0);
    Witness stray = Witness.ofFactor(unused, CROSSING, 0, ORIGIN);
    assertRefused("witness.step", () -> new Trace(smooth, ofSmooth, stray));
  }

  @Test
  void aTraceWritesTheStepsThatWereCheckedOneToALine() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new Trace(smooth, ofSmooth, null).write(json);
    }
    String steps = "\"proof\":[\n{\"rule\":\"crossing\",\"variables\":[0]}]}\n";
    assertTrue(text.toString().endsWith(steps), text::toString);
  }

  @Test
  void aFanBelongsToTheGoalForWhichItWasChecked() {
    Matrix ray = Matrix.of(new long[][] {{1}});
    Subdivision checked =
        Subdivision.check(smooth.goal(), List.of(0), ray, List.of(new Cone(0)), false);
    Fan fan = new Fan(checked, null, List.of());
    assertEquals(new Pair(1, 1), Witness.ofRay(smooth.goal(), fan, 0, ORIGIN).bound());
    assertRefused("fan.variables", () -> fan.apply(square.goal()));
    assertRefused("witness.ray", () -> Witness.ofRay(square.goal(), fan, 0, ORIGIN));
  }

  @Test
  void aWitnessChecksTheCrossingThatItRestsOn() {
    assertRefused("crossing.minor", () -> Witness.ofFactor(square.goal(), CROSSING, 0, ORIGIN));
  }

  @Test
  void aGoalGivesOutOnlyCopiesOfItsSets() {
    Conditions conditions = smooth.goal().conditions();
    conditions.zeroVariables().clear();
    conditions.unitVariables().set(0);
    assertFalse(conditions.plainlyUnit(X));
    assertTrue(conditions.settle(X).isZero());
  }

  @Test
  void ratiosAreComparedPast64Bits() {
    long big = Long.MAX_VALUE;
    List<Pair> rising =
        List.of(
            new Pair(big, 1),
            new Pair(big, 2),
            new Pair(big - 1, big - 2),
            new Pair(big, big - 1),
            new Pair(1, 1),
            new Pair(2, big),
            Pair.NONE);
    for (int i = 0; i < rising.size(); i++) {
      for (int j = 0; j < rising.size(); j++) {
        assertEquals(rising.get(Math.min(i, j)), rising.get(i).least(rising.get(j)));
      }
    }
    assertEquals(new Pair(2, 2), new Pair(2, 2).least(new Pair(1, 1)));
  }

  private static void assertRefused(String condition, Executable forgery) {
    assertEquals(condition, assertThrows(Refusal.class, forgery).condition());
  }

  private static Problem problem(Polynomial f) {
    List<RationalPolynomial> input = List.of(new RationalPolynomial(f, BigInteger.ONE));
    Germ germ = new Germ(List.of("x"), input, List.of(BigFraction.ZERO), false, null);
    return new Problem(germ, Refutation.PLAIN);
  }
}
