package rescert.replay;

import static rescert.replay.Values.keys;
import static rescert.replay.Values.list;
import static rescert.replay.Values.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Fan;
import rescert.kernel.Germ;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Problem;
import rescert.kernel.Proof;
import rescert.kernel.Refusal;
import rescert.kernel.Rule;
import rescert.kernel.Trace;
import rescert.kernel.Witness;

/**
 * A trace that the kernel has accepted, with the goal of every step. Reading sets no limits, so put
 * a file from elsewhere to the certifier first.
 *
 * @param germ the input
 * @param nodes the steps, by number
 * @param witness the witness of the upper bound, if there is one
 * @param claim the verdict and the bounds
 * @param trace the kernel's own proof, which writes the trace again
 */
public record Replay(
    Germ germ, List<Node> nodes, @Nullable WitnessRecord witness, Claim claim, Trace trace) {

  /** Reads a file, as {@link #of(byte[])} reads its bytes. */
  public static Replay of(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  /**
   * Puts a plain or gzipped trace to the kernel.
   *
   * @throws IOException if the bytes are not JSON
   * @throws InvalidTrace if a condition of the specification fails
   * @throws ArithmeticException if a number is too large for the kernel
   */
  public static Replay of(byte[] bytes) throws IOException {
    try {
      return of(Json.parse(bytes));
    } catch (Refusal refusal) {
      throw new InvalidTrace(refusal);
    }
  }

  /** The first step, whose goal is the root goal. */
  public Node root() {
    return nodes.get(0);
  }

  private static Replay of(JsonNode json) throws IOException {
    boolean named = json.path("format").asText().equals("rescert-trace");
    require(named, "format.name", "this is not a rescert trace");
    JsonNode version = json.path("version");
    require(version.isInt() && version.intValue() == 1, "format.version", "only 1 is known");
    keys(json, "format", "version", "input", "claim", "separable?", "witness?", "proof");
    Germ germ = germ(json.path("input"));
    Claim claim = Claim.read(json.path("claim"));
    WitnessRecord record = json.has("witness") ? WitnessRecord.read(json.path("witness")) : null;
    Problem problem = new Problem(germ, Refutations.optional(json.path("separable")));
    List<Node> nodes = new ArrayList<>();
    Witness witness = null;
    // The nodes that still lack a child, the deepest first.
    Deque<Node> waiting = new ArrayDeque<>();
    for (JsonNode step : list(json.path("proof"), step -> step)) {
      Node parent = waiting.peek();
      int number = nodes.size();
      int position = parent == null ? 0 : parent.children.size();
      try {
        require(number == 0 || parent != null, "proof.extra", "a step has no goal");
        Goal goal = parent == null ? problem.goal() : parent.inference.subgoal(position);
        Node node = check(number, parent, goal, step);
        witness = record != null && record.step() == number ? record.check(node) : witness;
        nodes.add(node);
        attach(node, waiting);
      } catch (Refusal refusal) {
        String rule = step.path("rule").asText();
        throw new InvalidTrace(number, Node.path(parent, position), rule, refusal);
      }
    }
    Node unfinished = waiting.peek();
    if (nodes.isEmpty() || unfinished != null) {
      String path = Node.path(unfinished, unfinished == null ? 0 : unfinished.children.size());
      Refusal missing = new Refusal("proof.missing", "a goal has no step");
      throw new InvalidTrace(nodes.size(), path, "no rule", missing);
    }
    require(record == null || witness != null, "witness.step", "there is no such step");
    Trace trace = new Trace(problem, close(nodes), witness);
    Claim proved = Claim.read(Json.of(trace.claim()));
    require(claim.complete() == proved.complete(), "claim.verdict", "the steps give the other");
    require(claim.equals(proved), "claim.threshold", "the steps and the witness give other bounds");
    return new Replay(germ, List.copyOf(nodes), record, claim, trace);
  }

  private static Germ germ(JsonNode json) {
    keys(json, "variables", "polynomials", "point", "ideal", "root?");
    return new Germ(
        list(json.path("variables"), Values::text),
        list(json.path("polynomials"), Values::rationalPolynomial),
        list(json.path("point"), Values::rational),
        Values.flag(json.path("ideal")),
        json.has("root") ? coefficient(json.path("root")) : null);
  }

  private static Germ.Root coefficient(JsonNode json) {
    keys(json, "name", "polynomial");
    return new Germ.Root(
        Values.text(json.path("name")), Values.polynomial(json.path("polynomial")));
  }

  private static Node check(int number, @Nullable Node parent, Goal goal, JsonNode step)
      throws IOException {
    Rule rule = Steps.read(step, goal);
    Inference inference = rule.apply(goal);
    if (rule instanceof Fan) {
      FanStep.compare(step, Json.of(inference.certificate()));
    }
    return new Node(number, parent, goal, rule, step, inference);
  }

  private static void attach(Node node, Deque<Node> waiting) {
    Node parent = node.parent();
    if (parent != null) {
      parent.children.add(node);
      if (parent.children.size() == parent.inference.size()) {
        waiting.pop();
      }
    }
    if (node.inference.size() > 0) {
      waiting.push(node);
    }
  }

  /** Read backwards, a preorder has the proofs of a step's subgoals on top of the stack. */
  private static Proof close(List<Node> nodes) {
    Deque<Proof> proved = new ArrayDeque<>();
    for (int number = nodes.size() - 1; number >= 0; number--) {
      Inference inference = nodes.get(number).inference;
      List<Proof> children = new ArrayList<>();
      while (children.size() < inference.size()) {
        children.add(proved.pop());
      }
      proved.push(inference.close(children));
    }
    return proved.pop();
  }
}
