package rescert.resolver.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/** Factoring over the rationals, with a memory of its answers. Safe for several threads. */
public final class Factoring {
  /** Beyond this the search takes a polynomial as it is, which costs at most its speed. */
  private static final long MOST_BULK = 60_000;

  private static final long MOST_DEGREE = 1500;

  private final Map<Polynomial, List<Factor>> known = new ConcurrentHashMap<>();

  /**
   * The irreducible factors that are not constant: normal, and the simplest first.
   *
   * @throws ArithmeticException if the degrees are out of reach
   */
  public static List<Factor> factor(Polynomial p) {
    List<Factor> factors = new ArrayList<>();
    Polynomial rest = p.normal();
    for (int v = 0; v < p.width(); v++) {
      if (p.order(v) > 0) {
        factors.add(new Factor(Polynomial.variable(v), p.order(v)));
        rest = Polynomials.lower(rest, v, p.order(v));
      }
    }
    if (!rest.isConstant()) {
      factors.addAll(withoutMonomial(rest));
    }
    factors.sort((a, b) -> Polynomials.SIMPLEST.compare(a.polynomial(), b.polynomial()));
    return factors;
  }

  /** As {@link #factor}, but a huge polynomial stays whole. The work counted ignores the memory. */
  public List<Factor> of(Polynomial p) {
    long bulk = RingsAdapter.bulk(p);
    Meter.charge(20 + 4 * Math.min(bulk, MOST_BULK));
    List<Factor> factors = known.get(p);
    if (factors == null) {
      LongConsumer listener = Meter.listen(null);
      Meter.listen(listener == null ? null : work -> listener.accept(0));
      try {
        factors = bulk > MOST_BULK ? List.of(new Factor(p.normal(), 1)) : factor(p);
      } catch (ArithmeticException hugeExponents) {
        factors = List.of(new Factor(p.normal(), 1));
      } finally {
        Meter.listen(listener);
      }
      known.put(p, factors);
    }
    return factors;
  }

  /** Three or more affinely independent terms are a linear form on a cover of the torus. */
  private static boolean isSimplex(Polynomial p) {
    if (p.size() < 3 || p.size() > p.width() + 1) {
      return false;
    }
    long[][] differences = new long[p.size() - 1][p.width()];
    for (int i = 0; i < differences.length; i++) {
      for (int v = 0; v < p.width(); v++) {
        differences[i][v] = (long) p.exponent(i + 1, v) - p.exponent(0, v);
      }
    }
    return Matrix.rank(differences) == differences.length;
  }

  private static List<Factor> withoutMonomial(Polynomial p) {
    if (isSimplex(p) || Irreducibility.isShown(p)) {
      return List.of(new Factor(p, 1));
    }
    Factor power = PerfectPower.of(p);
    if (power != null) {
      List<Factor> factors = new ArrayList<>();
      for (Factor part : withoutMonomial(power.polynomial())) {
        factors.add(new Factor(part.polynomial(), part.multiplicity() * power.multiplicity()));
      }
      return factors;
    }
    SupportLattice lattice = SupportLattice.of(p);
    Polynomial small = lattice.compress().apply(p);
    if (Irreducibility.isShown(small)) {
      return List.of(new Factor(p, 1));
    }
    long degree = Polynomials.totalDegree(small);
    if (degree * Polynomials.variables(List.of(small)).cardinality() > MOST_DEGREE) {
      throw new ArithmeticException("a degree is too large for dense factoring");
    }
    List<Factor> factors = new ArrayList<>();
    for (Factor part : RingsAdapter.factor(small)) {
      factors.add(new Factor(lattice.restore().apply(part.polynomial()), part.multiplicity()));
    }
    return factors;
  }
}
