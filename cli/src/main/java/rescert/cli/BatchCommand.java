package rescert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import rescert.cli.attempt.Attempt;

/** {@code rescert batch}: resolves every germ of a file. */
final class BatchCommand implements Command {
  private static final int DEFAULT_SECONDS = 60;
  private static final Option OUT =
      new Option(
          "--out",
          "-o",
          "FOLDER",
          "write FOLDER/<id>.json, and skip the germs already proved there");
  private static final Option JOBS =
      new Option("--jobs", "-j", "N", "germs at a time (default: one for each core)");
  private static final Option THREADS =
      Option.valued("--threads", "N", "threads for each germ (default: 1)");
  private static final Option INVARIANTS =
      Option.flag("--invariants", "add the invariants to each complete result");

  @Override
  public Usage usage() {
    return new Usage(
        "GERMS.jsonl",
        "Resolve a file of germs, and print one line of JSON for each.",
        LimitOptions.after(
            OUT,
            SearchOptions.timeout(", for each germ (default: " + DEFAULT_SECONDS + ")"),
            JOBS,
            THREADS,
            SearchOptions.STRICT,
            SearchOptions.UNIMODULAR,
            INVARIANTS,
            Option.flag(Option.JSON.name(), "changes nothing: the output is always JSON")),
        "echo '{\"id\": \"cusp\", \"vars\": [\"x\", \"y\"], \"gens\": [\"x^2-y^3\"]}' | rescert batch - --out proofs");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Path file = arguments.file("file of germs");
    int jobs = arguments.threads(JOBS);
    int threads = arguments.has(THREADS) ? arguments.threads(THREADS) : 1;
    BatchJob job =
        new BatchJob(
            SearchOptions.read(arguments, threads, DEFAULT_SECONDS),
            LimitOptions.read(arguments, Attempt.OWN_LIMITS),
            arguments.has(INVARIANTS),
            file);
    Path out = arguments.path(OUT);
    try (InputStream in = GermArguments.open(file, terminal)) {
      GermsFile germs = new GermsFile(in);
      Batch batch = new Batch(germs, out == null ? null : TraceFolder.open(out), job, terminal);
      Interruption interruption =
          new Interruption() {
            @Override
            void stopCommand() {
              batch.stop();
            }
          };
      interruption.arm();
      try {
        return batch.run(jobs);
      } finally {
        interruption.disarm();
      }
    } catch (IOException e) {
      throw CommandFailure.cannot("read", file, e);
    }
  }
}
