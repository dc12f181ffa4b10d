package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Families that grow: in the exponents, the Puiseux pairs and the number of variables. */
final class FamiliesPart implements Part {
  @Override
  public String name() {
    return "families";
  }

  private static List<Germ> germs() {
    List<Germ> germs = new ArrayList<>();
    for (int a : new int[] {2, 3, 5, 9, 17, 33, 101, 1001}) {
      String f = "x^" + a + "+y^" + (a + 1) + "+z^" + (a + 2);
      germs.add(germ("exponents", a, List.of("x", "y", "z"), f));
    }
    for (int pairs = 1; pairs <= 5; pairs++) {
      germs.add(germ("pairs", pairs, List.of("x", "y"), branch(pairs)));
    }
    for (int n = 2; n <= 10; n++) {
      List<String> names = IntStream.rangeClosed(1, n).mapToObj(v -> "x" + v).toList();
      List<String> powers =
          IntStream.rangeClosed(1, n).mapToObj(v -> "x" + v + "^" + (v + 1)).toList();
      germs.add(germ("variables", n, names, String.join("+", powers)));
    }
    return germs;
  }

  private static Germ germ(String family, int size, List<String> variables, String f) {
    return new Germ(family + "-" + size, family, variables, List.of(f), "");
  }

  /**
   * A branch of multiplicity 2^pairs: f_0 = y, f_1 = y² − x³ and f_(k+1) = f_k² − x^e·f_(k−1). With
   * x of value 1, f_k has the value v_k = 2·v_(k−1) + 2^−(k+1), and e = 2·v_k − v_(k−1) =
   * 5·2^(k−1).
   */
  private static String branch(int pairs) {
    String before = "y";
    String f = "y^2-x^3";
    for (int k = 1; k < pairs; k++) {
      String next = "(" + f + ")^2-x^" + (5 << (k - 1)) + "*(" + before + ")";
      before = f;
      f = next;
    }
    return f;
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    List<Germ> germs = bench.chosen(germs());
    List<JsonNode> results =
        new Rescert(bench).coldAndWarm(germs, bench.folder().resolve("families"));
    boolean peer = Singular.isInstalled();
    Set<String> givenUp = new HashSet<>();
    for (int i = 0; peer && i < germs.size(); i++) {
      if (!givenUp.contains(germs.get(i).group()) && results.get(i) instanceof ObjectNode fields) {
        JsonNode theirs = new Singular(bench).resolve(germs.get(i));
        fields.set("singular", theirs);
        if (!theirs.has("seconds")) {
          givenUp.add(germs.get(i).group());
        }
      }
    }
    return results;
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) {
    Table table =
        new Table(
            "Families that grow",
            "`exponents-a` is x^a + y^(a+1) + z^(a+2). `pairs-g` is a plane branch of multiplicity"
                + " 2^g with g Puiseux pairs. `variables-n` is x1^2 + x2^3 + ... + xn^(n+1)."
                + " Singular is not run again in a family once it has not finished.",
            "germ",
            "verdict",
            "cold (ms)",
            "warm (ms)",
            "cones",
            "trace (kB)",
            "Singular (ms)",
            "charts");
    for (JsonNode result : results) {
      JsonNode theirs = result.path("singular");
      boolean failed = theirs.isObject() && !theirs.has("seconds");
      table.row(
          result.path("id").asText(),
          result.path("verdict").asText(),
          1000 * Table.field(result, "seconds"),
          1000 * Table.field(result, "warm_seconds"),
          result.path("cones").asText("-"),
          Table.field(result, "bytes") / 1000,
          failed ? "not finished" : 1000 * Table.field(theirs, "seconds"),
          theirs.path("charts").asText("-"));
    }
    return table.toString();
  }
}
