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
 * Polynomials modulo the roots of unity that act on their non-zero variables, in monomial
 * coordinates of low degree. A polynomial with independent exponents becomes linear.
 *
 * @param degree the degree of the unramified cover of the quotient
 * @param images the polynomials on the quotient, in order
 */
public record TorusQuotient(BigInteger degree, List<Polynomial> images) {
  /** The quotient in these non-zero variables, or the polynomials themselves if they are as low. */
  public static TorusQuotient of(List<Polynomial> polynomials, List<Integer> torus) {
    List<long[]> differences = new ArrayList<>();
    for (Polynomial p : polynomials) {
      differences.addAll(offsets(p, torus));
    }
    LatticeBasis weights = new LatticeBasis(torus.size());
    int rank = weights.separate(differences);
    differences.addAll(Arrays.asList(weights.vectors()).subList(0, torus.size() - rank));
    Lattice lattice = Lattice.span(differences, torus.size());
    List<List<long[]>> exponents = new ArrayList<>();
    for (Polynomial p : polynomials) {
      exponents.add(offsets(p, torus).stream().map(lattice::coordinates).toList());
    }
    long[][] axes = shortAxes(exponents, torus.size());
    List<Polynomial> images = new ArrayList<>();
    long gain = 0;
    for (int i = 0; i < polynomials.size(); i++) {
      Polynomial p = polynomials.get(i);
      // A single term stays, since it may be what says that a variable is not 0.
      Polynomial image = p.size() <= 1 ? p : image(p, exponents.get(i), torus, axes);
      images.add(image);
      for (int v : torus) {
        gain += p.degree(v) - (long) image.degree(v);
      }
    }
    return gain > 0
        ? new TorusQuotient(lattice.index(), images)
        : new TorusQuotient(BigInteger.ONE, polynomials);
  }

  /** The quotient of a locus's polynomials. */
  static TorusQuotient of(Locus locus) {
    List<Integer> torus = new ArrayList<>();
    for (Polynomial p : locus.nonzeros()) {
      if (p.size() == 1) {
        torus.add(p.width() - 1);
      }
    }
    return of(locus.polynomials(), torus);
  }

  /** A partition of the quotient of the locus whose polynomials were given. */
  List<Locus> parts(Locus locus) {
    int zeros = locus.zeros().size();
    return images.equals(locus.polynomials())
        ? List.of(locus)
        : locus.partition(
            locus.variables(), images.subList(0, zeros), images.subList(zeros, images.size()));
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
