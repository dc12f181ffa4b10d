package rescert.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rescert.soundness.Exact.onStratum;
import static rescert.soundness.Exact.value;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Adjoin;
import rescert.kernel.Combination;
import rescert.kernel.Drop;
import rescert.kernel.Factor;
import rescert.kernel.Fan;
import rescert.kernel.Goal;
import rescert.kernel.Reduce;
import rescert.kernel.Rewrite;
import rescert.kernel.Split;
import rescert.kernel.Substitute;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;
import rescert.replay.Replay;

/**
 * Evaluates each subgoal of a random proof at points, and compares with its goal at their images.
 * The certifier's goals are the kernel's, as {@link AgreementTest} shows.
 */
class SubgoalsTest {
  @Property(tries = 120, seed = "5", shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void subgoalsHaveTheStratumAndTheValuesOfTheirGoal(@ForAll long seed) throws IOException {
    RandomSteps steps = new RandomSteps(seed);
    Draft draft = steps.start();
    for (int turn = 0; turn < 20; turn++) {
      Draft longer = draft.copy();
      boolean taken = longer.add(steps.next(draft.goal()));
      draft = taken && longer.goal() != null ? longer : draft;
    }
    Random random = new Random(seed);
    for (Node child : Replay.of(Outcome.bytes(draft.finish())).nodes()) {
      if (child.parent() != null && (child.orbit() == null || child.orbit().completion() != null)) {
        compareStrata(child, random);
        compareValues(child, random);
        Statistics.collect(child.parent().json().get("rule").asText());
      }
    }
    Statistics.coverage(
        met -> {
          String rules = "split derive rewrite reduce extract drop adjoin substitute exchange fan";
          List.of(rules.split(" ")).forEach(rule -> met.check(rule).count(count -> count > 0));
        });
  }

  private static void compareStrata(Node child, Random random) {
    Goal goal = child.goal();
    for (int sample = 0; sample < 12; sample++) {
      BigFraction[] point = new BigFraction[goal.variables()];
      // Small values meet the stratum often, and so does 0 for the variables of Z.
      Arrays.setAll(
          point,
          v ->
              goal.conditions().zeroVariables().get(v) && random.nextInt(8) > 0
                  ? BigFraction.ZERO
                  : new BigFraction(random.nextInt(4) - 1));
      BigFraction[] image = image(child, point);
      boolean expected = image != null && onStratum(child.parent().goal(), image);
      if (child.parent().rule() instanceof Split split) {
        expected &= value(split.polynomial(), point).isZero() == (child.position() == 0);
      } else if (child.parent().rule() instanceof Adjoin adjoin) {
        BigFraction scaled = value(adjoin.denominator(), point).multiply(point[point.length - 1]);
        expected &= scaled.equals(value(adjoin.value(), point));
      } else if (child.parent().rule() instanceof Fan fan) {
        List<Integer> variables = fan.subdivision().variables();
        for (int v : variables.subList(child.orbit().completion().rows(), variables.size())) {
          expected &= point[v].isZero();
        }
      }
      assertEquals(expected, onStratum(goal, point), () -> child.parent().json().toString());
    }
  }

  /**
   * Functions that differ by a constant and a monomial in U have the same ratio at two points that
   * agree in U.
   */
  private static void compareValues(Node child, Random random) {
    Goal goal = child.goal();
    BigFraction[] first = new BigFraction[goal.variables()];
    BigFraction[] second = new BigFraction[goal.variables()];
    Arrays.setAll(first, v -> new BigFraction(101 + random.nextInt(1000), 97));
    Arrays.setAll(second, v -> first[v].add(goal.conditions().unitVariables().get(v) ? 0 : v + 1));
    if (image(child, first) == null) {
      return;
    }
    List<BigFraction> before = expected(child, first);
    List<BigFraction> after = values(goal, first, p -> value(p, first));
    List<BigFraction> beforeAgain = expected(child, second);
    List<BigFraction> afterAgain = values(goal, second, p -> value(p, second));
    assertEquals(before.size(), after.size());
    for (int i = 0; i < before.size(); i++) {
      boolean proportional =
          before
              .get(i)
              .multiply(afterAgain.get(i))
              .equals(after.get(i).multiply(beforeAgain.get(i)));
      assertTrue(
          proportional && before.get(i).isZero() == after.get(i).isZero(),
          "value " + i + " after " + child.parent().json());
    }
  }

  /** The Jacobian's monomial, f∘π or each generator of the pulled-back ideal, and the equations. */
  private static List<BigFraction> values(
      Goal goal, BigFraction[] point, Function<Polynomial, BigFraction> valueOf) {
    BigFraction jacobian = BigFraction.ONE;
    BigFraction common = BigFraction.ONE;
    for (int v = 0; v < goal.variables(); v++) {
      jacobian = jacobian.multiply(point[v].pow(goal.pair(v).nu() - 1));
      common = common.multiply(point[v].pow(goal.pair(v).n()));
    }
    for (Factor factor : goal.factors()) {
      common = common.multiply(valueOf.apply(factor.polynomial()).pow(factor.multiplicity()));
    }
    List<BigFraction> values = new ArrayList<>(List.of(jacobian));
    for (Polynomial g : goal.generators().isEmpty() ? List.of(Polynomial.ONE) : goal.generators()) {
      values.add(common.multiply(valueOf.apply(g)));
    }
    goal.equations().forEach(equation -> values.add(valueOf.apply(equation)));
    return values;
  }

  /** The parent's values at the image of a point, with the units that the step brings in. */
  private static List<BigFraction> expected(Node child, BigFraction[] point) {
    Goal goal = child.parent().goal();
    BigFraction[] image = image(child, point);
    Object rule = child.parent().rule();
    List<BigFraction> values =
        values(
            goal,
            image,
            p ->
                rule instanceof Substitute step
                    ? value(step.denominator(), point)
                        .pow(p.degree(step.variable()))
                        .multiply(value(p, image))
                    : value(p, image));
    int members = Math.max(1, goal.generators().size());
    BigFraction change = BigFraction.ONE;
    if (rule instanceof Adjoin step) {
      values.add(value(step.equation(), point));
    } else if (rule instanceof Rewrite step) {
      Factor factor = goal.factors().get(step.factor());
      BigFraction old = value(factor.polynomial(), point);
      BigFraction rest = value(step.unit(), point).multiply(old);
      rest = rest.subtract(sum(step.equations(), goal.equations(), point));
      change = rest.divide(old).pow(factor.multiplicity());
    } else if (rule instanceof Drop step && step.factor()) {
      Factor factor = goal.factors().get(step.index());
      change = value(factor.polynomial(), point).pow(-factor.multiplicity());
    } else if (rule instanceof Drop step) {
      BigFraction unit = point[step.index()];
      change = unit.pow(-goal.pair(step.index()).n());
      values.set(0, values.get(0).divide(unit.pow(goal.pair(step.index()).nu() - 1)));
    } else if (rule instanceof Reduce step) {
      BigFraction old = value(goal.generators().get(step.generator()), point);
      BigFraction rest = value(step.unit(), point).multiply(old);
      BigFraction reduced =
          rest.subtract(sum(step.equations(), goal.equations(), point))
              .subtract(sum(step.generators(), goal.generators(), point));
      Polynomial generator = goal.generators().get(step.generator());
      int position = 1 + step.generator();
      // Identity tells the generator from an equal factor.
      values.set(
          position,
          values(goal, point, p -> p == generator ? reduced : value(p, point)).get(position));
    } else if (rule instanceof Fan fan) {
      for (int v : fan.subdivision().variables()) {
        values.set(0, values.get(0).multiply(image[v]).divide(point[v]));
      }
    }
    for (int i = 1; i <= members; i++) {
      values.set(i, values.get(i).multiply(change));
    }
    return values;
  }

  private static BigFraction sum(Combination sum, List<Polynomial> of, BigFraction[] point) {
    return sum.multiples().stream()
        .map(m -> value(m.multiplier(), point).multiply(value(of.get(m.index()), point)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** The parent's coordinates of a point of the child, or null where the map is not defined. */
  private static BigFraction[] image(Node child, BigFraction[] point) {
    BigFraction[] image = point.clone();
    if (child.parent().rule() instanceof Substitute step) {
      BigFraction denominator = value(step.denominator(), point);
      if (denominator.isZero()) {
        return null;
      }
      int s = step.variable();
      image[s] = point[s].add(value(step.shift(), point)).divide(denominator);
    } else if (child.parent().rule() instanceof Fan fan) {
      List<Integer> variables = fan.subdivision().variables();
      List<long[]> columns = new ArrayList<>(List.of(child.orbit().completion().toArray()));
      if (variables.stream().limit(columns.size()).anyMatch(v -> point[v].isZero())) {
        return null;
      }
      columns.addAll(List.of(child.orbit().rays().vectors(fan.subdivision().rays())));
      for (int i = 0; i < variables.size(); i++) {
        BigFraction product = BigFraction.ONE;
        for (int j = 0; j < variables.size(); j++) {
          product = product.multiply(point[variables.get(j)].pow(columns.get(j)[i]));
        }
        image[variables.get(i)] = product;
      }
    }
    return image;
  }
}
