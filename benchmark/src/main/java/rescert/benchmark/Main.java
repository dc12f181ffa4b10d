package rescert.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measures the chosen parts, then prints the tables of every part that has results. */
public final class Main {
  private static final List<Part> PARTS =
      List.of(
          new CorpusPart(),
          new SingularPart(),
          new Macaulay2Part(),
          new FamiliesPart(),
          new StartupPart(),
          new ThreadsPart(),
          new HeapPart(),
          new LoopsPart());

  private Main() {}

  public static void main(String[] words) {
    try {
      run(List.of(words));
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(2);
    }
  }

  private static String usage() {
    return "usage: benchmark/run [PART...|tables] [--timeout SECONDS] [--only REGEX] [--results FOLDER]"
        + ("\nparts: " + String.join(" ", PARTS.stream().map(Part::name).toList()));
  }

  private static void run(List<String> words) throws IOException {
    Path root = Path.of(System.getProperty("rescert.root", "."));
    Path results = root.resolve("benchmark/results");
    int timeout = 10;
    String only = "";
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean valued = i + 1 < words.size();
      if (word.equals("--help")) {
        System.out.println(usage());
        return;
      } else if (word.equals("--timeout") && valued) {
        if (!words.get(++i).matches("[1-9]\\d{0,2}")) {
          throw new IllegalArgumentException("--timeout needs whole seconds, from 1 to 999");
        }
        timeout = Integer.parseInt(words.get(i));
      } else if (word.equals("--only") && valued) {
        only = words.get(++i);
      } else if (word.equals("--results") && valued) {
        results = Path.of(words.get(++i));
      } else if (word.equals("tables") || PARTS.stream().anyMatch(p -> p.name().equals(word))) {
        chosen.add(word);
      } else {
        throw new IllegalArgumentException("cannot use '" + word + "'\n" + usage());
      }
    }
    Bench bench = Bench.open(root, results.toAbsolutePath(), timeout, Pattern.compile(only));
    for (Part part : PARTS) {
      if (chosen.isEmpty() ? bench.load(part.name()).isEmpty() : chosen.contains(part.name())) {
        System.err.println("measuring " + part.name());
        bench.store(part.name(), part.measure(bench));
      }
    }
    System.out.println(bench.conditions());
    for (Part part : PARTS) {
      if (!bench.load(part.name()).isEmpty()) {
        System.out.print("\n" + part.tables(bench, bench.load(part.name())));
      }
    }
  }
}
