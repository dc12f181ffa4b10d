package rescert.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** One measurement that can be repeated alone. */
interface Part {
  /** The word that selects it, and the name of its file of results. */
  String name();

  /** Returns the raw results, or none if a program that it needs is not installed. */
  List<JsonNode> measure(Bench bench) throws IOException;

  /** Returns the results as Markdown, with a heading. */
  String tables(Bench bench, List<JsonNode> results) throws IOException;
}
