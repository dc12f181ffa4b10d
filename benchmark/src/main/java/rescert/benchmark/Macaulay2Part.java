package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Macaulay2's {@code lct}. It is global, so it gets the weighted homogeneous germs, whose threshold
 * is least at the origin.
 */
final class Macaulay2Part implements Part {
  @Override
  public String name() {
    return "macaulay2";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    List<JsonNode> results = new ArrayList<>();
    if (!Run.isInstalled("M2") || !Singular.isInstalled()) {
      System.err.println("left out: this needs M2, and Singular to choose the germs");
      return results;
    }
    Run empty = run(bench, new Germ("", "", List.of("x"), List.of("x"), ""), 120);
    if (empty.wordsAfter("done").isEmpty()) {
      throw new IOException("Macaulay2 cannot compute the threshold of x with its Dmodules");
    }
    for (Germ germ : bench.corpus()) {
      if (new Singular(bench).isWeightedHomogeneous(germ)) {
        List<String> words =
            run(bench, germ, bench.timeout() + 1.5 * empty.seconds()).wordsAfter("done");
        ObjectNode result = Bench.result(germ.id());
        if (!words.isEmpty() && Double.parseDouble(words.get(0)) <= bench.timeout()) {
          result.put("seconds", Double.parseDouble(words.get(0))).put("lct", words.get(1));
        }
        results.add(result);
        System.err.println(result);
      }
    }
    return results;
  }

  private static Run run(Bench bench, Germ germ, double limit) throws IOException {
    String script =
        """
        needsPackage "Dmodules";
        germRing = QQ[%s];
        germ = ideal(%s);
        timed = elapsedTiming lct germ;
        print("done " | toString(timed#0) | " " | toString(timed#1));
        """
            .formatted(String.join(", ", germ.vars()), String.join(", ", germ.gens()));
    Path file = Files.writeString(bench.folder().resolve("script.m2"), script);
    return Run.of(Run.onOneCore(List.of("M2", "--script", file.toString())), "", limit);
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) throws IOException {
    Map<String, JsonNode> ours = CorpusPart.results(bench);
    Table table =
        new Table(
            "Against Macaulay2",
            "`lct` of the package Dmodules, timed inside its process, on the weighted homogeneous"
                + " germs, where its global threshold is the local one. A ratio is the geometric"
                + " mean of its time over rescert's, on the germs that it finishes.",
            "group",
            "germs",
            "rescert",
            "Macaulay2",
            "same threshold",
            "ratio, cold",
            "ratio, warm");
    for (var group : bench.groups().entrySet()) {
      List<Match> all = Match.of(group.getValue(), ours, results);
      List<Match> timed = all.stream().filter(Match::theyFinished).toList();
      table.row(
          group.getKey(),
          all.size(),
          all.stream().filter(Match::weFinished).count(),
          timed.size(),
          timed.stream().filter(m -> m.theirs().path("lct").equals(m.ours().path("lct"))).count(),
          Match.meanRatio(timed, "seconds"),
          Match.meanRatio(timed, "warm_seconds"));
    }
    return table.toString();
  }
}
