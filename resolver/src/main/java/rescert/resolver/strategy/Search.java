package rescert.resolver.strategy;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Factor;
import rescert.kernel.Goal;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.Polynomials;
import rescert.resolver.elimination.Chain;
import rescert.resolver.polyhedron.NewtonPolyhedron;
import rescert.resolver.tree.Divisor;
import rescert.resolver.tree.Node;

/** One attempt at a proof: the paper's algorithm, with the shortcuts that its tactic allows. */
public final class Search {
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
        Sparsification.run(stratum, Path.root().movable(stratum));
      }
      Stratum start = stratum.mark();
      List<Divisor> divisors = new ArrayList<>();
      List<Factor> factors = start.goal().factors();
      for (int i = 0; i < factors.size(); i++) {
        if (start.vanishes(factors.get(i).polynomial())) {
          divisors.add(start.divisor(factors.get(i).pair(), Divisor.Kind.FACTOR, i));
        }
      }
      divisors.forEach(crew::found);
      if (!Crossings.close(stratum)) {
        localise(
            new Stratum(factoring, stratum.node, stratum.chain),
            withLoci(Path.root(), stratum.goal()));
      }
      divisors.forEach(start.node::note);
    }
  }

  private Path withLoci(Path path, Goal goal) {
    return tactic.centres() && path.loci() == null ? path.with(Locus.of(goal, factoring)) : path;
  }

  private boolean followsPaper(Path path) {
    return path.fans() >= tactic.shortcuts();
  }

  /** A subgoal of a fan: closes what crosses normally, and goes on with the rest. */
  private void solve(Stratum whole, Path path) {
    Node node = whole.node;
    List<Stratum> strata = followsPaper(path) ? Hulls.cut(whole) : Crossings.cut(whole);
    boolean stalled = !followsPaper(path) && path.stalls() > tactic.mostFans() / 4;
    if (!strata.isEmpty() && (stalled || path.fans() > tactic.mostFans())) {
      throw new Stuck("the heights do not fall");
    }
    Path next = strata.isEmpty() ? path : withLoci(path, whole.original);
    crew.each(strata.size(), i -> classify(strata.get(i), next));
    node.finish();
  }

  private void classify(Stratum stratum, Path path) {
    if (followsPaper(path) && Crossings.close(stratum)) {
      return;
    }
    boolean whole = Levels.record(stratum, followsPaper(path));
    for (Stratum special : stratum.special) {
      classify(special, path);
    }
    if (whole) {
      localise(new Stratum(factoring, stratum.node, stratum.chain), path);
    }
  }

  private void localise(Stratum stratum, Path path) {
    List<Locus> loci = followsPaper(path) ? null : path.loci();
    boolean whole = loci == null || Centres.straighten(stratum, loci, tactic.mostTerms());
    if (whole && Expansion.run(stratum, tactic.mostTerms())) {
      Goal before = stratum.goal();
      boolean moved = Preparation.moveMonomials(stratum);
      Stratum start = stratum.mark();
      List<Divisor> divisors = new ArrayList<>();
      for (int v = 0; moved && v < before.variables(); v++) {
        if (start.goal().pair(v).n() != before.pair(v).n()) {
          divisors.add(start.divisor(start.goal().pair(v), Divisor.Kind.COORDINATE, v));
        }
      }
      Preparation.dropUnits(stratum);
      if (!moved || !Crossings.close(stratum)) {
        prepare(stratum, path);
      }
      divisors.forEach(start.node::note);
    }
    for (Stratum special : stratum.special) {
      localise(special, path);
    }
  }

  /** Adapts the coordinates and takes the fan. */
  private void prepare(Stratum stratum, Path path) {
    boolean paper = followsPaper(path);
    List<Integer> slice = paper ? List.of() : Slices.find(stratum.goal(), path.movable(stratum));
    if (!slice.isEmpty()) {
      fan(stratum, slice, null, Coefficients.polyhedron(stratum.goal(), slice), path);
      return;
    }

    Adaptation.Outcome outcome = new Adaptation(stratum, path, tactic, paper, this::closes).run();
    if (outcome != null) {
      fan(stratum, Polynomials.list(stratum.local()), outcome.form(), outcome.polyhedron(), path);
    }
  }

  /** Takes the fan on all local coordinates if it leaves no subgoal. */
  private boolean closes(Stratum stratum, NewtonPolyhedron polyhedron) {
    if (tactic.strict()) {
      return false;
    }
    List<Integer> local = Polynomials.list(stratum.local());
    FanStep step = new FanStep(stratum, local, polyhedron, tactic.unimodular());
    boolean closed = step.closeFaces(true);
    if (closed) {
      step.apply(null, crew::found);
    }
    return closed;
  }

  private void fan(
      Stratum stratum,
      List<Integer> variables,
      @Nullable ApexForm form,
      NewtonPolyhedron polyhedron,
      Path path) {
    FanStep step = new FanStep(stratum, variables, polyhedron, tactic.unimodular());
    boolean closed = step.closeFaces(false);
    long old = stratum.goal().stack().oldHeight();
    Path next = form != null && old > 0 && form.height() >= old ? path.stall() : path;
    // A germ that one fan resolves as it stands has no need of a level.
    boolean plain = closed && path.fans() == 0 && !followsPaper(path);
    List<FanStep.Subgoal> subgoals = step.apply(plain ? null : form, crew::found);
    Path carried = next.map(stratum::carry);
    Chain chain = stratum.chain;
    crew.opened(subgoals.size());
    crew.each(
        subgoals.size(),
        i -> {
          Node node = subgoals.get(i).node();
          Path below = carried.map(subgoals.get(i).chart()::apply).below(variables, node.goal());
          solve(new Stratum(factoring, node, chain), below);
          crew.closed();
        });
  }
}
