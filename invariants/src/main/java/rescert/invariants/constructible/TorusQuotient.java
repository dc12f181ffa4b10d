package rescert.invariants.constructible;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.Face;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;
import rescert.resolver.algebra.LatticeBasis;
import rescert.resolver.algebra.Polynomials;

/**
 * A locus modulo the roots of unity that act on its non-zero variables, in monomial coordinates of
 * low degree. It turns a polynomial with independent exponents into a linear one.
 *
 * @param degree the degree of the unramified cover of the quotient by the locus
 * @param parts a partition of the quotient
 */
record TorusQuotient(BigInteger degree, List<Locus> parts) {
  /** The quotient of a locus on which no torus acts, or the locus itself if that is as simple. */
  static TorusQuotient of(Locus locus) {
    List<Integer> torus = new ArrayList<>();
    for (Polynomial p : locus.nonzeros()) {
      if (p.size() == 1) {
        torus.add(p.width() - 1);
      }
    }
    List<Polynomial> old = locus.polynomials();
    List<long[]> differences = new ArrayList<>();
    for (Polynomial p : old) {
      differences.addAll(offsets(p, torus));
    }
    Lattice lattice = Lattice.span(differences, torus.size());
    List<List<long[]>> exponents = new ArrayList<>();
    for (Polynomial p : old) {
      exponents.add(offsets(p, torus).stream().map(lattice::coordinates).toList());
    }
    long[][] axes = shortAxes(exponents, torus.size());
    List<Polynomial> images = new ArrayList<>();
    long gain = 0;
    for (int i = 0; i < old.size(); i++) {
      Polynomial p = old.get(i);
      Polynomial image = p.size() == 1 ? p : image(p, exponents.get(i), torus, axes);
      images.add(image);
      for (int v : torus) {
        gain += p.degree(v) - (long) image.degree(v);
      }
    }
    if (gain <= 0) {
      return new TorusQuotient(BigInteger.ONE, List.of(locus));
    }
    int zeros = locus.zeros().size();
    return new TorusQuotient(
        lattice.index(),
        locus.partition(
            locus.variables(), images.subList(0, zeros), images.subList(zeros, images.size())));
  }

  /** A variable that some one-parameter group of symmetries moves, or −1. */
  static int movedVariable(Locus locus) {
    List<Integer> variables = Polynomials.list(locus.variables());
    LatticeBasis weights = new LatticeBasis(variables.size());
    int rank = 0;
    for (Polynomial p : locus.polynomials()) {
      rank += weights.separate(offsets(p, variables));
    }
    long[] first = weights.vectors()[0];
    for (int j = 0; rank < first.length && j < first.length; j++) {
      if (first[j] != 0) {
        return variables.get(j);
      }
    }
    return -1;
  }

  /** Each term's exponent in these variables, less that of the first term. */
  private static List<long[]> offsets(Polynomial p, List<Integer> variables) {
    long[] first = Face.exponent(p, 0, variables);
    List<long[]> offsets = new ArrayList<>();
    for (int term = 0; term < p.size(); term++) {
      long[] exponent = Face.exponent(p, term, variables);
      Arrays.setAll(exponent, j -> exponent[j] - first[j]);
      offsets.add(exponent);
    }
    return offsets;
  }

  private static long[][] shortAxes(List<List<long[]>> exponents, int dimension) {
    double[][] form = new double[dimension][dimension];
    for (List<long[]> points : exponents) {
      double[][] spread = LatticeBasis.spread(points, dimension);
      for (int a = 0; a < dimension; a++) {
        for (int b = 0; b < dimension; b++) {
          form[a][b] += spread[a][b];
        }
      }
    }
    LatticeBasis basis = new LatticeBasis(dimension);
    basis.reduce(form, new int[] {dimension}, 1e-9);
    return basis.vectors();
  }

  private static Polynomial image(
      Polynomial p, List<long[]> exponents, List<Integer> torus, long[][] axes) {
    long[] least = new long[axes.length];
    for (long[] exponent : exponents) {
      Arrays.setAll(least, j -> Math.min(least[j], Matrix.dot(axes[j], exponent)));
    }
    int width = Math.max(p.width(), torus.stream().mapToInt(v -> v + 1).max().orElse(0));
    Terms terms = new Terms(width, p.size());
    for (int term = 0; term < p.size(); term++) {
      int[] exponent = p.exponents(term, width);
      for (int j = 0; j < axes.length; j++) {
        long power = Matrix.dot(axes[j], exponents.get(term)) - least[j];
        exponent[torus.get(j)] = Math.toIntExact(power);
      }
      terms.add(p.coefficient(term), exponent);
    }
    return terms.sum();
  }
}
