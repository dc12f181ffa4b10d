package rescert.resolver;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.Combination;
import rescert.kernel.Germ;
import rescert.kernel.Problem;
import rescert.kernel.Refutation;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Division;

/** Opens a problem, with the proof that an algebraic coefficient's polynomial has simple zeros. */
final class Problems {
  private Problems() {}

  static Problem open(Germ germ) {
    Germ.Root root = germ.root();
    int a = germ.variables().size();
    if (root == null || root.polynomial().degree(a) < 2) {
      return new Problem(germ, Refutation.PLAIN);
    }
    // Euclid's algorithm on the polynomial and its derivative, which are the zeros 0 and 1.
    List<Polynomial> zeros = new ArrayList<>(List.of(root.polynomial()));
    zeros.add(root.polynomial().derivative(a).normal());
    List<Refutation.Move> moves = new ArrayList<>();
    for (int last = 1; zeros.get(last).degree(a) > 0; last++) {
      Division division = Division.pseudo(zeros.get(last - 1), zeros.get(last), a);
      List<Combination.Multiple> multiples =
          List.of(
              new Combination.Multiple(last - 1, division.unit()),
              new Combination.Multiple(last, division.quotient().negate()));
      moves.add(new Refutation.Combine(new Combination(multiples)));
      zeros.add(division.remainder().normal());
    }
    return new Problem(germ, new Refutation(moves));
  }
}
