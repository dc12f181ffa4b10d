package rescert.report;

import java.util.regex.Pattern;
import rescert.kernel.Fan;
import rescert.kernel.Split;
import rescert.replay.Node;
import rescert.replay.Replay;

/**
 * The part of a proof at and below one step.
 *
 * @param replay the whole proof
 * @param start the step
 */
public record Excerpt(Replay replay, Node start) {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  public static Excerpt whole(Replay replay) {
    return new Excerpt(replay, replay.root());
  }

  /**
   * Starts at the step with a number such as {@code 17}, or at the first with a path such as {@code
   * /2/0}.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public static Excerpt from(Replay replay, String place) {
    int last = replay.nodes().size() - 1;
    if (!place.startsWith("/")) {
      if (!NUMBER.matcher(place).matches() || Integer.parseInt(place) > last) {
        throw new IllegalArgumentException(
            "'" + place + "' is neither a step from 0 to " + last + " nor a path such as /2/0");
      }
      return new Excerpt(replay, replay.nodes().get(Integer.parseInt(place)));
    }
    Node node = replay.root();
    for (String index : place.substring(1).split("/", -1)) {
      node = index.isEmpty() ? node : branch(node, index, place);
    }
    return new Excerpt(replay, node);
  }

  private static Node branch(Node from, String index, String path) {
    Node fork = from;
    while (fork.children().size() == 1
        && !(fork.rule() instanceof Fan || fork.rule() instanceof Split)) {
      fork = fork.children().get(0);
    }
    int count = fork.children().size();
    if (!NUMBER.matcher(index).matches() || Integer.parseInt(index) >= count) {
      String choice = count == 0 ? "no subgoal" : "the subgoals 0 to " + (count - 1);
      throw new IllegalArgumentException(
          "the trace has no path '" + path + "': " + fork.path() + " has " + choice);
    }
    return fork.children().get(Integer.parseInt(index));
  }
}
