package rescert.invariants.constructible;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.algebra.Meter;

/** A subgroup of finite index in Z^n, by its Hermite normal form. */
public final class Lattice {
  /** Upper triangular, with a positive diagonal. */
  private final List<BigInteger[]> rows;

  private final BigInteger index;

  private Lattice(List<BigInteger[]> rows) {
    this.rows = rows;
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < rows.size(); i++) {
      product = product.multiply(rows.get(i)[i]);
    }
    index = product;
  }

  /** The span of vectors with n entries, which have rank n. */
  public static Lattice span(List<long[]> generators, int n) {
    List<BigInteger[]> rest = new ArrayList<>();
    for (long[] generator : generators) {
      rest.add(wide(generator));
    }
    List<BigInteger[]> rows = new ArrayList<>();
    for (int column = 0; column < n; column++) {
      Meter.charge(1 + (long) rest.size() * n);
      BigInteger[] pivot = wide(new long[n]);
      for (int i = 0; i < rest.size(); i++) {
        BigInteger[] other = rest.get(i);
        while (other[column].signum() != 0) {
          BigInteger[] smaller = less(pivot, pivot[column].divide(other[column]), other);
          pivot = other;
          other = smaller;
        }
        rest.set(i, other);
      }
      pivot = pivot[column].signum() < 0 ? less(pivot, BigInteger.TWO, pivot) : pivot;
      for (int i = 0; i < column; i++) {
        rows.set(i, less(rows.get(i), rows.get(i)[column].divide(pivot[column]), pivot));
      }
      rows.add(pivot);
    }
    return new Lattice(rows);
  }

  /** The unit vector with n entries. */
  public static long[] unit(int position, int n) {
    long[] unit = new long[n];
    unit[position] = 1;
    return unit;
  }

  /** A new list of new vectors. */
  public List<long[]> basis() {
    List<long[]> basis = new ArrayList<>();
    for (BigInteger[] row : rows) {
      basis.add(Arrays.stream(row).mapToLong(BigInteger::longValueExact).toArray());
    }
    return basis;
  }

  public int rank() {
    return rows.size();
  }

  public BigInteger index() {
    return index;
  }

  /** The least positive k such that k times the vector is in the lattice. */
  public BigInteger order(long[] vector) {
    BigInteger order = BigInteger.ONE;
    BigInteger[] rest = wide(vector);
    for (int i = 0; i < rows.size(); i++) {
      BigInteger diagonal = rows.get(i)[i];
      BigInteger missing = diagonal.divide(diagonal.gcd(rest[i]));
      order = order.multiply(missing);
      for (int j = i; j < rest.length; j++) {
        rest[j] = rest[j].multiply(missing);
      }
      rest = less(rest, rest[i].divide(diagonal), rows.get(i));
    }
    return order;
  }

  /** The coefficients in the basis of a vector of the lattice. */
  long[] coordinates(long[] vector) {
    long[] coordinates = new long[vector.length];
    BigInteger[] rest = wide(vector);
    for (int i = 0; i < rows.size(); i++) {
      BigInteger coefficient = rest[i].divide(rows.get(i)[i]);
      coordinates[i] = coefficient.longValueExact();
      rest = less(rest, coefficient, rows.get(i));
    }
    return coordinates;
  }

  private static BigInteger[] wide(long[] vector) {
    BigInteger[] wide = new BigInteger[vector.length];
    Arrays.setAll(wide, j -> BigInteger.valueOf(vector[j]));
    return wide;
  }

  private static BigInteger[] less(BigInteger[] a, BigInteger times, BigInteger[] b) {
    BigInteger[] difference = a.clone();
    for (int j = 0; times.signum() != 0 && j < a.length; j++) {
      difference[j] = a[j].subtract(times.multiply(b[j]));
    }
    return difference;
  }
}
