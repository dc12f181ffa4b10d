package rescert.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Adjoin;
import rescert.kernel.Crossing;
import rescert.kernel.Derive;
import rescert.kernel.Drop;
import rescert.kernel.Empty;
import rescert.kernel.Exchange;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Reduce;
import rescert.kernel.Rewrite;
import rescert.kernel.Rule;
import rescert.kernel.Split;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Newton;
import rescert.partition.numeric.Position;
import rescert.replay.Node;

/**
 * Takes one point down the tree. Each goal is offered a weight, takes the share that its cut-offs
 * allow, and leaves the rest to the next stratum or at last to the sectors above it. The shares
 * left are multiplied, never subtracted, so near a stratum they are exactly 0.
 */
final class Descent {
  private final Radii radii;
  private final Map<Node, FanCharts> fans;
  private final List<Chart> charts = new ArrayList<>();
  private boolean dominant = true;

  Descent(Radii radii, Map<Node, FanCharts> fans) {
    this.radii = radii;
    this.fans = fans;
  }

  /** Hands out the weight 1. Nothing lies above the root, so its cut-offs are only reported. */
  List<Chart> from(Node root, Position position) {
    if (new Walk(root, position, List.of(), true).offer(1) > 0) {
      throw new NotLocated(
          NotLocated.Reason.TOO_FAR,
          "the point is too far out: the first change of coordinates is not defined there; try a"
              + " point closer to the trace's");
    }
    return charts;
  }

  boolean isDominant() {
    return dominant;
  }

  /** The point on its way along the steps that have one subgoal. */
  private final class Walk {
    private final boolean top;
    private Node node;
    private Position position;
    private List<Change> changes;
    private @Nullable Tube tube;
    private double share = 1;

    Walk(Node node, Position position, List<Change> changes, boolean top) {
      this.node = node;
      this.position = position;
      this.changes = changes;
      this.top = top;
    }

    /** Returns the share of the weight that no chart below took. */
    double offer(double weight) {
      while (share > 0 && weight > 0) {
        Rule rule = node.rule();
        if (rule instanceof Fan fan) {
          return fan(fans.computeIfAbsent(node, n -> new FanCharts(n, fan.subdivision())), weight);
        } else if (rule instanceof Split split) {
          return split(node.goal().conditions().settle(split.polynomial()), weight);
        } else if (rule instanceof Empty) {
          return 1;
        } else if (node.children().isEmpty()) {
          return leaf(weight);
        }
        step(rule);
      }
      return 1;
    }

    private Tube tube() {
      Tube known = tube == null ? new Tube(node.goal(), position, radii) : tube;
      tube = known;
      return known;
    }

    private void cut(double bump) {
      dominant &= !top || bump > 0;
      share *= top ? 1 : bump;
    }

    private void keepUnit(Polynomial p) {
      if (!p.isConstant()) {
        cut(tube().unit(p));
      }
    }

    /** The other steps change neither the stratum nor the variables, and bring in no unit. */
    private void step(Rule rule) {
      Goal goal = node.goal();
      if (rule instanceof Rewrite rewrite) {
        keepUnit(rewrite.unit());
      } else if (rule instanceof Reduce reduce) {
        keepUnit(reduce.unit());
      } else if (rule instanceof Drop drop) {
        int index = drop.index();
        keepUnit(
            drop.factor() ? goal.factors().get(index).polynomial() : Polynomial.variable(index));
      } else if (rule instanceof Substitute substitute) {
        keepUnit(substitute.denominator());
        Change.Shift shift =
            new Change.Shift(substitute.variable(), substitute.shift(), substitute.denominator());
        move(position.value(shift.denominator()).isZero() ? null : shift.forward(position), shift);
      } else if (rule instanceof Adjoin adjoin) {
        keepUnit(adjoin.denominator());
        Change auxiliary = new Change.Auxiliary(goal.variables(), adjoin.equation());
        move(share == 0 ? null : solve(adjoin, goal.variables()), auxiliary);
      } else if (rule instanceof Exchange || rule instanceof Derive) {
        tube = null;
      }
      node = node.children().get(0);
      if (rule instanceof Adjoin adjoin && share > 0) {
        // Another root of the equation would have another slope.
        keepUnit(adjoin.equation().derivative(goal.variables()));
      }
    }

    private @Nullable Position solve(Adjoin adjoin, int variable) {
      BigComplex denominator = position.value(adjoin.denominator());
      if (denominator.isZero()) {
        return null;
      }
      BigComplex start = position.value(adjoin.value()).divide(denominator);
      return Newton.solve(adjoin.equation(), variable, position.with(variable, start));
    }

    private void move(@Nullable Position next, Change change) {
      if (next == null) {
        share = 0;
      } else {
        position = next;
        changes = Chart.extend(changes, change);
        tube = null;
      }
    }

    private double split(Polynomial settled, double weight) {
      if (top) {
        return side(tube().vanishes(settled) ? 0 : 1).offer(weight);
      }
      Walk zero = side(0);
      zero.cut(Tube.aroundZeros(settled, position, radii));
      double left = zero.offer(weight * share);
      return leave(left * side(1).offer(weight * share * left));
    }

    private Walk side(int index) {
      return new Walk(node.children().get(index), position, changes, top);
    }

    /** The share left here, if the goals below left this much of theirs. */
    private double leave(double below) {
      return 1 - share + share * below;
    }

    private double leaf(double weight) {
      Goal goal = node.goal();
      cut(tube().stratum());
      if (node.rule() instanceof Crossing crossing && share > 0) {
        List<Polynomial> rows = new ArrayList<>(goal.equations());
        goal.factors().forEach(factor -> rows.add(factor.polynomial()));
        cut(tube().minor(rows, crossing.variables()));
        Integer generator = crossing.generator();
        if (generator != null) {
          keepUnit(goal.generators().get(generator));
        }
      }
      if (weight * share > 0) {
        List<Chart.Transform> transforms = new ArrayList<>();
        for (Factor factor : goal.factors()) {
          BigComplex value = position.value(factor.polynomial());
          transforms.add(new Chart.Transform(transforms.size(), factor.multiplicity(), value));
        }
        var pairs = IntStream.range(0, goal.variables()).mapToObj(goal::pair).toList();
        charts.add(new Chart(node, null, weight * share, position, pairs, transforms, changes));
      }
      return leave(0);
    }

    private double fan(FanCharts fan, double weight) {
      cut(tube().stratum());
      cut(share == 0 ? 0 : fan.dominant(tube(), position, radii));
      if (share == 0) {
        return 1;
      }
      double[] sectors = fan.sectors.weights(node.goal(), position, radii);
      if (Arrays.stream(sectors).sum() == 0) {
        throw exceptional();
      }
      double left = weight * share;
      for (FanCharts.Branch branch : fan.branches) {
        double bump = left == 0 ? 0 : fan.around(branch, position, radii);
        if (bump > 0) {
          Position image = branch.map().forward(position);
          Walk walk = new Walk(branch.child(), image, Chart.extend(changes, branch.map()), false);
          walk.cut(bump);
          left *= walk.offer(left);
        }
      }
      for (int cone = 0; cone < sectors.length; cone++) {
        if (left * sectors[cone] > 0) {
          charts.add(fan.sector(cone, left * sectors[cone], position, changes));
        }
      }
      return leave(0);
    }

    private NotLocated exceptional() {
      return new NotLocated(
          NotLocated.Reason.EXCEPTIONAL,
          "the point lies on an exceptional image: the fan of step "
              + node.number()
              + " at "
              + node.path()
              + " maps a whole divisor through it, so it has no coordinates of its own; move it a"
              + " little");
    }
  }
}
