package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Goal;
import rescert.kernel.Open;
import rescert.kernel.Pair;
import rescert.kernel.Stack;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Chain;
import rescert.resolver.polyhedron.NewtonPolyhedron;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Node;

/** One attempt at a proof: the paper's algorithm, with the shortcuts that its tactic allows. */
public final class Search {
  /** No known germ needs a path this long, and a path that stalls would never end. */
  private static final int MOST_FANS = 40;

  private final Tactic tactic;
  private final Factoring factoring;
  private final Crew crew;

  public Search(Tactic tactic, Factoring factoring, Crew crew) {
    this.tactic = tactic;
    this.factoring = factoring;
    this.crew = crew;
  }

  /**
   * Gives every goal below the root a step.
   *
   * @throws Stuck if the strategy fails at one
   */
  public void run(Node root) {
    for (Stratum stratum : Preparation.start(factoring, root)) {
      if (tactic.sparsify()) {
        Sparsification.run(stratum);
      }
      Preparation.factor(stratum);
      Node node = stratum.node;
      Goal goal = node.goal();
      if (!Crossings.close(stratum)) {
        localise(stratum, Path.root());
      }
      for (int i = 0; i < goal.factors().size(); i++) {
        if (new Stratum(factoring, Node.root(goal), stratum.chain)
            .vanishes(goal.factors().get(i).polynomial())) {
          note(node, goal, stratum.chain, Divisor.Kind.FACTOR, i, goal.factors().get(i).pair());
        }
      }
    }
  }

  private void note(Node node, Goal goal, Chain chain, Divisor.Kind kind, int index, Pair pair) {
    Divisor divisor = new Divisor(pair, kind, index, goal, new Open(""), chain, node.link());
    node.note(divisor);
    crew.found(divisor);
  }

  private boolean isStrict(Path path) {
    return path.shortcuts() >= tactic.shortcuts();
  }

  /** A subgoal of a fan: closes what crosses normally, and goes on with the rest. */
  private void solve(Node node, Chain chain, Path above) {
    Path path = above.below(node.goal());
    if (path.fans() > MOST_FANS) {
      throw new Stuck("the heights do not fall");
    }
    Stratum whole = new Stratum(factoring, node, chain);
    List<Stratum> strata = isStrict(path) ? Hulls.cut(whole) : Crossings.cut(whole);
    crew.each(strata.size(), i -> classify(strata.get(i), path));
    node.finish();
  }

  private void classify(Stratum stratum, Path path) {
    if (isStrict(path) && Crossings.close(stratum)) {
      return;
    }
    boolean whole = Levels.record(stratum, isStrict(path));
    for (Stratum special : stratum.special) {
      classify(special, path);
    }
    if (whole) {
      boolean fresh = stratum.goal().stack().pending() == Stack.Case.START;
      localise(new Stratum(factoring, stratum.node, stratum.chain), fresh ? path.shortcut() : path);
    }
  }

  private void localise(Stratum stratum, Path path) {
    if (Localisation.run(stratum) && Expansion.run(stratum)) {
      Goal before = stratum.goal();
      boolean moved = Preparation.moveMonomials(stratum);
      Node node = stratum.node;
      Goal goal = node.goal();
      Chain chain = stratum.chain;
      Preparation.dropUnits(stratum);
      if (!moved || !Crossings.close(stratum)) {
        prepare(stratum, path);
      }
      for (int v = 0; v < goal.variables(); v++) {
        if (!goal.pair(v).equals(before.pair(v))) {
          note(node, goal, chain, Divisor.Kind.COORDINATE, v, goal.pair(v));
        }
      }
    }
    for (Stratum special : stratum.special) {
      localise(special, path);
    }
  }

