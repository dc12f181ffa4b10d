package rescert.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Has pdflatex compile the fragments, in a document without any package. */
class LatexCheck {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#archive")
  void compilesTheArchive(Path file) throws Exception {
    compile(Reports.latex(Samples.read(file), false));
  }

  @ParameterizedTest
  @MethodSource("rescert.report.Samples#all")
  void compilesEveryStep(Path file) throws Exception {
    compile(Reports.latex(Samples.read(file), true));
  }

  @Test
  void compilesMarkupAsText() throws Exception {
    for (Excerpt proof : Samples.withMarkup()) {
      compile(Reports.latex(proof, true));
    }
  }

  private void compile(String fragment) throws Exception {
    Files.writeString(folder.resolve("fragment.tex"), fragment);
    Files.writeString(
        folder.resolve("main.tex"),
        "\\documentclass{article}\\tracinglostchars=2\\begin{document}\\input{fragment}\\end{document}");
    String log =
        Program.run(
            folder,
            "pdflatex",
            "-no-shell-escape",
            "-interaction=nonstopmode",
            "-halt-on-error",
            "main");
    assertTrue(log.contains("Output written on main.pdf"), log);
    assertFalse(log.contains("Missing character"), log);
  }
}
