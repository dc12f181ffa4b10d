package rescert.resolver.witness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Goal;
import rescert.kernel.Point;
import rescert.kernel.Witness;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Cases;
import rescert.resolver.elimination.Chain;
import rescert.resolver.elimination.Elimination;
import rescert.resolver.tree.Divisor;

/** Finds a point of a stratum, in the form that the kernel checks. */
public final class PointSearch {
  private static final int TRIALS = 40;

  private PointSearch() {}

  /** The witness of a divisor, or null if no point turned up. */
  public static @Nullable Witness witness(Divisor divisor, Factoring factoring) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Point point = find(divisor.goal(), divisor.chain(), factoring, trial);
      if (point != null) {
        return switch (divisor.kind()) {
          case RAY -> Witness.ofRay(divisor.goal(), divisor.step(), divisor.index(), point);
          case COORDINATE -> Witness.ofCoordinate(divisor.goal(), divisor.index(), point);
          case FACTOR -> Witness.ofFactor(divisor.goal(), divisor.step(), divisor.index(), point);
        };
      }
    }
    return null;
  }

  /**
   * Gives the free variables small values, and solves for the others over a primitive element: a
   * new lowest variable that is a linear form in them.
   */
  private static @Nullable Point find(Goal goal, Chain chain, Factoring factoring, int trial) {
    int t = goal.variables();
    List<Polynomial> zeros = chain.polynomials();
    BitSet free = goal.conditions().unitVariables();
    Polynomial element = Polynomial.variable(t);
    for (int i = 0; i < chain.size(); i++) {
      free.clear(chain.variable(i));
      if (chain.polynomial(i).degree(chain.variable(i)) > 1) {
        Polynomial weight = Polynomials.constant(1 + (long) trial * i * i);
        element = element.subtract(Polynomial.variable(chain.variable(i)).multiply(weight));
      }
    }
    Random random = new Random(trial);
    for (int v : Polynomials.list(free)) {
      long value = 1L + random.nextInt(1 + 2 * trial);
      zeros.add(Polynomial.variable(v).subtract(Polynomials.constant(value)));
    }
    zeros.add(element.normal());
    Chain solved = Chain.EMPTY;
    if (zeros.size() > 1) {
      Cases cases =
          Elimination.hasty(factoring).solve(goal.conditions(), Chain.EMPTY, zeros, List.of(t));
      if (cases.isRefuted() || cases.components().get(0).size() < zeros.size()) {
        return null;
      }
      solved = cases.components().get(0);
    }
    return read(goal, solved, t);
  }

  /** Reads the point off a chain that is linear above its lowest link. */
  private static @Nullable Point read(Goal goal, Chain chain, int t) {
    List<List<BigFraction>> values = new ArrayList<>(Collections.nCopies(t + 1, List.of()));
    NumberField field =
        new NumberField(chain.size() == 0 ? Polynomial.variable(t) : chain.polynomial(0));
    values.set(t, field.generator());
    for (int i = 1; i < chain.size(); i++) {
      int v = chain.variable(i);
      if (chain.polynomial(i).degree(v) > 1) {
        return null;
      }
      Point known = field.point(values, List.of());
      List<BigFraction> slope = known.evaluate(Polynomials.initial(chain.polynomial(i), v));
      Polynomial rest = Polynomials.coefficient(chain.polynomial(i), v, 0).negate();
      values.set(v, known.multiply(known.evaluate(rest), field.inverse(slope)));
    }
    Point known = field.point(values, List.of());
    List<List<BigFraction>> inverses = new ArrayList<>();
    for (Polynomial nonzero : Point.nonzeros(goal)) {
      inverses.add(field.inverse(known.evaluate(nonzero)));
    }
    return field.point(values.subList(0, t), inverses);
  }
}
