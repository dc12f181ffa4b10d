package rescert.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The invariants of a reduced plane curve, from its multiplicities at infinitely near points. */
final class MultiplicitySequences {
  private MultiplicitySequences() {}

  static PlaneCurve curve(Configuration.Resolution resolution) {
    int branches = resolution.graph().arrows().size();
    List<List<Long>> sequences = new ArrayList<>();
    for (int branch = 0; branch < branches; branch++) {
      sequences.add(new ArrayList<>());
    }
    // The graph leaves a node as it is.
    long delta = resolution.points().isEmpty() ? branches - 1 : 0;
    for (Map<Integer, Long> point : resolution.points()) {
      long multiplicity = 0;
      for (Map.Entry<Integer, Long> branch : point.entrySet()) {
        sequences.get(branch.getKey()).add(branch.getValue());
        multiplicity += branch.getValue();
      }
      delta = Math.addExact(delta, Math.multiplyExact(multiplicity, multiplicity - 1) / 2);
    }
    List<List<Long>> exponents = new ArrayList<>();
    sequences.forEach(sequence -> exponents.add(characteristicExponents(sequence)));
    exponents.sort((a, b) -> Arrays.compare(array(a), array(b)));
    return new PlaneCurve(delta, exponents);
  }

  /**
   * By Enriques's theorem the sequence lists the divisors in Euclid's algorithm, run on each gap
   * between two exponents and the greatest common divisor of the earlier ones.
   */
  private static List<Long> characteristicExponents(List<Long> sequence) {
    long common = sequence.isEmpty() ? 1 : sequence.get(0);
    List<Long> exponents = new ArrayList<>(List.of(common));
    long exponent = 0;
    int next = 0;
    while (common > 1) {
      for (; sequence.get(next) == common; next++) {
        exponent += common;
      }
      long rest = sequence.get(next);
      exponent += rest;
      exponents.add(exponent);
      while (rest > 0) {
        next = Math.toIntExact(next + common / rest);
        long remainder = common % rest;
        common = rest;
        rest = remainder;
      }
    }
    return List.copyOf(exponents);
  }

  private static long[] array(List<Long> values) {
    return values.stream().mapToLong(Long::longValue).toArray();
  }
}
