package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The settings of a run, and its stored results.
 *
 * @param root the checkout
 * @param folder where results are kept; other settings have another folder
 * @param timeout seconds for each germ, the same for every program
 * @param only the germs whose id holds a match are measured
 * @param corpus those germs of the corpus
 */
record Bench(Path root, Path folder, int timeout, Pattern only, List<Germ> corpus) {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final String CORPUS = "src-test/src/test/resources/corpus/germs.jsonl";

  static Bench open(Path root, Path results, int timeout, Pattern only) throws IOException {
    String filter =
        only.pattern().isEmpty() ? "" : "-" + Integer.toHexString(only.pattern().hashCode());
    Path folder = Files.createDirectories(results.resolve(timeout + "s" + filter));
    List<Germ> corpus =
        parse(Files.readString(root.resolve(CORPUS))).stream()
            .map(Germ::of)
            .filter(germ -> only.matcher(germ.id()).find())
            .toList();
    return new Bench(root, folder, timeout, only, corpus);
  }

  static ObjectNode result(String id) {
    return JSON.createObjectNode().put("id", id);
  }

  static List<JsonNode> parse(String lines) throws IOException {
    List<JsonNode> results = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      results.add(JSON.readTree(line));
    }
    return results;
  }

  static Map<String, JsonNode> byId(List<JsonNode> results) {
    Map<String, JsonNode> map = new LinkedHashMap<>();
    results.forEach(result -> map.put(result.path("id").asText(), result));
    return map;
  }

  List<Germ> chosen(List<Germ> germs) {
    return germs.stream().filter(germ -> only.matcher(germ.id()).find()).toList();
  }

  /** The corpus by group, then all of it. */
  Map<String, List<Germ>> groups() {
    Map<String, List<Germ>> groups = new LinkedHashMap<>();
    corpus.forEach(germ -> groups.computeIfAbsent(germ.group(), g -> new ArrayList<>()).add(germ));
    groups.put("all", corpus);
    return groups;
  }

  List<JsonNode> load(String part) throws IOException {
    Path file = folder.resolve(part + ".jsonl");
    return Files.exists(file) ? parse(Files.readString(file)) : List.of();
  }

  void store(String part, List<JsonNode> results) throws IOException {
    Path whole =
        Files.write(folder.resolve("partial"), results.stream().map(JsonNode::toString).toList());
    Files.move(whole, folder.resolve(part + ".jsonl"), StandardCopyOption.ATOMIC_MOVE);
  }

  String conditions() {
    return (corpus.size() + " germs, " + timeout + " s for each, Java " + Runtime.version())
        + (" on " + Runtime.getRuntime().availableProcessors() + " cores. ")
        + (Run.isInstalled("taskset")
            ? "Each program is pinned to one core, unless a table says otherwise."
            : "There is no taskset here, so the programs are not pinned to one core.");
  }
}
