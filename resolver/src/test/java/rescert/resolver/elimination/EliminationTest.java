package rescert.resolver.elimination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import rescert.kernel.Cone;
import rescert.kernel.Derive;
import rescert.kernel.Empty;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Problem;
import rescert.kernel.Refutation;
import rescert.kernel.Split;
import rescert.kernel.Subdivision;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.Samples;
import rescert.resolver.algebra.Factoring;
import rescert.resolver.algebra.LatticeBasis;
import rescert.resolver.algebra.Polynomials;

class EliminationTest {
  private static final int[] VALUES = {-2, -1, 1, 2};

  /** A goal whose stratum is the torus of three variables, cut by these equations. */
  private static Goal torus(List<Polynomial> zeros) {
    Goal root = new Problem(Samples.germ(3, Polynomial.ONE), Refutation.PLAIN).goal();
    long[][] axes = new LatticeBasis(3).vectors();
    Matrix rays = Matrix.of(new long[][] {axes[2], axes[1], axes[0]});
    List<Cone> cones = List.of(new Cone(0, 1, 2));
    Goal goal = Subdivision.check(root, List.of(0, 1, 2), rays, cones, false).faces().get(0).goal();
    for (Polynomial zero : zeros) {
      goal = new Split(zero.normal()).apply(goal).subgoal(0);
    }
    return goal;
  }

  private static Cases solve(Goal goal) {
    return Elimination.whole(new Factoring()).solve(goal.conditions(), Chain.EMPTY, goal.zeros());
  }

  /** Has the kernel check every claim of the tree, and returns the goals of its strata. */
  private static List<Goal> check(Goal goal, Cases cases) {
    List<Goal> strata = new ArrayList<>();
    if (cases.isRefuted()) {
      assertEquals(0, new Empty(Refutations.empty(goal, cases)).apply(goal).size());
    } else if (cases instanceof Cases.Fork fork) {
      Inference sides = new Split(fork.polynomial()).apply(goal);
      strata.addAll(check(sides.subgoal(0), fork.zero()));
      strata.addAll(check(sides.subgoal(1), fork.nonzero()));
    } else {
      Chain chain = cases.components().get(0);
      for (int i = 0; i < chain.size(); i++) {
        new Derive(chain.polynomial(i), true, Refutations.link(goal, chain, i)).apply(goal);
      }
      for (Polynomial zero : goal.zeros()) {
        assertTrue(chain.remainder(zero).isZero(), "the chain implies every equation");
      }
      strata.add(goal);
    }
    return strata;
  }

  private static boolean solves(List<Polynomial> zeros, int[] point) {
    return zeros.stream().allMatch(p -> Samples.value(p, point).signum() == 0);
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theStrataPartitionTheSolutions(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial> zeros = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); zeros.size() < count; ) {
      zeros.add(Samples.random(random, 3, 3, 1).multiply(Samples.random(random, 3, 2, 1)));
    }
    Goal goal = torus(zeros);
    Cases cases = solve(goal);
    List<Goal> strata = check(goal, cases);
    List<Chain> chains = new ArrayList<>(cases.components());
    java.util.Collections.reverse(chains);
    for (int code = 0; code < 64; code++) {
      int[] point = {VALUES[code % 4], VALUES[code / 4 % 4], VALUES[code / 16]};
      int holders = 0;
      for (int i = 0; i < strata.size(); i++) {
        boolean allowed =
            strata.get(i).conditions().nonzero().stream()
                .allMatch(p -> Samples.value(p, point).signum() != 0);
        holders += allowed && solves(chains.get(i).polynomials(), point) ? 1 : 0;
      }
      assertEquals(solves(zeros, point) ? 1 : 0, holders);
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void aSystemWithOneAmongItsCombinationsIsRefuted(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial f = Samples.random(random, 3, 3, 2);
    Polynomial g = Samples.random(random, 3, 3, 2);
    Polynomial h =
        f.multiply(Samples.random(random, 3, 2, 1))
            .add(g.multiply(Samples.random(random, 3, 2, 1)))
            .add(Polynomial.ONE);
    Goal goal = torus(List.of(f, g, h));
    Cases cases = solve(goal);
    assertTrue(cases.isRefuted());
    check(goal, cases);
  }

  @Example
  void aTowerThatIsNoFieldSplitsAtAZeroDivisor() {
    Polynomial x = Polynomial.variable(0);
    Polynomial y = Polynomial.variable(1);
    Polynomial two = Polynomials.constant(2);
    Goal roots = torus(List.of(x.pow(2).subtract(two), y.pow(2).subtract(two)));
    Goal unequal = new Split(x.subtract(y)).apply(roots).subgoal(1);
    Cases cases = solve(unequal);
    check(unequal, cases);
    assertEquals(1, cases.components().size());
    assertTrue(cases.components().get(0).remainder(x.add(y)).isZero());
    assertEquals(2, cases.components().get(0).degree());
  }
}
