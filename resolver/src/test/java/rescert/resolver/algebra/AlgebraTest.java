package rescert.resolver.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.Samples;

class AlgebraTest {
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void theCheapCasesFactorAsTheLibraryDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(3);
    Polynomial p = Samples.random(random, n, 3, 3).pow(1 + random.nextInt(3));
    p = random.nextBoolean() ? p : p.multiply(Samples.random(random, n, 3, 2));
    p = Division.quotient(p, Polynomials.commonTerm(java.util.List.of(p)));
    Assume.that(!p.isConstant());
    assertEquals(new HashSet<>(RingsAdapter.factor(p)), new HashSet<>(Factoring.factor(p)));
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void aProductIsNeverShownIrreducible(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial a = Samples.random(random, 2, 4, 3).add(Polynomials.constant(9));
    Polynomial b = Samples.random(random, 2, 4, 3).add(Polynomials.constant(9));
    assertFalse(Irreducibility.isShown(a.multiply(b)));
  }

  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void divisionsMultiplyBack(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial a = Samples.random(random, 3, 6, 4);
    Polynomial b = Samples.random(random, 3, 3, 2);
    int v = b.width() - 1;
    Division division = Division.pseudo(a, b, v);
    assertEquals(
        a.multiply(division.unit()), b.multiply(division.quotient()).add(division.remainder()));
    assertTrue(division.remainder().degree(v) < b.degree(v));
    assertEquals(a, Division.exact(a.multiply(b), b));
    assertEquals(null, Division.exact(a.multiply(b).add(Polynomial.ONE), b));
  }

  /** Later versions of Java cannot stop a thread. */
  @Example
  void aLibraryCallThatNeverLooksUpIsStopped() throws InterruptedException {
    Assume.that(Runtime.version().feature() < 20);
    AtomicReference<Thread> worker = new AtomicReference<>();
    var outer =
        Meter.listen(
            work -> {
              if (worker.get() != null) {
                throw new CancellationException();
              }
            });
    try {
      assertThrows(
          CancellationException.class,
          () ->
              Stoppable.call(
                  () -> {
                    worker.set(Thread.currentThread());
                    while (worker.get() != null) {
                      Thread.onSpinWait();
                    }
                    return "ended";
                  }));
    } finally {
      Meter.listen(outer);
    }
    worker.get().join(60_000);
    assertFalse(worker.get().isAlive());
  }
}
