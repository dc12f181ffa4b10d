package rescert.soundness;

import static rescert.soundness.Notation.JSON;
import static rescert.soundness.Notation.terms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;

/** Guesses steps for a goal. They are well formed, and may be right or wrong. */
final class RandomSteps {
  private final Random random;

  RandomSteps(long seed) {
    this.random = new Random(seed);
  }

  /** A small product or ideal in two or three variables, with repeated factors. */
  Draft start() {
    int n = 2 + random.nextInt(2);
    StringJoiner polynomials = new StringJoiner(",");
    for (int i = random.nextInt(2); i < 2; i++) {
      Polynomial line = variable(n).subtract(variable(n).multiply(monomial(n)));
      Polynomial p = line.pow(1 + random.nextInt(2)).add(monomial(n).multiply(variable(n).pow(2)));
      polynomials.add(terms(p.isZero() ? variable(n) : p));
    }
    return Draft.of(
        object(
            "input:{variables:%s, polynomials:[%s], point:%s, ideal:%s}",
            List.of("'x'", "'y'", "'z'").subList(0, n),
            polynomials,
            Collections.nCopies(n, "'0'"),
            random.nextInt(3) == 0));
  }

  /** Picks a rule, and mostly guesses again, a few times, while the kernel refuses the guess. */
  ObjectNode next(Goal goal) {
    int rule = goal.stack().depth() > 0 && random.nextBoolean() ? 12 : index(17);
    ObjectNode step = guess(goal, rule);
    for (int left = index(3) == 0 ? 0 : 8; left > 0 && !Draft.fits(step, goal); left--) {
      step = guess(goal, rule);
    }
    return step;
  }

  private ObjectNode guess(Goal goal, int rule) {
    int n = goal.variables();
    return switch (rule) {
      case 0, 1 -> object("rule:'split', polynomial:%s", terms(normal(condition(goal))));
      case 2 -> derive(goal);
      case 3 -> rewrite(goal);
      case 4 -> goal.generators().isEmpty() ? rewrite(goal) : reduce(goal);
      case 5 -> goal.generators().isEmpty() ? drop(goal) : extract(goal);
      case 6 -> drop(goal);
      case 7 -> crossing(goal);
      case 8 -> adjoin(goal);
      case 9, 10 -> substitute(goal);
      case 11 -> object("rule:'exchange', coordinate:%d, auxiliary:%d", index(n), n - 1);
      case 12 -> random.nextBoolean() ? level(goal) : guess(goal, 0);
      case 13 -> empty(goal);
      default -> fan(goal);
    };
  }

  private ObjectNode derive(Goal goal) {
    boolean zero = random.nextBoolean();
    List<Polynomial> known = zero ? goal.zeros() : goal.conditions().nonzero();
    int j = index(known.size());
    Polynomial base = known.isEmpty() ? variable(goal.variables()) : known.get(j);
    boolean squared = random.nextBoolean();
    ObjectNode step =
        object(
            "rule:'derive', list:'%s', polynomial:%s",
            zero ? "zero" : "nonzero", terms(normal(squared ? base.pow(2) : base)));
    String cancel = "{cancel:%d, by:[[%d,%d]], root:[[1]], power:1}";
    int added = goal.zeros().size();
    String proof =
        zero
            ? "{combine:[[%d,%s]]},".formatted(j, terms(normal(base)))
                + cancel.formatted(added, goal.conditions().nonzero().size(), 1)
            : cancel.formatted(added, j, 2);
    return squared ? step.set("proof", Notation.json("[" + proof + "]")) : step;
  }

  private ObjectNode empty(Goal goal) {
    int j = index(goal.zeros().size());
    return random.nextBoolean()
        ? object("rule:'empty', proof:[{combine:[[%d,[[1]]]]}]", j)
        : object(
            "rule:'empty', proof:[{combine:[]}, {cancel:%d, by:[[%d,1]], root:[[1]], power:1}]",
            goal.zeros().size(), index(goal.conditions().nonzero().size()));
  }

