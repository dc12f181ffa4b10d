package rescert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has Macaulay2 load exports, confirm their charts, and refuse each with a wrong monomial. */
class Macaulay2Check {
  @TempDir Path folder;

  @Test
  void confirmsTheSamples() throws Exception {
    List<Excerpt> proofs = new ArrayList<>(Samples.withMarkup());
    for (Path file : Samples.all()) {
      proofs.add(Samples.read(file));
    }
    StringBuilder session = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < proofs.size(); i++) {
      String script = Reports.macaulay2(proofs.get(i), Long.MAX_VALUE);
      Files.writeString(folder.resolve(i + ".m2"), script);
      session.append(
          """
          load "./%d.m2"
          spoil = C -> merge(C, hashTable {"Monomial" => R_0}, times);
          print(number(charts, checkChart), number(charts, checkChart @@ spoil))
          """
              .formatted(i));
      long charts = script.lines().filter(line -> line.equals("addChart {")).count();
      expected.append("(").append(charts).append(", 0)\n");
    }
    Files.writeString(folder.resolve("check.m2"), session);
    assertEquals(expected.toString(), Program.run(folder, "M2", "--script", "check.m2"));
  }
}
