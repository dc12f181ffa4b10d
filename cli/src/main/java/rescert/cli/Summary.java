package rescert.cli;

import java.util.Collections;
import java.util.List;
import rescert.certifier.Verdict;

/** A verdict in a few lines for a mathematician. Everything in it comes from the certifier. */
final class Summary {
  private static final int LABEL_WIDTH = 11;

  private Summary() {}

  /** Returns the lines on the input, the verdict, the threshold and the tree. */
  static String of(Verdict verdict) {
    Verdict.Input input = verdict.input();
    String heading = input == null ? "" : input(input);
    ExitStatus status = ExitStatus.of(verdict);
    if (status == ExitStatus.INVALID || status == ExitStatus.ERROR) {
      return heading + line("verdict", status.verdict() + ": " + verdict.message());
    }
    String meaning =
        status == ExitStatus.COMPLETE
            ? "complete (the certifier replayed every step)"
            : "open (every step is right, but " + openGoals(verdict.counts()) + " not resolved)";
    return heading
        + line("verdict", meaning)
        + line("threshold", threshold(verdict))
        + line("tree", tree(verdict.counts()))
        + remark(verdict);
  }

  /** Says plainly when there was no singularity to resolve. */
  private static String remark(Verdict verdict) {
    Verdict.Input input = verdict.input();
    Verdict.Counts counts = verdict.counts();
    String threshold = verdict.threshold();
    if (input == null || threshold == null) {
      return "";
    } else if (threshold.equals("infinity")) {
      String what = input.ideal() ? "a generator" : "the polynomial";
      return line("remark", what + " is not zero at the point, so there is nothing to resolve");
    } else if (counts.steps() == 1
        && counts.rules().contains("crossing")
        && input.polynomials().size() == 1) {
      // A lone crossing step proves that a partial derivative is not zero.
      return line("remark", "the point is smooth, so there is nothing to resolve");
    }
    return counts.fans() > 0
        ? ""
        : line(
            "remark",
            "no blow-up is needed: the point is smooth or a normal crossing, up to multiplicities");
  }

  /** Returns the lines that say what was understood. */
  static String input(Verdict.Input input) {
    List<String> polynomials = input.polynomials();
    String lines;
    if (input.ideal()) {
      lines = line("ideal", "(" + String.join(", ", polynomials) + ")");
    } else if (polynomials.size() == 1) {
      lines = line("polynomial", polynomials.get(0));
    } else {
      lines = line("product", "(" + String.join(")*(", polynomials) + ")");
    }
    String root = input.rootPolynomial();
    if (root != null) {
      lines += line("where", root + " = 0");
    }
    String variables = String.join(", ", input.variables());
    return lines
        + line("point", "(" + variables + ") = (" + String.join(", ", input.point()) + ")");
  }

  /** Returns one labelled line, with its line end. */
  static String line(String label, String text) {
    String padding = " ".repeat(Math.max(1, LABEL_WIDTH + 1 - label.length()));
    return label + padding + Terminal.printable(text).replace('\n', ' ') + "\n";
  }

  /** Returns the verdict and the threshold in a few words, for a list of many. */
  static String brief(Verdict verdict) {
    ExitStatus status = ExitStatus.of(verdict);
    Verdict.Input input = verdict.input();
    if (status == ExitStatus.INVALID || status == ExitStatus.ERROR || input == null) {
      return status.verdict() + ": " + verdict.message();
    }
    String polynomials = String.join(input.ideal() ? ", " : ")*(", input.polynomials());
    StringBuilder text = new StringBuilder(status.verdict() + ", threshold " + bounds(verdict));
    text.append(
        input.polynomials().size() > 1 ? ", of (" + polynomials + ")" : ", of " + polynomials);
    if (input.rootPolynomial() != null) {
      text.append(" where ").append(input.rootPolynomial()).append(" = 0");
    }
    if (Collections.frequency(input.point(), "0") < input.point().size()) {
      text.append(" at (").append(String.join(", ", input.point())).append(')');
    }
    return text.toString();
  }

  private static String threshold(Verdict verdict) {
    return bounds(verdict) + (verdict.threshold() == null ? "" : " (log canonical, certified)");
  }

  private static String bounds(Verdict verdict) {
    String threshold = verdict.threshold();
    String atLeast = verdict.atLeast();
    String atMost = verdict.atMost();
    if (threshold != null) {
      return threshold;
    } else if (atLeast == null) {
      return atMost == null ? "unknown" : "at most " + atMost;
    }
    return atMost == null ? "at least " + atLeast : "between " + atLeast + " and " + atMost;
  }

  private static String tree(Verdict.Counts counts) {
    String size =
        (count(counts.steps(), "step") + ", " + count(counts.fans(), "fan"))
            + (", " + count(counts.cones(), "cone"));
    if (counts.weightedFans() > 0) {
      size += " (" + count(counts.weightedFans(), "fan") + " weighted)";
    }
    if (counts.regular() + counts.irregular() + counts.inconsistent() + counts.revived() == 0) {
      return size;
    }
    return (size + "; points: " + counts.regular() + " regular, " + counts.irregular())
        + (" irregular, " + counts.inconsistent() + " inconsistent, " + counts.revived())
        + (" revived; " + count(counts.depth(), "level") + " deep");
  }

  private static String openGoals(Verdict.Counts counts) {
    return counts.openLeaves() == 1 ? "1 goal is" : counts.openLeaves() + " goals are";
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