  /** With parts, the step spells out the kernel's factor, so the certifier must have the same. */
  private ObjectNode rewrite(Goal goal) {
    int i = index(goal.factors().size());
    ObjectNode step = object("rule:'rewrite', factor:%d", i);
    Polynomial rest = goal.factors().isEmpty() ? Polynomial.ONE : goal.polynomials().get(i);
    rest = multiples(goal, step, rest);
    int[] divisor = new int[goal.variables()];
    int v = index(divisor.length);
    divisor[v] = -rest.order(v);
    if (divisor[v] < 0) {
      IntStream.rangeClosed(0, v).forEach(w -> step.withArray("monomial").add(-divisor[w]));
    }
    String parts = "[[" + terms(normal(rest.shift(divisor))) + ",1]]";
    return random.nextBoolean() ? step.set("parts", Notation.json(parts)) : step;
  }

  /** Gives the step a unit and a multiple of an equation, or not, and returns what they leave. */
  private Polynomial multiples(Goal goal, ObjectNode step, Polynomial p) {
    Polynomial unit = unit(goal, -1);
    step.set("unit", Notation.json(terms(unit)));
    if (goal.equations().isEmpty()) {
      return unit.multiply(p);
    }
    int j = index(goal.equations().size());
    Polynomial multiplier = monomial(goal.variables());
    step.set("equations", Notation.json("[[%d,%s]]".formatted(j, terms(multiplier))));
    return unit.multiply(p).subtract(multiplier.multiply(goal.equations().get(j)));
  }

  private ObjectNode reduce(Goal goal) {
    int count = goal.generators().size();
    ObjectNode step =
        object(
            "rule:'reduce', generator:%d, generators:[[%d,%s]]",
            index(count), index(count), terms(monomial(goal.variables())));
    multiples(goal, step, Polynomial.ONE);
    return step;
  }

  private ObjectNode extract(Goal goal) {
    int[] divisor = new int[goal.variables()];
    int v = index(divisor.length);
    divisor[v] = goal.generators().stream().allMatch(g -> g.order(v) > 0) ? -1 : 0;
    return object(
        "rule:'extract', polynomial:%s, quotients:%s",
        terms(Polynomial.variable(v)),
        goal.generators().stream().map(g -> terms(g.shift(divisor))).toList());
  }

  private ObjectNode drop(Goal goal) {
    return random.nextBoolean()
        ? object("rule:'drop', factor:%d", index(goal.factors().size()))
        : object("rule:'drop', coordinate:%d", index(goal.variables()));
  }

  private ObjectNode crossing(Goal goal) {
    int count = goal.equations().size() + goal.factors().size();
    ObjectNode step = object("rule:'crossing', variables:%s", some(goal, v -> true, count));
    int generators = goal.generators().size();
    return generators == 0 ? step : step.put("generator", index(generators));
  }

  private ObjectNode adjoin(Goal goal) {
    int u = goal.variables();
    Polynomial value = random.nextBoolean() ? monomial(u) : Polynomial.ZERO;
    Polynomial denominator = unit(goal, -1);
    Polynomial pin = denominator.multiply(Polynomial.variable(u)).subtract(value);
    Polynomial equation = pin.add(variable(u).multiply(monomial(u + 1)));
    ObjectNode step =
        object(
            "rule:'adjoin', equation:%s, value:%s, denominator:%s",
            terms(normal(equation)), terms(value), terms(denominator));
    for (int level = 0; level < goal.stack().depth(); level++) {
      step.withArray("weights").add(random.nextInt(2));
    }
    return step;
  }

  private ObjectNode substitute(Goal goal) {
    int s = index(goal.variables());
    Polynomial shift = monomial(goal.variables());
    return object(
        "rule:'substitute', variable:%d, shift:%s, denominator:%s",
        s, terms(shift), terms(unit(goal, s)));
  }

  private ObjectNode level(Goal goal) {
    String kind = List.of("regular", "revived", "irregular", "inconsistent").get(index(4));
    int top = goal.stack().depth();
    int depth = kind.equals("regular") ? top : kind.equals("revived") ? top - 1 : top + 1;
    boolean ideal = !goal.generators().isEmpty();
    ObjectNode step = object("rule:'level', case:'%s', depth:%d, vanishing:[]", kind, depth);
    for (Polynomial p : ideal ? goal.generators() : goal.polynomials().stream().limit(1).toList()) {
      goal.stack()
          .pieces(p, Math.max(0, depth - 1))
          .forEach(q -> step.withArray("vanishing").addArray());
    }
    if (depth <= top) {
      for (int i = 0; i < goal.factors().size() + (ideal ? 1 : 0); i++) {
        step.withArray("units").add(piece(goal, i));
      }
    }
    return ideal ? step : step.put("factor", 0);
  }

