package rescert.partition.numeric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import rescert.kernel.algebra.Polynomial;

/** A value for each variable of a goal, at which polynomials are evaluated. Not for two threads. */
public final class Position {
  private final List<BigComplex> values;
  private final double[] logs;
  private final Map<Long, BigComplex> powers = new HashMap<>();

  public Position(List<BigComplex> values) {
    this.values = List.copyOf(values);
    logs = values.stream().mapToDouble(BigComplex::log).toArray();
  }

  public List<BigComplex> values() {
    return values;
  }

  public BigComplex get(int variable) {
    return values.get(variable);
  }

  /** The logarithm of a variable's modulus. */
  public double log(int variable) {
    return logs[variable];
  }

  public Precision precision() {
    return values.get(0).precision();
  }

  /** With one value replaced, or appended if the variable is the next new one. */
  public Position with(int variable, BigComplex value) {
    List<BigComplex> changed = new ArrayList<>(values);
    if (variable == values.size()) {
      changed.add(value);
    } else {
      changed.set(variable, value);
    }
    return new Position(changed);
  }

  /** With the same value for all these variables. */
  public Position with(BitSet variables, BigComplex value) {
    List<BigComplex> changed = new ArrayList<>(values);
    variables.stream().forEach(variable -> changed.set(variable, value));
    return new Position(changed);
  }

  /** The value of a polynomial. It is exactly 0 where the terms cancel to half of the digits. */
  public BigComplex value(Polynomial p) {
    BigComplex sum = sum(p);
    return sum.log() < logScale(p) + precision().logNoise() ? precision().getZero() : sum;
  }

  /** The value with all its digits, noisy or not. */
  BigComplex sum(Polynomial p) {
    BigComplex sum = precision().getZero();
    for (int term = 0; term < p.size(); term++) {
      BigComplex product = precision().of(p.coefficient(term));
      for (int v = 0; v < p.width() && !product.isZero(); v++) {
        int exponent = p.exponent(term, v);
        product = exponent == 0 ? product : product.multiply(power(v, exponent));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private BigComplex power(int variable, int exponent) {
    return powers.computeIfAbsent(
        (long) variable << 32 | exponent, key -> values.get(variable).pow(exponent));
  }

  /** The logarithm of the Euclidean length of the list of a polynomial's terms. */
  public double logScale(Polynomial p) {
    double[] terms = new double[p.size()];
    for (int term = 0; term < terms.length; term++) {
      terms[term] = Logarithms.ofTerm(p, term, logs);
    }
    return Logarithms.length(terms);
  }

  /** The Jacobian determinant of as many polynomials as variables. */
  public BigComplex minor(List<Polynomial> rows, List<Integer> variables) {
    return rows.isEmpty()
        ? precision().getOne()
        : decompose(jacobian(rows, variables)).getDeterminant();
  }

  FieldMatrix<BigComplex> jacobian(List<Polynomial> rows, List<Integer> variables) {
    FieldMatrix<BigComplex> matrix =
        new Array2DRowFieldMatrix<>(precision(), rows.size(), variables.size());
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < variables.size(); j++) {
        matrix.setEntry(i, j, value(rows.get(i).derivative(variables.get(j))));
      }
    }
    return matrix;
  }

  /** The default pivoting looks at doubles, in which these numbers may underflow. */
  static FieldLUDecomposition<BigComplex> decompose(FieldMatrix<BigComplex> matrix) {
    return new FieldLUDecomposition<>(matrix, BigComplex::isZero, false);
  }
}
