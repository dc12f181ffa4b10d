package rescert.partition;

import rescert.kernel.algebra.Polynomial;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Position;

/** One change of variables on the way from the input to a chart. Variables keep their numbers. */
public sealed interface Change permits MonomialMap, Change.Shift, Change.Auxiliary {
  /** The old variables' values, from the new ones'. */
  Position back(Position position);

  /** The old value of the variable is (new value + shift)/denominator. */
  record Shift(int variable, Polynomial shift, Polynomial denominator) implements Change {
    Position forward(Position position) {
      Polynomial image = denominator.multiply(Polynomial.variable(variable)).subtract(shift);
      return position.with(variable, position.value(image));
    }

    @Override
    public Position back(Position position) {
      BigComplex sum = position.value(Polynomial.variable(variable).add(shift));
      return position.with(variable, sum.divide(position.value(denominator)));
    }
  }

  /** A new variable, which is a simple root of the equation. */
  record Auxiliary(int variable, Polynomial equation) implements Change {
    @Override
    public Position back(Position position) {
      return new Position(position.values().subList(0, variable));
    }
  }
}
