package rescert.benchmark.loops;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rescert.certifier.Certifier;
import rescert.certifier.Limits;
import rescert.certifier.Verdict;
import rescert.kernel.algebra.Jacobian;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/** The operations in which a resolution spends its time, on seeded inputs of a typical size. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class InnerLoops {
  /** The file to replay. */
  @Param("")
  public String trace = "";

  private byte[] bytes = {};
  private final Random random = new Random(1);
  private final Polynomial left = polynomial(random, 200);
  private final Polynomial right = polynomial(random, 200);
  private final Polynomial shifted =
      Polynomial.variable(0).add(Polynomial.power(1, 2)).add(Polynomial.variable(2));
  private final List<Polynomial> rows =
      List.of(polynomial(random, 10), polynomial(random, 10), polynomial(random, 10));
  private final long[][] matrix = vectors(random, 6, 6, 20).toArray(long[][]::new);
  private final List<long[]> exponents = vectors(random, 200, 4, 20);

  private static Polynomial polynomial(Random random, int terms) {
    Polynomial sum = Polynomial.ZERO;
    while (sum.size() < terms) {
      BigInteger coefficient = BigInteger.valueOf(random.nextInt(2001) - 1000);
      sum = sum.add(Polynomial.term(coefficient, random.ints(4, 0, 10).toArray()));
    }
    return sum;
  }

  private static List<long[]> vectors(Random random, int count, int length, int bound) {
    return Stream.generate(() -> random.longs(length, 0, bound).toArray()).limit(count).toList();
  }

  @Setup
  public void readTrace() throws IOException {
    bytes = Files.readAllBytes(Path.of(trace));
  }

  @Benchmark
  public Polynomial productOf200By200Terms() {
    return left.multiply(right);
  }

  @Benchmark
  public Polynomial substitutionInto200Terms() {
    return left.substitute(0, shifted, Polynomial.ONE);
  }

  @Benchmark
  public long integerDeterminant6By6() {
    return Matrix.determinant(matrix);
  }

  @Benchmark
  public Polynomial jacobianDeterminant3By3() {
    return Jacobian.determinant(rows, List.of(0, 1, 2), new BitSet());
  }

  @Benchmark
  public NewtonPolyhedron polyhedronOf200Exponents() {
    return NewtonPolyhedron.of(exponents);
  }

  @Benchmark
  public Verdict replay() {
    return Certifier.verify(bytes, Limits.DEFAULT, 1);
  }
}
