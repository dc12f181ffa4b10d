package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  /** The fan to take, with a record if there is a form. */
  record Outcome(@Nullable ApexForm form, NewtonPolyhedron polyhedron) {}

  /** Takes the fan of a polyhedron if that leaves no subgoal. */
  interface Closer {
    boolean closes(Stratum stratum, NewtonPolyhedron polyhedron);
  }

  /** A function to make the coordinate along which this form was taken. */
  private record Shift(ApexForm form, Polynomial function) {}

  private static final int MOST_ROOTS = 6;

  private final Stratum stratum;
  private final Path path;
  private final Tactic tactic;
  private final boolean paper;
  private final Closer closer;

  /** The coordinates that are exact roots already. */
  private final BitSet exact = new BitSet();

  /** For each coordinate, how often a small function has ended a run of its shifts. */
  private final Map<Integer, Integer> guesses = new HashMap<>();

  /** In the paper's strategy, the primary variable once it is chosen. */
  private int primary = -1;

  Adaptation(Stratum stratum, Path path, Tactic tactic, boolean paper, Closer closer) {
    this.stratum = stratum;
    this.path = path;
    this.tactic = tactic;
    this.paper = paper;
    this.closer = closer;
  }

  /**
   * Returns null if no fan is left to take: the goal is closed, or fell apart into special ones.
   */
  @Nullable Outcome run() {
    if (!(paper ? chooseApex() : solveGenerators())) {
      return null;
    }
    // Shifts that run away are undone: the search goes back to the anchor and takes a root there.
    Stratum anchor = stratum.mark();
    Map<Integer, List<Polynomial>> runs = new HashMap<>();
    for (int roots = 0; ; ) {
      NewtonPolyhedron polyhedron = polyhedron();
      Shift shift = roots < MOST_ROOTS ? nextShift(polyhedron) : null;
      if (shift == null) {
        return outcome(polyhedron);
      }
      if (closer.closes(stratum, polyhedron) || !assumeLeading(shift.form)) {
        return null;
      }
      int x = shift.form.primary();
      List<Polynomial> run = runs.computeIfAbsent(x, key -> new ArrayList<>());
      run.add(shift.function);
      Polynomial root = run.size() == 1 && !isStalled() ? null : root(anchor, x, run);
      if (root != null) {
        stratum.rewind(anchor);
      }
      if (!move(root != null ? root : shift.function, x)) {
        return null;
      }
      if (root != null) {
        anchor = stratum.mark();
        runs.clear();
        roots++;
      }
    }
  }

  private NewtonPolyhedron polyhedron() {
    return Coefficients.polyhedron(stratum.goal(), Polynomials.list(stratum.local()));
  }

  /** Makes a function the coordinate in place of x. False if the stratum fell apart. */
  private boolean move(Polynomial function, int x) {
    if (!paper && stratum.goal().stack().depth() > 0) {
      Levels.restart(stratum);
    }
    int moved = Completion.straighten(stratum, function, x);
    primary = moved;
    exact.set(moved, exact.get(x));
    guesses.put(moved, guesses.getOrDefault(x, 0));
    return Expansion.run(stratum, tactic.mostTerms());
  }

  /** Lazy shifts can leave a height where it was. After two such steps the shifts are exact. */
  private boolean isStalled() {
    return paper && path.stalls() >= 2;
  }

  /** Makes each smooth generator a coordinate, which the other generators then lose. */
  private boolean solveGenerators() {
    for (int[] found = SmoothGenerators.find(stratum, path.movable(stratum), exact);
        found.length > 0;
        found = SmoothGenerators.find(stratum, path.movable(stratum), exact)) {
      Polynomial generator = stratum.goal().generators().get(found[0]);
      primary = found[1];
      exact.set(primary);
      if (generator.size() > 1
          && (closer.closes(stratum, polyhedron()) || !move(generator, primary))) {
        return false;
      }
      SmoothGenerators.eliminate(stratum, found[0], primary);
      if (!Expansion.run(stratum, tactic.mostTerms())) {
        return false;
      }
    }
    return true;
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
    if (paper) {
      ApexForm form = primary < 0 || exact.get(primary) ? null : ApexForm.along(stratum, primary);
      if (form == null) {
        return null;
      }
      Polynomial lazy = Completion.lazy(stratum, form, polyhedron, false);
      if (lazy == null) {
        return isStalled() ? new Shift(form, Polynomial.variable(primary)) : null;
      }
      return new Shift(form, lazy);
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
    return best;
  }

  /** A function of the anchor's coordinates that ends a run of shifts, if it is time for one. */
  private @Nullable Polynomial root(Stratum anchor, int x, List<Polynomial> run) {
    Stratum start = paper ? anchor : anchor.ungraded();
    ApexForm form = ApexForm.along(start, x);
    boolean late = run.size() > tactic.lazyShifts() || isStalled();
    boolean usable = form != null && form.isUnit(start);
    int guessed = guesses.getOrDefault(x, 0);
    if (form != null && usable && guessed < 2 && !isStalled() && form.height() > 1) {
      Polynomial guess = Roots.guess(start, form, run, guessed == 0);
      if (guess != null) {
        guesses.put(x, guessed + 1);
        return guess;
      }
    }
    late |= form != null && usable && form.height() == 1;
    exact.set(x, late);
    return late && usable && form != null ? Roots.exact(start, form) : null;
  }

  private @Nullable Outcome outcome(NewtonPolyhedron polyhedron) {
    if (paper) {
      ApexForm form = primary < 0 ? null : ApexForm.along(stratum, primary);
      return form != null && !assumeLeading(form) ? null : new Outcome(form, polyhedron);
    }
    // A step that happens to have an apex gets its record; nothing is split for the sake of one.
    TangentCone cone = TangentCone.of(stratum, path.movable(stratum));
    ApexForm form = ApexForm.best(stratum, path.movable(stratum));
    boolean apex =
        cone != null
            && form != null
            && form.height() > 0
            && form.height() == cone.height()
            && form.isUnit(stratum);
    return new Outcome(apex ? form : null, polyhedron);
  }
}