  private ObjectNode piece(Goal goal, int member) {
    ObjectNode piece = object("piece:%d", goal.stack().depth() == 0 ? 0 : index(2));
    return member < goal.factors().size() ? piece : piece.put("generator", 0);
  }

  private ObjectNode fan(Goal goal) {
    List<Integer> variables = some(goal, goal::isLocal, 1 + random.nextInt(4));
    if (variables.isEmpty()) {
      variables = List.of(0);
    }
    ObjectNode step = RandomFan.of(variables.size(), random.nextInt(5), random).sketch();
    step.set("variables", JSON.valueToTree(variables));
    if (random.nextBoolean()) {
      step.put("by", List.of("subgoal", "proof", "independent").get(index(3)));
    }
    if (random.nextBoolean()) {
      int primary = variables.get(index(variables.size()));
      ObjectNode level =
          object("case:'%s', primary:%d, apex:[]", goal.stack().pending().label(), primary);
      for (int i = 0; i < goal.factors().size() + Math.min(1, goal.generators().size()); i++) {
        level.withArray("apex").add(piece(goal, i).put("degree", 1));
      }
      step.set("level", level);
    }
    return step;
  }

  /** A witness in the goal of a step, at a point that lies on its stratum if it is simple. */
  JsonNode witness(Goal goal, int step) {
    StringJoiner point = new StringJoiner(",");
    for (int v = 0; v < goal.variables(); v++) {
      point.add(goal.conditions().zeroVariables().get(v) ? "[]" : "['1']");
    }
    String kind = List.of("ray", "coordinate", "factor").get(index(3));
    ObjectNode witness = object("step:%d, %s:%d, point:[%s]", step, kind, index(2), point);
    int count =
        goal.conditions().unitVariables().cardinality() + goal.conditions().nonzero().size();
    IntStream.range(0, count).forEach(i -> witness.withArray("inverses").addArray().add("1"));
    return witness;
  }

  private Polynomial condition(Goal goal) {
    List<Polynomial> members = goal.polynomials();
    Polynomial member = members.isEmpty() ? Polynomial.ONE : members.get(index(members.size()));
    return goal.conditions().settle(member).isConstant() || index(4) == 0
        ? variable(goal.variables()).add(monomial(goal.variables()))
        : goal.conditions().settle(member);
  }

  /** Mostly a plain unit that is free of one variable. */
  private Polynomial unit(Goal goal, int without) {
    List<Polynomial> units = new ArrayList<>(goal.conditions().nonzero());
    goal.conditions().unitVariables().stream().forEach(v -> units.add(Polynomial.variable(v)));
    units.add(Polynomial.ONE.add(variable(goal.variables())));
    units.removeIf(unit -> without >= 0 && unit.degree(without) > 0);
    units.add(Polynomial.ONE);
    units.add(Polynomial.constant(BigInteger.TWO));
    return units.get(index(units.size()));
  }

  private List<Integer> some(Goal goal, IntPredicate allowed, int most) {
    List<Integer> all =
        new ArrayList<>(IntStream.range(0, goal.variables()).filter(allowed).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(most).sorted().toList();
  }

  private Polynomial monomial(int variables) {
    Polynomial p = Polynomial.constant(BigInteger.valueOf(List.of(1, 1, -1, 2).get(index(4))));
    for (int degree = random.nextInt(3); degree > 0; degree--) {
      p = p.multiply(variable(variables));
    }
    return p;
  }

  private Polynomial variable(int variables) {
    return Polynomial.variable(index(variables));
  }

  private int index(int size) {
    return random.nextInt(Math.max(1, size));
  }

  private static Polynomial normal(Polynomial p) {
    return p.isZero() ? Polynomial.ONE : p.normal();
  }

  private static ObjectNode object(String keys, Object... values) {
    return (ObjectNode) Notation.json("{" + keys.formatted(values) + "}");
  }
}
