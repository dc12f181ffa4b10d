package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import rescert.kernel.Fan;
import rescert.partition.Radii;
import rescert.partition.Sectors;
import rescert.replay.Node;
import rescert.replay.Replay;

/** {@code rescert partition}: the sectors of each fan, and their partition of unity. */
final class PartitionCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "List each fan's sectors, conjugate variables and partition of unity.",
        LimitOptions.after(Option.JSON, Option.THREADS),
        "rescert partition cusp.json");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    VerifiedTrace trace = VerifiedTrace.read(arguments);
    Replay replay = Replays.of(trace);
    List<Node> fans = replay.nodes().stream().filter(node -> node.rule() instanceof Fan).toList();
    if (arguments.has(Option.JSON)) {
      JsonFields file = JsonLine.field("file", trace.file().toString());
      JsonFields partition = json -> write(json, replay, fans);
      terminal.out().println(JsonLine.of(file, ResultFields.of(trace.verdict()), partition));
      return trace.status();
    }
    terminal.out().print(Summary.of(trace.verdict()));
    String weights =
        "psi = phi/(sum of the fan's phi), where b is smooth, 1 up to 1 and 0 from "
            + (Radii.DEFAULT.overlap() + " on");
    terminal.out().print(Summary.line("weights", fans.isEmpty() ? "no fan is needed" : weights));
    for (Node fan : fans) {
      terminal.out().println();
      output(replay, fan).print(terminal.out());
    }
    return trace.status();
  }

  private static void write(JsonGenerator json, Replay replay, List<Node> fans) throws IOException {
    json.writeNumberField("overlap", Radii.DEFAULT.overlap());
    json.writeArrayFieldStart("partition");
    for (Node fan : fans) {
      json.writeStartObject();
      output(replay, fan).write(json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static SectorsOutput output(Replay replay, Node node) {
    Sectors sectors = Sectors.of(((Fan) node.rule()).subdivision());
    Formulas all = Formulas.of(replay.germ(), node.goal().variables());
    return new SectorsOutput(node, sectors, all.select(sectors.fan().variables()));
  }
}
