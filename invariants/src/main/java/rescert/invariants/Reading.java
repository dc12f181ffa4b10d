package rescert.invariants;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.strata.Stratification;
import rescert.invariants.strata.Underivable;
import rescert.kernel.Factor;
import rescert.kernel.Germ;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Replay;
import rescert.resolver.algebra.Division;
import rescert.resolver.algebra.Factoring;

/**
 * The invariants of one trace, on demand. Each method throws {@link Underivable} where its value
 * does not apply.
 */
final class Reading {
  private final Replay trace;
  private @Nullable Stratification fibre;
  private @Nullable DivisorTable table;
  private Configuration.@Nullable Resolution curves;

  Reading(Replay trace) {
    this.trace = trace;
  }

  List<Divisor> divisors() {
    return vanishes() ? table().rows() : List.of();
  }

  Integer lctMultiplicity() {
    requireZero();
    return table().multiplicity();
  }

  TopologicalZeta zeta() {
    return ZetaSums.topological(fibre().strata());
  }

  MonodromyZeta monodromyZeta() {
    requireHypersurface();
    return ZetaSums.monodromy(fibre().strata());
  }

  BigInteger milnor() {
    requireHypersurface();
    return MilnorNumber.of(fibre(), this::monodromyZeta);
  }

  DualGraph dualGraph() {
    return curves().graph();
  }

  PlaneCurve curve() {
    if (curves().graph().arrows().stream().anyMatch(arrow -> arrow.multiplicity() > 1)) {
      throw new Underivable("the curve is not reduced");
    }
    return MultiplicitySequences.curve(curves());
  }

  private Configuration.Resolution curves() {
    requireHypersurface();
    if (curves == null) {
      curves = ExceptionalCurves.of(fibre()).contract();
    }
    return curves;
  }

  private DivisorTable table() {
    if (table == null) {
      table = new DivisorTable(fibre());
    }
    return table;
  }

  private Stratification fibre() {
    if (fibre == null) {
      requireOneGerm();
      if (!trace.claim().complete()) {
        throw new Underivable("the trace is open");
      }
      fibre = Stratification.of(trace);
    }
    return fibre;
  }

  /** A trace speaks of all roots of its polynomial, and only conjugates share their invariants. */
  private void requireOneGerm() {
    Germ.Root root = trace.germ().root();
    List<Factor> factors = root == null ? List.of() : Factoring.factor(root.polynomial());
    if (factors.size() > 1) {
      throw new Underivable("the polynomial of the algebraic coefficient is reducible");
    }
  }

  private void requireHypersurface() {
    if (trace.root().goal().generators().size() > 1) {
      throw new Underivable("the input is an ideal with several generators");
    }
    requireZero();
  }

  private void requireZero() {
    if (!vanishes()) {
      throw new Underivable("the input does not vanish at the point");
    }
  }

  private boolean vanishes() {
    requireOneGerm();
    Goal root = trace.root().goal();
    return trace.germ().ideal()
        ? root.polynomials().stream().allMatch(p -> vanishes(p, root))
        : root.polynomials().stream().anyMatch(p -> vanishes(p, root));
  }

  private static boolean vanishes(Polynomial p, Goal root) {
    BitSet coordinates = root.conditions().zeroVariables();
    Polynomial value = p.restrict(coordinates);
    for (Polynomial minimal : root.equations()) {
      value = Division.pseudo(value, minimal, root.variables() - 1).remainder();
    }
    return value.isZero();
  }
}
