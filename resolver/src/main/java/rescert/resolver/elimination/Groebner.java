package rescert.resolver.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Polynomial;
import rescert.kernel.algebra.Terms;
import rescert.resolver.algebra.Polynomials;

/**
 * Buchberger's algorithm in the graded reverse order, logging each reduction. It only simplifies an
 * overdetermined system ahead of the triangular decomposition, so it may stop early.
 */
final class Groebner {
  private static final long MOST_WORK = 4_000_000;

  /**
   * A fact with its terms recoded as partial sums of exponents, the whole degree first. The
   * kernel's lexicographic order on those is the graded reverse order, and products stay products.
   */
  private final class Element {
    final Fact fact;
    final Polynomial coded;
    final int[] lead;
    boolean replaced;

    Element(Fact fact) {
      this.fact = fact;
      coded = encode(fact.polynomial);
      lead = exponent(coded, 0);
    }
  }

  /** A critical pair, and the least common multiple of its leading terms in coded form. */
  private static final class Overlap {
    final Element first;
    final Element second;
    final int[] multiple;
    final int[] coded;

    Overlap(Element first, Element second, int[] multiple, int[] coded) {
      this.first = first;
      this.second = second;
      this.multiple = multiple;
      this.coded = coded;
    }
  }

  /** The running sum is multiplied by {@code scale}, then gains {@code term} times the element. */
  private record Move(BigInteger scale, Polynomial term, Element element) {}

  private final Branch branch;
  private final int[] variables;
  private final List<Element> basis = new ArrayList<>();
  private final List<Element> queue = new ArrayList<>();
  private final List<Overlap> overlaps = new ArrayList<>();
  private long work;

  private Groebner(Branch branch, int[] variables) {
    this.branch = branch;
    this.variables = variables;
  }

