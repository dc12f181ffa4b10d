package rescert.invariants.strata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.kernel.Adjoin;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Empty;
import rescert.kernel.Fan;
import rescert.kernel.Germ;
import rescert.kernel.Goal;
import rescert.kernel.Level;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.replay.Replay;

/** The fibre over the given point of a complete trace, cut into pieces. */
public final class Stratification {
  private record Visit(Node node, Sheet sheet) {}

  private final ConstructibleSets sets = new ConstructibleSets();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Modification> modifications = new ArrayList<>();
  private final Deque<Visit> waiting = new ArrayDeque<>();
  private final Node root;
  private final int conjugates;
  private boolean diagonal = true;
  private @Nullable List<Stratum> strata;

  private Stratification(Replay trace) {
    root = trace.root();
    Germ.Root number = trace.germ().root();
    conjugates = number == null ? 1 : number.polynomial().degree(trace.germ().variables().size());
  }

  /** Cuts up the fibre. The trace is complete, and its root's polynomial irreducible. */
  public static Stratification of(Replay trace) {
    Stratification result = new Stratification(trace);
    Symmetry symmetry = Symmetry.root(trace.root().goal().variables(), result.conjugates);
    result.waiting.add(new Visit(trace.root(), new Sheet(symmetry, Map.of())));
    while (!result.waiting.isEmpty()) {
      Visit next = result.waiting.pop();
      result.visit(next.node, next.sheet);
    }
    return result;
  }

  /** Takes the steps from a node on that only distinguish cases. */
  private void visit(Node top, Sheet sheet) {
    List<Goal> leaves = new ArrayList<>();
    List<Goal> exits = new ArrayList<>();
    Deque<Node> cases = new ArrayDeque<>(List.of(top));
    while (!cases.isEmpty()) {
      Meter.charge(1);
      Node node = cases.pop();
      Rule rule = node.rule();
      if (rule instanceof Crossing) {
        leaves.add(node.goal());
      } else if (rule instanceof Split
          || rule instanceof Derive
          || rule instanceof Drop
          || rule instanceof Level
          || rule instanceof Empty) {
        cases.addAll(node.children());
      } else {
        exits.add(node.goal());
        change(node, sheet.at(node.goal()));
      }
    }
    diagonal &= sheet.symmetry().diagonal();
    if (!leaves.isEmpty()) {
      pieces.add(crossings(top, sheet, leaves, exits));
    }
  }

  /** The leaves' conditions are often far longer than those of the few points that they omit. */
  private Piece crossings(Node top, Sheet sheet, List<Goal> leaves, List<Goal> exits) {
    Goal goal = top.goal();
    Arrangement.Support support =
        bulk(leaves) < bulk(List.of(goal)) + bulk(exits)
            ? new Arrangement.Support(leaves, leaves, List.of(), List.of())
            : new Arrangement.Support(leaves, List.of(goal), exits, List.of());
    List<Component> fixed = sheet.fixed(goal);
    List<Component> moving = sheet.moving(goal);
    List<Polynomial> hypersurfaces = moving.stream().map(Component::equation).toList();
    int most = goal.variables() - goal.equations().size() - fixed.size();
    Arrangement arrangement = new Arrangement(sets, support, hypersurfaces, most, null);
    return new Piece(top, fixed, moving, arrangement, sheet::symmetry);
  }

  private static long bulk(List<Goal> goals) {
    long terms = 0;
    for (Goal goal : goals) {
      // An inequality doubles the work, where an equation lowers the dimension.
      terms += goal.conditions().zero().stream().mapToLong(Polynomial::size).sum();
      terms += 4 * goal.conditions().nonzero().stream().mapToLong(Polynomial::size).sum();
    }
    return terms;
  }

  /** Takes a step that changes the variables or the factors. */
  private void change(Node node, Sheet sheet) {
    if (node.rule() instanceof Fan fan) {
      modify(new Modification(sets, node, fan.subdivision(), sheet));
      return;
    }
    Node child = node.children().get(0);
    Symmetry symmetry = sheet.symmetry();
    if (node.rule() instanceof Substitute step) {
      Polynomial scaled = step.denominator().multiply(Polynomial.variable(step.variable()));
      symmetry = symmetry.substitute(scaled.subtract(step.shift()));
    } else if (node.rule() instanceof Adjoin step) {
      symmetry = symmetry.adjoin(step.equation(), child.goal().conditions().zeroVariables());
    }
    waiting.add(new Visit(child, sheet.with(symmetry)));
  }

  private void modify(Modification modification) {
    modifications.add(modification);
    new ClosedFaces(sets, modification).addPieces(pieces);
    for (Node child : modification.step().children()) {
      Fan.Orbit orbit = child.orbit();
      Matrix completion = orbit == null ? null : orbit.completion();
      if (orbit != null && completion != null) {
        waiting.add(new Visit(child, modification.subgoal(orbit.rays(), completion)));
      }
    }
  }

  public ConstructibleSets sets() {
    return sets;
  }

  public Node root() {
    return root;
  }

  /** The number of conjugates of the input, each of which has a point in the root goal. */
  public int conjugates() {
    return conjugates;
  }

  public List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** The fan steps, each before those below it. */
  public List<Modification> modifications() {
    return Collections.unmodifiableList(modifications);
  }

  /**
   * The strata of the quotient whose Euler characteristic is not 0.
   *
   * @throws Underivable.Covered if the charts have no such quotient
   */
  public List<Stratum> strata() {
    if (!diagonal) {
      throw new Underivable.Covered();
    }
    List<Stratum> found = strata;
    if (found == null) {
      found = new ArrayList<>();
      for (Piece piece : pieces) {
        Meter.charge(1);
        found.addAll(piece.strata());
      }
      strata = found;
    }
    return found;
  }
}
