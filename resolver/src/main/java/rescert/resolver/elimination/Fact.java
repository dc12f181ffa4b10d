package rescert.resolver.elimination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;

/** A settled polynomial that vanishes, and the move of a refutation that shows it. */
final class Fact {

  final Polynomial polynomial;

  /** How many splits of the case tree lie above the place where the fact was found. */
  final int depth;

  /** The facts that this one is made from. None if it is given. */
  final List<Fact> premises;

  /** For a combination, the multipliers of the premises; they are only made if a proof asks. */
  final @Nullable Supplier<List<Polynomial>> multipliers;

  /** For a cancellation, the nonzeros divided out, with their powers. */
  final Map<Polynomial, Integer> cancelled;

  final int power;

  private Fact(
      Polynomial polynomial,
      int depth,
      List<Fact> premises,
      @Nullable Supplier<List<Polynomial>> multipliers,
      Map<Polynomial, Integer> cancelled,
      int power) {
    this.polynomial = polynomial;
    this.depth = depth;
    this.premises = premises;
    this.multipliers = multipliers;
    this.cancelled = cancelled;
    this.power = power;
  }

  static Fact given(Polynomial polynomial, int depth) {
    return new Fact(polynomial, depth, List.of(), null, Map.of(), 0);
  }

  static Fact combined(
      Polynomial sum, int depth, List<Fact> premises, Supplier<List<Polynomial>> multipliers) {
    return new Fact(sum, depth, premises, multipliers, Map.of(), 0);
  }

  /** This fact is the product of the nonzeros and a power of the root. */
  Fact cancel(Map<Polynomial, Integer> nonzeros, Polynomial root, int power, int depth) {
    return new Fact(root, depth, List.of(this), null, nonzeros, power);
  }

  boolean isGiven() {
    return multipliers == null && power == 0;
  }

  boolean isAbsurd() {
    return polynomial.equals(Polynomial.ONE);
  }

  /** These facts and all that they rest on, each after its premises. */
  static List<Fact> closure(Collection<Fact> facts) {
    List<Fact> order = new ArrayList<>();
    Map<Fact, Boolean> finished = new HashMap<>();
    Deque<Fact> waiting = new ArrayDeque<>(facts);
    while (!waiting.isEmpty()) {
      Fact fact = waiting.pop();
      Boolean state = finished.get(fact);
      if (state == null) {
        finished.put(fact, false);
        waiting.push(fact);
        for (Fact premise : fact.premises) {
          if (!finished.containsKey(premise)) {
            waiting.push(premise);
          }
        }
      } else if (!state) {
        finished.put(fact, true);
        order.add(fact);
      }
    }
    return order;
  }
}