  /** Facts with the same solutions, or null if the work runs out or they are no better. */
  static @Nullable List<Fact> simplify(Branch branch, List<Fact> facts) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (Fact fact : facts) {
      polynomials.add(fact.polynomial);
    }
    BitSet used = Polynomials.variables(polynomials);
    int[] variables = new int[used.cardinality()];
    int count = 0;
    for (int v : branch.chain.order) {
      if (used.get(v)) {
        variables[count++] = v;
      }
    }
    return new Groebner(branch, variables).run(facts);
  }

  private @Nullable List<Fact> run(List<Fact> facts) {
    for (Fact fact : facts) {
      if (!fact.polynomial.isZero()) {
        queue.add(new Element(fact));
      }
    }
    while (!queue.isEmpty() || !overlaps.isEmpty()) {
      List<Move> moves = new ArrayList<>();
      Polynomial sum = queue.isEmpty() ? nextOverlap(moves) : nextQueued(moves);
      sum = reduce(sum, moves);
      if (work > MOST_WORK) {
        return null;
      }
      if (!sum.isZero()) {
        Fact fact = branch.cancelKnown(record(sum, moves));
        if (fact.isAbsurd()) {
          return List.of(fact);
        }
        admit(new Element(fact));
      }
    }
    List<Fact> result = new ArrayList<>();
    long growth = 0;
    BitSet bounded = new BitSet();
    for (Element element : basis) {
      result.add(element.fact);
      growth += element.coded.size();
      for (int i = 0; i < variables.length; i++) {
        bounded.set(i, bounded.get(i) || element.lead[i] == code(element.lead)[0]);
      }
    }
    for (Fact fact : facts) {
      growth -= 2L * fact.polynomial.size();
    }
    // The long basis of a curve is a worse start for pseudo-division than the given equations.
    return growth > 0 && bounded.cardinality() < variables.length ? null : result;
  }

  private Polynomial nextQueued(List<Move> moves) {
    Element element = Collections.min(queue, (a, b) -> Arrays.compare(code(a.lead), code(b.lead)));
    queue.remove(element);
    moves.add(new Move(BigInteger.ONE, Polynomial.ONE, element));
    return element.coded;
  }

  private Polynomial nextOverlap(List<Move> moves) {
    Overlap overlap = Collections.min(overlaps, (a, b) -> Arrays.compare(a.coded, b.coded));
    overlaps.remove(overlap);
    Polynomial term = quotient(BigInteger.ONE, overlap.multiple, overlap.first.lead);
    moves.add(new Move(BigInteger.ONE, term, overlap.first));
    return cancel(overlap.first.coded.multiply(term), 0, overlap.second, moves);
  }

  private Polynomial reduce(Polynomial start, List<Move> moves) {
    Polynomial sum = start;
    for (int next = 0; next < sum.size() && work <= MOST_WORK; ) {
      int[] exponent = exponent(sum, next);
      Element reducer = null;
      for (Element element : basis) {
        boolean shorter = reducer == null || element.coded.size() < reducer.coded.size();
        reducer = shorter && divides(element.lead, exponent) ? element : reducer;
      }
      if (reducer == null) {
        next++;
      } else {
        sum = cancel(sum, next, reducer, moves);
      }
    }
    return sum;
  }

  private Polynomial cancel(Polynomial sum, int index, Element reducer, List<Move> moves) {
    BigInteger common = sum.coefficient(index).gcd(reducer.coded.coefficient(0));
    BigInteger scale = reducer.coded.coefficient(0).divide(common);
    BigInteger times = sum.coefficient(index).divide(common).negate();
    Polynomial term = quotient(times, exponent(sum, index), reducer.lead);
    moves.add(new Move(scale, term, reducer));
    work += (long) (sum.size() + reducer.coded.size()) * (1 + times.bitLength() / 32);
    return sum.scale(scale).add(reducer.coded.multiply(term));
  }

  private Fact record(Polynomial sum, List<Move> moves) {
    if (moves.size() == 1) {
      return moves.get(0).element.fact;
    }
    List<Fact> premises = new ArrayList<>();
    for (Move move : moves) {
      if (!premises.contains(move.element.fact)) {
        premises.add(move.element.fact);
      }
    }
    Polynomial settled = branch.conditions.settle(decode(sum));
    return Fact.combined(settled, branch.depth, premises, () -> multipliers(premises, moves));
  }

  private List<Polynomial> multipliers(List<Fact> premises, List<Move> moves) {
    List<Polynomial> sums = new ArrayList<>(Collections.nCopies(premises.size(), Polynomial.ZERO));
    BigInteger scale = BigInteger.ONE;
    for (int i = moves.size() - 1; i >= 0; i--) {
      Move move = moves.get(i);
      int index = premises.indexOf(move.element.fact);
      sums.set(index, sums.get(index).add(move.term.scale(scale)));
      scale = scale.multiply(move.scale);
    }
    sums.replaceAll(this::decode);
    return sums;
  }

  /** Adds an element and its pairs, less those that Gebauer and Möller's criteria rule out. */
  private void admit(Element element) {
    for (Element old : basis) {
      if (divides(old.lead, element.lead)) {
        // Dividing by nonzeros has made it reducible again.
        queue.add(element);
        return;
      }
    }
    for (Element old : basis) {
      old.replaced = divides(element.lead, old.lead);
      if (old.replaced) {
        queue.add(new Element(old.fact));
      }
    }
    basis.removeIf(old -> old.replaced);
    overlaps.removeIf(o -> o.first.replaced || o.second.replaced || isBridged(o, element));
    List<Overlap> fresh = new ArrayList<>();
    for (Element old : basis) {
      int[] multiple = multiple(old.lead, element.lead);
      if (fresh.stream().noneMatch(other -> divides(other.multiple, multiple))) {
        fresh.removeIf(other -> divides(multiple, other.multiple));
        fresh.add(new Overlap(old, element, multiple, code(multiple)));
      }
    }
    int degree = code(element.lead)[0];
    fresh.removeIf(o -> o.coded[0] == degree + code(o.first.lead)[0]);
    overlaps.addAll(fresh);
    basis.add(element);
    work += overlaps.size();
  }

  private static boolean isBridged(Overlap overlap, Element element) {
    return divides(element.lead, overlap.multiple)
        && !Arrays.equals(multiple(overlap.first.lead, element.lead), overlap.multiple)
        && !Arrays.equals(multiple(overlap.second.lead, element.lead), overlap.multiple);
  }

  private static int[] multiple(int[] a, int[] b) {
    int[] multiple = new int[a.length];
    Arrays.setAll(multiple, i -> Math.max(a[i], b[i]));
    return multiple;
  }

  private static boolean divides(int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }

  private Polynomial quotient(BigInteger coefficient, int[] exponent, int[] divisor) {
    int[] difference = new int[exponent.length];
    for (int i = 0; i < difference.length; i++) {
      difference[i] = exponent[i] - divisor[i];
    }
    return Polynomial.term(coefficient, code(difference));
  }

  private static int[] code(int[] exponent) {
    int[] coded = exponent.clone();
    for (int i = coded.length - 2; i >= 0; i--) {
      coded[i] = Math.addExact(coded[i], coded[i + 1]);
    }
    return coded;
  }

  private int[] exponent(Polynomial coded, int term) {
    int[] exponent = new int[variables.length];
    for (int i = 0; i < exponent.length; i++) {
      exponent[i] = coded.exponent(term, i) - coded.exponent(term, i + 1);
    }
    return exponent;
  }

  private Polynomial encode(Polynomial p) {
    Terms terms = new Terms(variables.length, p.size());
    int[] exponent = new int[variables.length];
    for (int term = 0; term < p.size(); term++) {
      for (int i = 0; i < exponent.length; i++) {
        exponent[i] = p.exponent(term, variables[i]);
      }
      terms.add(p.coefficient(term), code(exponent));
    }
    return terms.sum();
  }

  private Polynomial decode(Polynomial coded) {
    int[] original = new int[Collections.max(branch.chain.order) + 1];
    Terms terms = new Terms(original.length, coded.size());
    for (int term = 0; term < coded.size(); term++) {
      int[] exponent = exponent(coded, term);
      for (int i = 0; i < exponent.length; i++) {
        original[variables[i]] = exponent[i];
      }
      terms.add(coded.coefficient(term), original);
    }
    return terms.sum();
  }
}