  /** Chooses the apex, completes the power and takes the fan. */
  private void prepare(Stratum stratum, Path path) {
    List<Integer> movable = new ArrayList<>();
    for (int v : Polynomials.list(stratum.local())) {
      if (!path.exceptional().get(v) && !stratum.goal().pair(v).isBoundary()) {
        movable.add(v);
      }
    }
    TangentCone cone = TangentCone.of(stratum, movable);
    if (cone == null || cone.height() == 0) {
      fan(stratum, null, null, path);
      return;
    }
    ApexForm form = ApexForm.best(stratum, movable);
    if (form == null || form.height() > cone.height()) {
      if (!isStrict(path)) {
        fan(stratum, null, null, path.shortcut());
        return;
      }
      if (!cone.modify()) {
        Levels.restart(stratum);
      }
      if (Expansion.run(stratum)) {
        prepare(stratum, path);
      }
      return;
    }
    for (ApexForm.Part part : form.parts()) {
      if (!stratum.assume(part.leading())) {
        return;
      }
    }
    complete(stratum, form, path);
  }

  private void complete(Stratum stratum, ApexForm first, Path path) {
    ApexForm form = first;
    ApexForm anchorForm = first;
    Stratum anchor = new Stratum(factoring, stratum.node, stratum.chain);
    int anchorSpecials = stratum.special.size();
    boolean factored = false;
    boolean exact = false;
    for (int shifts = 0; ; shifts++) {
      List<Integer> local = Polynomials.list(stratum.local());
      NewtonPolyhedron polyhedron = Coefficients.polyhedron(stratum.goal(), local);
      Polynomial linear = exact ? null : Completion.lazy(stratum, form, polyhedron);
      boolean stalled = path.stalls() >= 2 && !exact;
      if (linear == null && !stalled) {
        fan(stratum, form, polyhedron, path);
        return;
      }
      if (tactic.shortcuts() > 0 && !stalled) {
        FanStep closed = FanStep.plan(stratum, polyhedron, isUnimodular(stratum), true);
        if (closed != null) {
          closed.apply(form, crew::found);
          return;
        }
      }
      Polynomial function = null;
      if (linear != null && shifts >= 1 && !factored) {
        function =
            Completion.multipleFactor(anchor, anchorForm, Polynomials.variables(List.of(linear)));
        factored = function != null;
      }
      if (function == null && (stalled || shifts >= tactic.lazyShifts())) {
        function = Completion.exact(anchor, anchorForm);
        exact = true;
      }
      if (function != null) {
        stratum.node = anchor.node;
        stratum.special.subList(anchorSpecials, stratum.special.size()).clear();
        form = anchorForm;
      }
      Polynomial chosen = function != null ? function : linear;
      if (chosen == null) {
        throw new IllegalStateException("no shift was chosen");
      }
      int x = Completion.straighten(stratum, chosen, form.primary());
      if (!Expansion.run(stratum)) {
        return;
      }
      ApexForm next = ApexForm.along(stratum, x);
      if (next == null) {
        throw new Stuck("the apex was lost in a shift");
      }
      form = next;
      for (ApexForm.Part part : form.parts()) {
        if (!stratum.assume(part.leading())) {
          return;
        }
      }
      if (function != null) {
        anchor = new Stratum(factoring, stratum.node, stratum.chain);
        anchorForm = form;
        anchorSpecials = stratum.special.size();
        shifts = -1;
      }
    }
  }

  private boolean isUnimodular(Stratum stratum) {
    Goal goal = stratum.goal();
    return tactic.unimodular() || goal.variables() - goal.equations().size() <= 2;
  }

  private void fan(
      Stratum stratum, @Nullable ApexForm form, @Nullable NewtonPolyhedron known, Path path) {
    NewtonPolyhedron polyhedron =
        known != null
            ? known
            : Coefficients.polyhedron(stratum.goal(), Polynomials.list(stratum.local()));
    FanStep step = FanStep.plan(stratum, polyhedron, isUnimodular(stratum), false);
    if (step == null) {
      throw new IllegalStateException("a fan may leave subgoals");
    }
    long old = stratum.goal().stack().oldHeight();
    Path next = form != null && old > 0 && form.height() >= old ? path.stall() : path;
    List<Node> subgoals = step.apply(form, crew::found);
    Chain chain = stratum.chain;
    crew.opened(subgoals.size());
    crew.each(
        subgoals.size(),
        i -> {
          solve(subgoals.get(i), chain, next);
          crew.closed();
        });
  }
}
