package rescert.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rescert.kernel.algebra.Polynomial;

/** What is zero and what is not on a goal's stratum, apart from its equations. Always tidy. */
public final class Conditions {
  final BitSet zeroVariables;
  final BitSet unitVariables;
  private final List<Polynomial> zero;
  private final List<Polynomial> nonzero;

  Conditions(BitSet zeros, BitSet units, List<Polynomial> zero, List<Polynomial> nonzero) {
    this.zeroVariables = zeros;
    this.unitVariables = units;
    this.zero = List.copyOf(zero);
    this.nonzero = List.copyOf(nonzero);
  }

  /** A copy of the set Z. */
  public BitSet zeroVariables() {
    return (BitSet) zeroVariables.clone();
  }

  /** A copy of the set U. */
  public BitSet unitVariables() {
    return (BitSet) unitVariables.clone();
  }

  public List<Polynomial> zero() {
    return zero;
  }

  public List<Polynomial> nonzero() {
    return nonzero;
  }

  /** Divides by constants and by the variables of U. */
  public Polynomial strip(Polynomial p) {
    int[] divisor = new int[p.width()];
    boolean divisible = false;
    for (int v = 0; v < divisor.length; v++) {
      divisor[v] = unitVariables.get(v) ? -p.order(v) : 0;
      divisible |= divisor[v] < 0;
    }
    return (divisible ? p.shift(divisor) : p).normal();
  }

  /** Sets the variables of Z to 0, and strips. */
  public Polynomial settle(Polynomial p) {
    return strip(p.restrict(zeroVariables));
  }

  public boolean plainlyUnit(Polynomial p) {
    Polynomial settled = settle(p);
    return settled.equals(Polynomial.ONE) || nonzero.contains(settled);
  }

  Conditions add(Polynomial p, boolean asZero) {
    List<Polynomial> list = new ArrayList<>(asZero ? zero : nonzero);
    Polynomial settled = settle(p);
    if (list.contains(settled) || settled.equals(asZero ? Polynomial.ZERO : Polynomial.ONE)) {
      return this;
    }
    list.add(settled);
    Conditions added =
        new Conditions(zeroVariables, unitVariables, asZero ? list : zero, asZero ? nonzero : list);
    return isVariable(settled) ? added.tidy() : added;
  }

  /** The conditions after the variable is replaced by numerator/denominator. */
  Conditions substitute(int variable, Polynomial numerator, Polynomial denominator) {
    List<Polynomial> zeros = new ArrayList<>();
    List<Polynomial> nonzeros = new ArrayList<>();
    for (Polynomial p : zero) {
      zeros.add(p.substitute(variable, numerator, denominator));
    }
    for (Polynomial p : nonzero) {
      nonzeros.add(p.substitute(variable, numerator, denominator));
    }
    if (zeroVariables.get(variable)) {
      zeros.add(numerator);
    }
    if (unitVariables.get(variable)) {
      nonzeros.add(numerator);
    }
    nonzeros.add(denominator);
    Conditions image = new Conditions(zeroVariables(), unitVariables(), zeros, nonzeros);
    image.zeroVariables.clear(variable);
    image.unitVariables.clear(variable);
    return image.tidy();
  }

  /** Moves local coordinates, which no entry of the lists holds, from Z to U. */
  Conditions release(List<Integer> variables) {
    Conditions released = new Conditions(zeroVariables(), unitVariables(), zero, nonzero);
    for (int v : variables) {
      released.zeroVariables.clear(v);
      released.unitVariables.set(v);
    }
    return released;
  }

  private Conditions tidy() {
    Conditions tidy =
        new Conditions(
            zeroVariables(),
            unitVariables(),
            settleAll(zero, Polynomial.ZERO),
            settleAll(nonzero, Polynomial.ONE));
    // A variable that joins its set settles to 0 or 1, so the next round deletes its entry.
    return promote(tidy.zero, tidy.zeroVariables) || promote(tidy.nonzero, tidy.unitVariables)
        ? tidy.tidy()
        : tidy;
  }

  private List<Polynomial> settleAll(List<Polynomial> entries, Polynomial trivial) {
    Set<Polynomial> settled = new LinkedHashSet<>();
    for (Polynomial p : entries) {
      settled.add(settle(p));
    }
    settled.remove(trivial);
    return List.copyOf(settled);
  }

  private static boolean promote(List<Polynomial> entries, BitSet variables) {
    for (Polynomial p : entries) {
      if (isVariable(p)) {
        variables.set(p.width() - 1);
        return true;
      }
    }
    return false;
  }

  private static boolean isVariable(Polynomial p) {
    return p.size() == 1 && !p.isConstant() && p.equals(Polynomial.variable(p.width() - 1));
  }
}
