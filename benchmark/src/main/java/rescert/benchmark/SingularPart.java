package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Singular's {@code resolve} on the corpus. */
final class SingularPart implements Part {
  /** Below this many seconds of Singular's, being slower is not listed. */
  private static final double NOTICEABLE = 0.05;

  @Override
  public String name() {
    return "singular";
  }

  @Override
  public List<JsonNode> measure(Bench bench) throws IOException {
    List<JsonNode> results = new ArrayList<>();
    for (Germ germ : Singular.isInstalled() ? bench.corpus() : List.<Germ>of()) {
      results.add(new Singular(bench).resolve(germ));
      System.err.println(results.get(results.size() - 1));
    }
    return results;
  }

  @Override
  public String tables(Bench bench, List<JsonNode> results) throws IOException {
    Map<String, JsonNode> ours = CorpusPart.results(bench);
    Table table =
        new Table(
            "Against Singular",
            "A ratio is the geometric mean of Singular's time over rescert's, on the hypersurfaces"
                + " that Singular finishes. Ideals are left out, since Singular solves an easier"
                + " problem there. Charts and cones are summed over the hypersurfaces that both"
                + " finish.",
            "group",
            "germs",
            "rescert",
            "Singular",
            "ratio, cold",
            "ratio, warm",
            "Singular's charts",
            "of them final",
            "rescert's cones");
    for (var group : bench.groups().entrySet()) {
      List<Match> all = Match.of(group.getValue(), ours, results);
      List<Match> timed = all.stream().filter(SingularPart::isTimed).toList();
      List<Match> both = timed.stream().filter(Match::weFinished).toList();
      table.row(
          group.getKey(),
          all.size(),
          all.stream().filter(Match::weFinished).count(),
          all.stream().filter(Match::theyFinished).count(),
          Match.meanRatio(timed, "seconds"),
          Match.meanRatio(timed, "warm_seconds"),
          both.stream().mapToLong(match -> match.theirs().path("charts").asLong()).sum(),
          both.stream().mapToLong(match -> match.theirs().path("final_charts").asLong()).sum(),
          both.stream().mapToLong(match -> match.ours().path("cones").asLong()).sum());
    }
    List<Match> all = Match.of(bench.corpus(), ours, results);
    return table
        + ("\n- Only Singular finishes: " + ids(all, m -> m.theyFinished() && !m.weFinished()))
        + ("\n- Slower, cold, where Singular takes over 50 ms: "
            + ids(all, m -> isSlower(m, "seconds")))
        + ("\n- The same, warm: " + ids(all, m -> isSlower(m, "warm_seconds")) + "\n");
  }

  private static boolean isTimed(Match match) {
    return match.theyFinished() && match.germ().hasOneGenerator();
  }

  private static boolean isSlower(Match match, String time) {
    return isTimed(match)
        && Table.field(match.theirs(), "seconds") > NOTICEABLE
        && match.ratio(time) < 1;
  }

  private static String ids(List<Match> matches, Predicate<Match> listed) {
    List<String> ids = matches.stream().filter(listed).map(match -> match.germ().id()).toList();
    return ids.isEmpty() ? "none" : String.join(", ", ids);
  }
}
