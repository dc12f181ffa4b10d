package rescert.resolver.strategy;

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
      Preparation.factor(stratum);
      if (tactic.sparsify()) {
        Sparsification.run(stratum, Polynomials.list(stratum.local()));
      }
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
      localise(new Stratum(factoring, stratum.node, stratum.chain), fresh && isStrict(path) ? path.stall() : path);
    }
  }

  static void dbg(String what, Stratum s, Path path) { if (Boolean.getBoolean("debug")) { Goal g = s.goal(); String t = "  ".repeat(path.fans()) + what + " " + g.stack().pending() + g.stack().heights() + " Z" + g.conditions().zeroVariables() + " aux" + g.auxiliaries() + " sizes" + g.polynomials().stream().map(Polynomial::size).toList() + " chain" + s.chain.polynomials() + " F" + g.polynomials(); t = t.replace("1*x", "x").replace("*", ""); System.err.println(t.substring(0, Math.min(t.length(), Integer.getInteger("w", 220)))); } } //DBG
  private void localise(Stratum stratum, Path path) {
    dbg("LOC", stratum, path); //DBG
    if (Expansion.run(stratum)) {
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

  /** Adapts the coordinates and takes the fan. */
  private void prepare(Stratum stratum, Path path) {
    Adaptation adaptation = new Adaptation(stratum, path, tactic, isStrict(path), this::closes);
    Adaptation.Outcome outcome = adaptation.run();
    if (outcome != null) {
      fan(stratum, outcome.form(), outcome.polyhedron(), outcome.shortcut() ? path.shortcut() : path);
    }
  }

  /** Takes the fan if it leaves no subgoal. */
  private boolean closes(Stratum stratum, NewtonPolyhedron polyhedron) {
    FanStep step = tactic.shortcuts() == 0 ? null : FanStep.plan(stratum, polyhedron, isUnimodular(stratum), true);
    if (step != null) {
      step.apply(null, crew::found);
    }
    return step != null;
  }

  private boolean isUnimodular(Stratum stratum) {
    Goal goal = stratum.goal();
    return tactic.unimodular() || goal.variables() - goal.equations().size() <= 2;
  }

  private void fan(
      Stratum stratum, @Nullable ApexForm form, NewtonPolyhedron polyhedron, Path path) {
    FanStep step = FanStep.plan(stratum, polyhedron, isUnimodular(stratum), false);
    if (step == null) {
      throw new IllegalStateException("a fan may leave subgoals");
    }
    dbg("FAN " + (form == null ? "-" : form.primary() + "^" + form.height()), stratum, path); //DBG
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
