package rescert.resolver.strategy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.polyhedron.NewtonPolyhedron;

/**
 * Brings a localised stratum into coordinates that suit a fan. The paper's way is an apex form and
 * a completed power. The shortcut shifts only where an edge of the polyhedron is a perfect power,
 * but does so in every movable coordinate and without regard to the gradings.
 */
final class Adaptation {
  /** The fan to take: with a record if there is a form. */
  record Outcome(@Nullable ApexForm form, NewtonPolyhedron polyhedron) {}

  /** Takes the fan of a polyhedron if that leaves no subgoal. */
  interface Closer {
    boolean closes(Stratum stratum, NewtonPolyhedron polyhedron);
  }

  /** A linear function to make the coordinate along which this form was taken. */
  private record Shift(ApexForm form, Polynomial function) {}

  private static final int MOST_SERIES = 4;

  private final Stratum stratum;
  private final Path path;
  private final Tactic tactic;
  private final boolean strict;
  private final Closer closer;

  /** The coordinates that are exact roots already. */
  private final BitSet exact = new BitSet();

  /** The coordinates that are multiple factors of a restriction already. */
  private final BitSet factored = new BitSet();

  /** In the paper's strategy, the primary variable once it is chosen. */
  private int primary = -1;

  private boolean shortcut;

  Adaptation(Stratum stratum, Path path, Tactic tactic, boolean strict, Closer closer) {
    this.stratum = stratum;
    this.path = path;
    this.tactic = tactic;
    this.strict = strict;
    this.closer = closer;
  }

  /**
   * Returns null if no fan is left to take: the goal is closed, or fell apart into special ones.
   */
  @Nullable Outcome run() {
    if (strict && !chooseApex()) {
      return null;
    }
    Stratum anchor = stratum.mark();
    int[] counts = new int[stratum.goal().variables() + MOST_SERIES];
    BitSet along = new BitSet();
    for (int series = 0; ; ) {
      NewtonPolyhedron polyhedron =
          Coefficients.polyhedron(stratum.goal(), Polynomials.list(stratum.local()));
      Shift shift = series < MOST_SERIES ? nextShift(polyhedron) : null;
      if (shift == null) {
        return outcome(polyhedron);
      }
      if (closer.closes(stratum, polyhedron)) {
        return null;
      }
      if (!assumeLeading(shift.form)) {
        return null;
      }
      int x = shift.form.primary();
      counts = Arrays.copyOf(counts, Math.max(counts.length, x + 1));
      along.or(Polynomials.variables(List.of(shift.function)));
      Polynomial root = counts[x] == 0 && !isStalled() ? null : root(anchor, x, counts[x], along);
      if (root != null) {
        stratum.rewind(anchor);
        if (shortcut) {
          Levels.restart(stratum);
        }
      }
      int moved = Completion.straighten(stratum, root != null ? root : shift.function, x);
      primary = strict ? moved : -1;
      exact.set(moved, exact.get(x));
      factored.set(moved, factored.get(x));
      counts[x]++;
      if (!Expansion.run(stratum, tactic.mostTerms())) {
        return null;
      }
      if (root != null) {
        anchor = stratum.mark();
        Arrays.fill(counts, 0);
        along.clear();
        series++;
      }
    }
  }

  /** Lazy shifts can leave a height where it was. After two such steps the shifts are exact. */
  private boolean isStalled() {
    return strict && path.stalls() >= 2;
  }

  /** The paper's linear modification. Where no direction has finite order there is no primary. */
  private boolean chooseApex() {
    for (int round = 0; round < 8; round++) {
      TangentCone cone = TangentCone.of(stratum, path.movable(stratum));
      ApexForm form = ApexForm.best(stratum, path.movable(stratum));
      if (cone == null || cone.height() == 0) {
        return true;
      }
      if (form != null && form.height() == cone.height()) {
        primary = form.primary();
        return assumeLeading(form);
      }
      if (!cone.modify()) {
        Levels.restart(stratum);
      }
      if (!Expansion.run(stratum, tactic.mostTerms())) {
        return false;
      }
    }
    throw new Stuck("no linear modification gives an apex");
  }

  private boolean assumeLeading(ApexForm form) {
    for (ApexForm.Part part : form.parts()) {
      if (!stratum.assume(part.leading())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Shift nextShift(NewtonPolyhedron polyhedron) {
    if (strict) {
      ApexForm form = primary < 0 || exact.get(primary) ? null : ApexForm.along(stratum, primary);
      Polynomial lazy = form == null ? null : Completion.lazy(stratum, form, polyhedron, false);
      if (form != null && lazy == null && isStalled()) {
        return new Shift(form, Polynomial.variable(primary));
      }
      return form == null || lazy == null ? null : new Shift(form, lazy);
    }
    Stratum free = stratum.ungraded();
    Shift best = null;
    for (int x : path.movable(stratum)) {
      ApexForm form = exact.get(x) ? null : ApexForm.along(free, x);
      if (form != null
          && form.height() > 0
          && (best == null || form.height() < best.form.height())) {
        Polynomial lazy = Completion.lazy(free, form, polyhedron, true);
        best = lazy == null ? best : new Shift(form, lazy);
      }
    }
    if (best != null && stratum.goal().stack().depth() > 0) {
      Levels.restart(stratum);
      shortcut = true;
    }
    return best;
  }

  /** A function of the anchor's coordinates that ends a run of shifts, if it is time for one. */
  private @Nullable Polynomial root(Stratum anchor, int x, int shifts, BitSet along) {
    Stratum start = strict ? anchor : anchor.ungraded();
    ApexForm form = ApexForm.along(start, x);
    boolean late = shifts >= tactic.lazyShifts() || isStalled();
    if (form == null || !form.isUnit(start)) {
      exact.set(x, late);
      return null;
    }
    Polynomial factor =
        factored.get(x) || isStalled() ? null : Completion.multipleFactor(start, form, along);
    if (factor != null) {
      factored.set(x);
      return factor;
    }
    exact.set(x, late);
    return late ? Completion.exact(start, form) : null;
  }

  private @Nullable Outcome outcome(NewtonPolyhedron polyhedron) {
    if (strict) {
      ApexForm form = primary < 0 ? null : ApexForm.along(stratum, primary);
      return form != null && !assumeLeading(form) ? null : new Outcome(form, polyhedron);
    }
    // A step that happens to be the paper's gets its record; nothing is split for the sake of one.
    TangentCone cone = TangentCone.of(stratum, path.movable(stratum));
    ApexForm form = ApexForm.best(stratum, path.movable(stratum));
    if (cone == null
        || form == null
        || form.height() == 0
        || form.height() > cone.height()
        || !form.isUnit(stratum)) {
      return new Outcome(null, polyhedron);
    }
    return new Outcome(form, polyhedron);
  }
}
