package rescert.report.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import rescert.kernel.Factor;
import rescert.kernel.algebra.Polynomial;

/** The polynomial ring of an export, in the syntax that Singular and Macaulay2 share. */
final class Ring {
  /** Names that neither system reserves, and that begin none of the export's own. */
  private static final Pattern SAFE = Pattern.compile("[a-zW-Z]|[a-np-zW-Z]_?[0-9]{1,6}");

  private final List<String> names = new ArrayList<>();
  private final Dialect dialect;

  /** Keeps the given names if all are safe, and numbers the variables otherwise. */
  Ring(List<String> given, int width, Dialect dialect) {
    this.dialect = dialect;
    for (String name : given) {
      names.add(name.replace("_", ""));
    }
    boolean safe = given.stream().allMatch(name -> SAFE.matcher(name).matches());
    String stem = safe ? unusedLetter(names) : "";
    if (stem.isEmpty() || isAmbiguous(names)) {
      stem = "u";
      for (int v = 0; v < given.size(); v++) {
        names.set(v, "v" + (v + 1));
      }
    }
    for (int v = given.size(); v < width; v++) {
      names.add(stem + (v - given.size() + 1));
    }
  }

  /** Beside a variable x, Singular may read x2 as its square. */
  private static boolean isAmbiguous(List<String> names) {
    return new HashSet<>(names).size() < names.size()
        || names.stream().anyMatch(n -> n.length() > 1 && names.contains(n.substring(0, 1)));
  }

  private static String unusedLetter(List<String> names) {
    for (String letter : "u v w t s r q p".split(" ", -1)) {
      if (names.stream().noneMatch(name -> name.startsWith(letter))) {
        return letter;
      }
    }
    return "";
  }

  List<String> names() {
    return names;
  }

  List<String> variables(List<Integer> variables) {
    return variables.stream().map(names::get).toList();
  }

  String polynomial(Polynomial p) {

    List<String> terms = new ArrayList<>();
    for (int term = 0; term < p.size(); term++) {
      List<String> powers = new ArrayList<>();
      for (int v = 0; v < p.width(); v++) {
        if (p.exponent(term, v) > 0) {
          powers.add(power(names.get(v), p.exponent(term, v)));
        }
      }
      terms.add(scaled(new BigFraction(p.coefficient(term)), powers));
    }
    return terms.isEmpty() ? "0" : dialect.sum(terms);
  }

  /** A product without a denominator, not multiplied out. */
  String product(Product product) {
    List<Map.Entry<Polynomial, Long>> entries = new ArrayList<>(product.powers().entrySet());
    entries.sort(
        Comparator.comparingInt(
            e -> e.getKey().size() == 1 ? e.getKey().width() : Integer.MAX_VALUE));
    return factors(
        product.constant(),
        entries.stream().map(e -> new Factor(e.getKey(), e.getValue())).toList());
  }

  String factors(BigFraction constant, List<Factor> factors) {
    List<String> powers = new ArrayList<>();
    for (Factor factor : factors) {
      String base = polynomial(factor.polynomial());
      if (factors.size() == 1 && factor.multiplicity() == 1 && constant.equals(BigFraction.ONE)) {
        return base;
      }
      // Singular would raise a bare integer in machine arithmetic, which overflows.
      String bracketed =
          factor.polynomial().isConstant()
              ? dialect.element(base)
              : names.contains(base) ? base : "(" + base + ")";
      powers.add(power(bracketed, factor.multiplicity()));
    }
    return scaled(constant, powers);
  }

  private static String power(String base, long exponent) {
    // Neither system takes a larger exponent.
    return exponent == 1 ? base : base + "^" + Math.toIntExact(exponent);
  }

  private static String scaled(BigFraction constant, List<String> powers) {
    boolean whole = constant.getDenominator().equals(BigInteger.ONE);
    String number = constant.getNumerator() + (whole ? "" : "/" + constant.getDenominator());
    if (powers.isEmpty()) {
      return number;
    }
    String sign = number.equals("1") ? "" : number.equals("-1") ? "-" : number + "*";
    return sign + String.join("*", powers);
  }
}
