package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** A program, in preorder, which shows that a system of conditions has no solution. */
public record Refutation(List<Move> moves) {
  /** One line of the program. */
  public sealed interface Move {}

  /** A combination of zeros is zero. */
  public record Combine(Combination combination) implements Move {}

  /** If a zero is a product of nonzeros and a power of the root, the root is zero. */
  public record Cancel(int zero, List<Power> by, Polynomial root, int power) implements Move {
    public Cancel {
      by = List.copyOf(by);
    }
  }

  /** A power of the nonzero with this index. */
  public record Power(int index, int exponent) {}

  /** The polynomial is zero, or else it is not. */
  public record Branch(Polynomial polynomial) implements Move {}

  /** The second side of a branch, and the lengths of the lists where it forked. */
  private record Waiting(Polynomial nonzero, int zeros, int nonzeros) {}

  /** The proof of a plain claim. */
  public static final Refutation PLAIN = new Refutation(List.of());

  public Refutation {
    moves = List.copyOf(moves);
  }

  void provesUnit(Goal goal, Polynomial p, String condition) {
    if (goal.conditions.plainlyUnit(p)) {
      isAbsent();
    } else {
      List<Polynomial> zeros = goal.zeros();
      zeros.add(goal.conditions.settle(p));
      boolean refuted = refutes(goal, zeros, new ArrayList<>(goal.conditions.nonzero()));
      require(refuted, condition, "the polynomial is not shown to be a unit on the stratum");
    }
  }

  void provesZero(Goal goal, Polynomial p, String condition) {
    Polynomial settled = goal.conditions.settle(p);
    List<Polynomial> zeros = goal.zeros();
    if (settled.isZero() || zeros.contains(settled)) {
      isAbsent();
    } else {
      List<Polynomial> nonzeros = new ArrayList<>(goal.conditions.nonzero());
      nonzeros.add(settled);
      boolean refuted = refutes(goal, zeros, nonzeros);
      require(refuted, condition, "the polynomial is not shown to vanish on the stratum");
    }
  }

  private void isAbsent() {
    require(moves.isEmpty(), "refutation.plain", "a plain claim has a refutation");
  }

  boolean refutes(Goal goal, List<Polynomial> zeros, List<Polynomial> nonzeros) {
    Deque<Waiting> waiting = new ArrayDeque<>();
    boolean ended = false;
    for (Move move : moves) {
      require(!ended, "refutation.extra", "a move follows the end of the last branch");
      Polynomial zero = goal.conditions.settle(newZero(goal, move, zeros, nonzeros));
      if (move instanceof Branch) {
        waiting.push(new Waiting(zero, zeros.size(), nonzeros.size()));
      }
      zeros.add(zero);
      if (!(move instanceof Branch) && zero.equals(Polynomial.ONE)) {
        ended = waiting.isEmpty();
        if (!ended) {
          Waiting next = waiting.pop();
          zeros.subList(next.zeros, zeros.size()).clear();
          nonzeros.subList(next.nonzeros, nonzeros.size()).clear();
          nonzeros.add(next.nonzero);
        }
      }
    }
    return ended;
  }

  private static Polynomial newZero(
      Goal goal, Move move, List<Polynomial> zeros, List<Polynomial> nonzeros) {
    if (move instanceof Combine combine) {
      return combine.combination.sum(goal, zeros);
    }
    if (move instanceof Branch branch) {
      return goal.normal(branch.polynomial);
    }
    Cancel cancel = (Cancel) move;
    Polynomial zero = Refusal.pick(zeros, cancel.zero);
    require(cancel.power >= 1, "refutation.power", "the root's power is below 1");
    Polynomial product = goal.normal(cancel.root).pow(cancel.power);
    int last = -1;
    for (Power power : cancel.by) {
      Polynomial nonzero = Refusal.pick(nonzeros, power.index);
      require(power.index > last, "format.order", "the indices do not ascend");
      require(power.exponent >= 1, "refutation.power", "a nonzero's power is below 1");
      last = power.index;
      product = product.multiply(nonzero.pow(power.exponent));
    }
    require(
        zero.equals(goal.conditions.settle(product)),
        "refutation.cancel",
        "the zero is not the stated product");
    return cancel.root;
  }

  List<Object> certificate() {
    List<Object> list = new ArrayList<>();
    for (Move move : moves) {
      Certificate fields = new Certificate();
      if (move instanceof Combine combine) {
        fields.put("combine", combine.combination.certificate());
      } else if (move instanceof Branch branch) {
        fields.put("split", branch.polynomial);
      } else if (move instanceof Cancel cancel) {
        List<Object> by = new ArrayList<>();
        for (Power power : cancel.by) {
          by.add(List.of(power.index, power.exponent));
        }
        fields.put("cancel", cancel.zero).put("by", by);
        fields.put("root", cancel.root).put("power", cancel.power);
      }
      list.add(fields);
    }
    return list;
  }
}
