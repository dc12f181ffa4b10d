package rescert.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import rescert.kernel.algebra.Matrix;
import rescert.kernel.algebra.Polynomial;

/**
 * A goal's levels: one grading, as a row, and one height for each. {@code pending} is the case of
 * the next fan, and {@code oldHeight} is 0 unless that case replaces a level.
 */
public record Stack(Matrix gradings, List<Long> heights, Case pending, long oldHeight) {
  /** The paper's kinds of branch point, and the start of its strategy. */
  public enum Case {
    START,
    REGULAR,
    REVIVED,
    IRREGULAR,
    INCONSISTENT;

    /** The name in traces. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final Stack EMPTY = new Stack(Matrix.of(new long[0][]), List.of(), Case.START, 0);

  public Stack {
    heights = List.copyOf(heights);
  }

  public int depth() {
    return heights.size();
  }

  /** The weights of one term under the first gradings. */
  public long[] weights(Polynomial p, int term, int depth) {
    long[] weights = new long[depth];
    for (int level = 0; level < depth; level++) {
      for (int v = 0; v < p.width(); v++) {
        long weight = Math.multiplyExact(gradings.get(level, v), p.exponent(term, v));
        weights[level] = Math.addExact(weights[level], weight);
      }
    }
    return weights;
  }

  /** The homogeneous parts for the first gradings, by ascending weights. */
  public List<Polynomial> pieces(Polynomial p, int depth) {
    if (depth == 0) {
      return p.isZero() ? List.of() : List.of(p);
    }
    Map<long[], BitSet> groups = new TreeMap<>(Arrays::compare);
    for (int i = 0; i < p.size(); i++) {
      groups.computeIfAbsent(weights(p, i, depth), key -> new BitSet()).set(i);
    }
    List<Polynomial> pieces = new ArrayList<>();
    for (BitSet group : groups.values()) {
      pieces.add(p.select(group));
    }
    return pieces;
  }

  public boolean isHomogeneous(Polynomial p) {
    return pieces(p, depth()).size() <= 1;
  }

  /** The rank of the weights of these variables under the first gradings. */
  public int rank(BitSet variables, int depth) {
    long[][] rows = rows(depth, 0);
    for (long[] row : rows) {
      for (int v = 0; v < row.length; v++) {
        row[v] = variables.get(v) ? row[v] : 0;
      }
    }
    return Matrix.rank(rows);
  }

  /** Adds to the weights of a variable, which may be the next new one. */
  Stack raise(int variable, long[] weights) {
    long[][] rows = gradings.toArray();
    for (int level = 0; level < rows.length; level++) {
      rows[level] = Arrays.copyOf(rows[level], Math.max(rows[level].length, variable + 1));
      rows[level][variable] = Math.addExact(rows[level][variable], weights[level]);
    }
    return new Stack(Matrix.of(rows), heights, pending, oldHeight);
  }

  /** The gradings of the first levels, followed by zero rows up to the given count. */
  long[][] rows(int count, int variables) {
    long[][] rows = new long[count][variables];
    for (int level = 0; level < Math.min(count, depth()); level++) {
      rows[level] = gradings.row(level);
    }
    return rows;
  }
}
