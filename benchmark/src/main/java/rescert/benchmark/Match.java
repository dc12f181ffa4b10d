package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** rescert's and a peer's result on one germ. A peer that finished has {@code seconds}. */
record Match(Germ germ, JsonNode ours, JsonNode theirs) {
  /** One match for each germ that the peer was given. */
  static List<Match> of(List<Germ> germs, Map<String, JsonNode> ours, List<JsonNode> peer) {
    Map<String, JsonNode> theirs = Bench.byId(peer);
    JsonNode none = Bench.result("");
    return germs.stream()
        .filter(germ -> theirs.containsKey(germ.id()))
        .map(g -> new Match(g, ours.getOrDefault(g.id(), none), theirs.getOrDefault(g.id(), none)))
        .toList();
  }

  boolean weFinished() {
    return Rescert.isComplete(ours);
  }

  boolean theyFinished() {
    return theirs.has("seconds");
  }

  /** The peer's time over ours, where a germ that we left open counts with the time it took. */
  double ratio(String time) {
    return Table.field(theirs, "seconds") / Table.field(ours, weFinished() ? time : "seconds");
  }

  static double meanRatio(List<Match> matches, String time) {
    return Table.geometricMean(matches.stream().mapToDouble(match -> match.ratio(time)));
  }
}
