package rescert.resolver.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import rescert.kernel.algebra.Meter;
import rescert.kernel.algebra.Polynomial;

/** Small questions about polynomials that the kernel has no need to ask. */
public final class Polynomials {
  /** A total order that puts simple polynomials first. */
  public static final Comparator<Polynomial> SIMPLEST = Polynomials::compare;

  private Polynomials() {}

  private static int compare(Polynomial a, Polynomial b) {
    int order = Integer.compare(a.size(), b.size());
    order = order != 0 ? order : Long.compare(totalDegree(a), totalDegree(b));
    int width = Math.max(a.width(), b.width());
    for (int i = 0; order == 0 && i < a.size(); i++) {
      order = Arrays.compare(a.exponents(i, width), b.exponents(i, width));
      order = order != 0 ? order : a.coefficient(i).compareTo(b.coefficient(i));
    }
    return order;
  }

  public static Polynomial constant(long value) {
    return Polynomial.constant(BigInteger.valueOf(value));
  }

  public static long totalDegree(Polynomial p) {
    long most = 0;
    for (int i = 0; i < p.size(); i++) {
      long degree = 0;
      for (int v = 0; v < p.width(); v++) {
        degree += p.exponent(i, v);
      }
      most = Math.max(most, degree);
    }
    return most;
  }

  /** The variables that occur. */
  public static BitSet variables(Collection<Polynomial> polynomials) {
    BitSet variables = new BitSet();
    for (Polynomial p : polynomials) {
      for (int v = 0; v < p.width(); v++) {
        for (int i = 0; i < p.size() && !variables.get(v); i++) {
          variables.set(v, p.exponent(i, v) > 0);
        }
      }
    }
    return variables;
  }

  /** The coefficient of one power of a variable. */
  public static Polynomial coefficient(Polynomial p, int variable, int power) {
    BitSet terms = new BitSet();
    for (int i = 0; i < p.size(); i++) {
      if (p.exponent(i, variable) == power) {
        terms.set(i);
      }
    }
    return lower(p.select(terms), variable, power);
  }

  /** The coefficient of the highest power of a variable. */
  public static Polynomial initial(Polynomial p, int variable) {
    return coefficient(p, variable, p.degree(variable));
  }

  /** Divides exactly by a power of a variable; a negative power multiplies. */
  public static Polynomial lower(Polynomial p, int variable, int power) {
    int[] exponent = new int[variable + 1];
    exponent[variable] = -power;
    return power == 0 ? p : p.shift(exponent);
  }

  /** One term of a polynomial. */
  public static Polynomial term(Polynomial p, int index) {
    return Polynomial.term(p.coefficient(index), p.exponents(index, p.width()));
  }

  /** The greatest term that divides all of these polynomials, not all of which are 0. */
  public static Polynomial commonTerm(List<Polynomial> polynomials) {
    int width = Integer.MAX_VALUE;
    for (Polynomial p : polynomials) {
      width = p.isZero() ? width : Math.min(width, p.width());
    }
    int[] exponent = new int[width];
    Arrays.fill(exponent, Integer.MAX_VALUE);
    BigInteger content = BigInteger.ZERO;
    for (Polynomial p : polynomials) {
      for (int v = 0; v < width && !p.isZero(); v++) {
        exponent[v] = Math.min(exponent[v], p.order(v));
      }
      for (int i = 0; i < p.size() && !content.equals(BigInteger.ONE); i++) {
        content = content.gcd(p.coefficient(i));
      }
    }
    return Polynomial.term(content, exponent);
  }

  /** The subsets of one size, as lists that may be changed. */
  public static List<List<Integer>> subsets(List<Integer> from, int size) {
    List<List<Integer>> found = new ArrayList<>();
    if (size == 0) {
      found.add(new ArrayList<>());
    }
    for (int i = 0; size > 0 && i + size <= from.size(); i++) {
      for (List<Integer> rest : subsets(from.subList(i + 1, from.size()), size - 1)) {
        Meter.charge(1);
        rest.add(0, from.get(i));
        found.add(rest);
      }
    }
    return found;
  }

  /** The members of a set, in ascending order. */
  public static List<Integer> list(BitSet set) {
    List<Integer> list = new ArrayList<>();
    for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      list.add(v);
    }
    return list;
  }
}
