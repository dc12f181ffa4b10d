package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/**
 * Values in Q[t]/(modulus) for all variables of a goal, with the inverses of its nonzeros. Each
 * list of rationals is a polynomial in t, in ascending degree. A null modulus stands for t.
 */
public record Point(
    @Nullable List<BigFraction> modulus,
    List<List<BigFraction>> values,
    List<List<BigFraction>> inverses) {
  public Point {
    modulus = modulus == null ? null : List.copyOf(modulus);
    values = frozen(values);
    inverses = frozen(inverses);
  }

  private static List<List<BigFraction>> frozen(List<List<BigFraction>> lists) {
    List<List<BigFraction>> copies = new ArrayList<>();
    for (List<BigFraction> list : lists) {
      copies.add(List.copyOf(list));
    }
    return List.copyOf(copies);
  }

  /** The polynomials of a goal that need an inverse, in order. */
  public static List<Polynomial> nonzeros(Goal goal) {
    List<Polynomial> nonzeros = new ArrayList<>();
    for (int v = 0; v < goal.variables(); v++) {
      if (goal.conditions.unitVariables.get(v)) {
        nonzeros.add(Polynomial.variable(v));
      }
    }
    nonzeros.addAll(goal.conditions.nonzero());
    return nonzeros;
  }

  /** Checks that every root of the modulus gives a point of the goal's stratum. */
  void liesOn(Goal goal) {
    List<Polynomial> nonzeros = nonzeros(goal);
    int degree = modulus == null ? 1 : modulus.size() - 1;
    boolean monic = modulus == null || (degree >= 2 && modulus.get(degree).equals(BigFraction.ONE));
    require(monic, "witness.form", "the modulus is not monic of degree 2 or more");
    boolean counted = values.size() == goal.variables() && inverses.size() == nonzeros.size();
    require(counted, "witness.form", "the number of values or of inverses is wrong");
    List<List<BigFraction>> residues = new ArrayList<>(values);
    residues.addAll(inverses);
    for (List<BigFraction> residue : residues) {
      boolean trimmed = residue.isEmpty() || !residue.get(residue.size() - 1).isZero();
      require(trimmed && residue.size() <= degree, "witness.form", "a value is not reduced");
    }
    for (int v = 0; v < values.size(); v++) {
      boolean zero = !goal.conditions.zeroVariables.get(v) || values.get(v).isEmpty();
      require(zero, "witness.zero", "a variable of Z is not 0");
    }
    for (Polynomial zero : goal.conditions.zero()) {
      require(evaluate(zero).isEmpty(), "witness.zero", "a zero does not vanish");
    }
    for (Polynomial equation : goal.equations) {
      require(evaluate(equation).isEmpty(), "witness.zero", "an equation does not vanish");
    }
    for (int i = 0; i < nonzeros.size(); i++) {
      List<BigFraction> product = multiply(evaluate(nonzeros.get(i)), inverses.get(i));
      require(product.equals(List.of(BigFraction.ONE)), "witness.nonzero", "an inverse is wrong");
    }
  }

  /** The reduced value of a polynomial, which is empty for 0. */
  public List<BigFraction> evaluate(Polynomial p) {
    BitSet zeros = new BitSet();
    for (int v = 0; v < values.size(); v++) {
      zeros.set(v, values.get(v).isEmpty());
    }
    Polynomial rest = p.restrict(zeros);
    List<BigFraction> sum = new ArrayList<>();
    for (int term = 0; term < rest.size(); term++) {
      List<BigFraction> product = List.of(new BigFraction(rest.coefficient(term)));
      for (int v = 0; v < rest.width(); v++) {
        List<BigFraction> square = values.get(v);
        for (int power = rest.exponent(term, v); power > 0; power /= 2) {
          product = power % 2 == 1 ? multiply(product, square) : product;
          square = power > 1 ? multiply(square, square) : square;
        }
      }
      addMultiple(sum, product, BigFraction.ONE, 0);
    }
    return reduce(sum);
  }

  public List<BigFraction> multiply(List<BigFraction> a, List<BigFraction> b) {
    List<BigFraction> product = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      addMultiple(product, b, a.get(i), i);
    }
    return reduce(product);
  }

  private List<BigFraction> reduce(List<BigFraction> p) {
    List<BigFraction> monic =
        modulus == null ? List.of(BigFraction.ZERO, BigFraction.ONE) : modulus;
    for (int top = p.size() - 1; top >= 0; top--) {
      if (top >= monic.size() - 1) {
        addMultiple(p, monic, p.get(top).negate(), top - monic.size() + 1);
      } else if (!p.get(top).isZero()) {
        break;
      }
      p.remove(top);
    }
    return p;
  }

  private static void addMultiple(
      List<BigFraction> sum, List<BigFraction> p, BigFraction factor, int shift) {
    long words =
        1L + (factor.getNumerator().bitLength() + factor.getDenominator().bitLength()) / 64;
    Meter.charge(4 * words * words * p.size());
    while (sum.size() < shift + p.size()) {
      sum.add(BigFraction.ZERO);
    }
    for (int i = 0; i < p.size(); i++) {
      sum.set(shift + i, sum.get(shift + i).add(p.get(i).multiply(factor)));
    }
  }
}
