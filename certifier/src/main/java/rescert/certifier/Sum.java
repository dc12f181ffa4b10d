package rescert.certifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A sum of products of polynomials, whose terms are collected in a hash table. */
final class Sum {
  /** A monomial whose coefficient is small + large; the long takes whatever fits. */
  private static final class Cell {
    long[] exponents = {};
    long hash;
    long small;
    BigInteger large = BigInteger.ZERO;
    @Nullable Cell next;
  }

  private final List<Cell> cells = new ArrayList<>();
  private @Nullable Cell[] table = new Cell[16];

  /** The limit on terms is there to bound memory, so a long term counts as several. */
  private double termSize = 1;

  /** This hash is linear, so a product's is the sum of its factors'. */
  static long hash(long[] exponents) {
    long hash = 0;
    for (int v = exponents.length - 1; v >= 0; v--) {
      hash = (hash + exponents[v]) * 0xd1342543de82ef95L;
    }
    return hash;
  }

  static int scatter(long hash) {
    return (int) (((hash ^ (hash >>> 29)) * 0x9e3779b97f4a7c15L) >>> 32);
  }

  /** Returns the operations that a product takes. */
  static double cost(Polynomial p, Polynomial q) {
    double a = bits(p);
    double b = bits(q);
    double arithmetic = a + b < 63 ? 0 : 4 + (64 + a) * (64 + b) / 8192;
    return (1 + Math.max(p.width(), q.width()) / 8.0 + arithmetic) * p.size() * q.size();
  }

  private static int bits(Polynomial p) {
    int bits = 0;
    for (Term term : p.terms()) {
      bits = Math.max(bits, term.coefficient().bitLength());
    }
    return bits;
  }

  /** Adds p·q. */
  Sum add(Polynomial p, Polynomial q) {
    if (p.size() > q.size()) {
      return add(q, p);
    }
    double cost = cost(p, q);
    double bits = (double) bits(p) + bits(q);
    Budget.expect(cost);
    Integers.checkBits(bits);
    termSize = Math.max(termSize, (Math.max(p.width(), q.width()) + bits / 64) / 16);
    Term[] right = q.terms().toArray(new Term[0]);
    long[] hashes = Lists.longs(right.length, t -> hash(right[t].exponents()));
    long[] values = Lists.longs(right.length, t -> right[t].coefficient().longValue());
    for (Term left : p.terms()) {
      Budget.spend(cost / p.size());
      long hash = hash(left.exponents());
      long value = left.coefficient().longValue();
      int room = 63 - left.coefficient().bitLength();
      for (int t = 0; t < right.length; t++) {
        Cell cell = find(hash + hashes[t], left, right[t]);
        // Two numbers of size at most 2^62, one of them less, add up within a long.
        if ((bits < 63 || right[t].coefficient().bitLength() < room)
            && Math.abs(cell.small) < 1L << 62) {
          cell.small += value * values[t];
        } else {
          cell.large = cell.large.add(left.coefficient().multiply(right[t].coefficient()));
        }
      }
    }
    return this;
  }

  /** Returns the cell of the monomial of a·b, and makes it if it is new. */
  private Cell find(long hash, Term a, Term b) {
    int width = Math.max(a.exponents().length, b.exponents().length);
    int passed = 0;
    for (Cell cell = table[slot(hash)]; cell != null; cell = cell.next) {
      boolean same = cell.hash == hash && cell.exponents.length == width;
      for (int v = 0; same && v < width; v++) {
        same = cell.exponents[v] == a.exponent(v) + b.exponent(v);
      }
      if (same) {
        return cell;
      } else if (++passed % 8 == 0) {
        // Collisions are paid for, since a trace could be made of nothing else.
        Budget.spend(8.0 + width);
      }
    }
    Cell cell = new Cell();
    cell.exponents = Lists.longs(width, v -> Math.addExact(a.exponent(v), b.exponent(v)));
    cell.hash = hash;
    cells.add(cell);
    link(cell);
    Budget.check(Limit.TERMS, cells.size() * termSize);
    Budget.spend(10 * termSize);
    if (2 * cells.size() > table.length) {
      table = new Cell[4 * table.length];
      cells.forEach(this::link);
    }
    return cell;
  }

  private int slot(long hash) {
    return scatter(hash) & (table.length - 1);
  }

  private void link(Cell cell) {
    cell.next = table[slot(cell.hash)];
    table[slot(cell.hash)] = cell;
  }

  Polynomial value() {
    List<Term> terms =
        Lists.map(cells, c -> new Term(c.large.add(BigInteger.valueOf(c.small)), c.exponents));
    return new Polynomial(terms).filter(term -> term.coefficient().signum() != 0);
  }
}
