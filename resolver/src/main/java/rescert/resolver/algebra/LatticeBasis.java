package rescert.resolver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Meter;

/** A basis of the integer lattice, changed in place by unimodular steps only. */
public final class LatticeBasis {
  private final long[][] vectors;

  /** The vectors before this index are orthogonal to all forms given so far. */
  private int kernel;

  public LatticeBasis(int dimension) {
    vectors = new long[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      vectors[i][i] = 1;
    }
    kernel = dimension;
  }

  public long[][] vectors() {
    return Matrix.of(vectors).toArray();
  }

  /** Makes the first vectors a basis of the forms' kernel, and returns how much that shrank. */
  public int separate(List<long[]> forms) {
    int before = kernel;
    long[] values = new long[vectors.length];
    for (long[] form : forms) {
      for (int i = 0; i < kernel; i++) {
        values[i] = Matrix.dot(form, vectors[i]);
      }
      for (int pivot = smallest(values); pivot >= 0; pivot = smallest(values)) {
        boolean alone = true;
        for (int i = 0; i < kernel; i++) {
          if (i != pivot && values[i] != 0) {
            long quotient = values[i] / values[pivot];
            subtract(i, pivot, quotient);
            values[i] -= quotient * values[pivot];
            alone &= values[i] == 0;
          }
        }
        if (alone) {
          swap(pivot, --kernel);
          break;
        }
      }
    }
    return before - kernel;
  }

  private int smallest(long[] values) {
    int best = -1;
    for (int i = 0; i < kernel; i++) {
      if (values[i] != 0 && (best < 0 || Math.abs(values[i]) < Math.abs(values[best]))) {
        best = i;
      }
    }
    return best;
  }

  /**
   * LLL reduction for the form plus a small multiple of the standard one. Vectors swap only within
   * the blocks that end at the given indices, so each initial run of blocks keeps its span.
   * Rounding errors can only make the basis less short.
   */
  public void reduce(double[][] form, int[] ends, double standard) {
    int n = vectors.length;
    double[][] mu = new double[n][n];
    double[] norms = new double[n];
    for (int i = 0, steps = 0; i < n && steps < 60 * n * n; steps++) {
      Meter.charge(1 + n / 2);
      orthogonalise(i, form, standard, mu, norms);
      boolean changed = false;
      for (int j = i - 1; j >= 0; j--) {
        long quotient = Math.abs(mu[i][j]) > 0.501 ? Math.round(mu[i][j]) : 0;
        if (quotient != 0) {
          changed = true;
          subtract(i, j, quotient);
          for (int l = 0; l < j; l++) {
            mu[i][l] -= quotient * mu[j][l];
          }
        }
      }
      if (changed) {
        orthogonalise(i, form, standard, mu, norms);
      }
      boolean inside = i > 0 && Arrays.binarySearch(ends, i) < 0;
      if (inside && norms[i] < (0.99 - mu[i][i - 1] * mu[i][i - 1]) * norms[i - 1]) {
        swap(i, --i);
      } else {
        i++;
      }
    }
  }

  private void orthogonalise(
      int i, double[][] form, double standard, double[][] mu, double[] norms) {
    double[] image = new double[vectors.length];
    for (int a = 0; a < image.length; a++) {
      image[a] = standard * vectors[i][a];
      for (int b = 0; b < image.length; b++) {
        image[a] += form[a][b] * vectors[i][b];
      }
    }
    for (int j = 0; j <= i; j++) {
      double product = 0;
      for (int a = 0; a < image.length; a++) {
        product += image[a] * vectors[j][a];
      }
      for (int l = 0; l < j; l++) {
        product -= mu[i][l] * mu[j][l] * norms[l];
      }
      if (j < i) {
        mu[i][j] = product / norms[j];
      } else {
        norms[i] = Math.max(product, standard);
      }
    }
  }

  private void subtract(int target, int source, long times) {
    for (int a = 0; a < vectors.length; a++) {
      long step = Math.multiplyExact(times, vectors[source][a]);
      vectors[target][a] = Math.subtractExact(vectors[target][a], step);
    }
  }

  private void swap(int i, int j) {
    long[] kept = vectors[i];
    vectors[i] = vectors[j];
    vectors[j] = kept;
  }

  /** Each point less the first. */
  public static List<long[]> differences(List<long[]> points) {
    List<long[]> differences = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      long[] difference = points.get(i).clone();
      for (int a = 0; a < difference.length; a++) {
        difference[a] -= points.get(0)[a];
      }
      differences.add(difference);
    }
    return differences;
  }

  /** The covariance of some points: the form that tells how far a vector spreads them. */
  public static double[][] spread(List<long[]> points, int dimension) {
    double[] mean = new double[dimension];
    for (long[] point : points) {
      for (int a = 0; a < dimension; a++) {
        mean[a] += (double) point[a] / points.size();
      }
    }
    double[][] form = new double[dimension][dimension];
    for (long[] point : points) {
      for (int a = 0; a < dimension; a++) {
        for (int b = 0; b < dimension; b++) {
          form[a][b] += (point[a] - mean[a]) * (point[b] - mean[b]) / points.size();
        }
      }
    }
    return form;
  }
}
