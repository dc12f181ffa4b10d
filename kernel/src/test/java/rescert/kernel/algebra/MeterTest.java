package rescert.kernel.algebra;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class MeterTest {
  @Test
  void aListenerCanStopAnExpansion() {
    Polynomial line = Polynomial.variable(0).add(Polynomial.ONE);
    LongConsumer stop =
        work -> {
          throw new CancellationException();
        };
    LongConsumer old = Meter.listen(stop);
    try {
      assertThrows(CancellationException.class, () -> line.pow(100));
    } finally {
      assertSame(stop, Meter.listen(old));
    }
  }
}
