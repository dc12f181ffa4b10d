package rescert.report;

import java.util.List;
import java.util.stream.Collectors;
import rescert.report.narrative.Block;
import rescert.report.narrative.Outline;
import rescert.report.narrative.Section;
import rescert.report.narrative.Statement;
import rescert.report.notation.Latex;
import rescert.report.notation.Prose;

/** Lays an outline out as a LaTeX fragment. It defines nothing and leaves all counters alone. */
final class LatexDocument {
  private static final Latex LATEX = new Latex();

  /** A tabular does not break across pages, so a long table becomes several. */
  private static final int TABLE_ROWS = 20;

  private final StringBuilder out = new StringBuilder();

  private LatexDocument() {}

  static String of(Outline outline) {
    LatexDocument document = new LatexDocument();
    Statement statement = outline.statement();
    document.out.append("% Written by rescert. Use it with \\input; it needs no package.\n");
    document.out.append("\\par\\begingroup\n\\parindent=0pt \\parskip=0.5ex\n");
    document.out.append("\\rightskip=0pt plus 4em \\emergencystretch=20em\n");
    document.heading(Prose.of("Statement"), "");
    document.paragraph(
        Prose.of("Consider $#$ ", statement.input())
            .then(statement.place())
            .then(". ")
            .then(statement.verdict())
            .then(" The log canonical threshold is ")
            .then(statement.threshold())
            .then("."));
    document.out.append('\n');
    document.paragraph(statement.legend());
    document.section(outline.proof());
    document.heading(Prose.of("The threshold"), "");
    document.paragraph(statement.conclusion());
    return document.out.append("\\par\\endgroup\n").toString();
  }

  private void section(Section section) {
    heading(
        Prose.of(section.number() + ". ").then(section.title()), "(step " + section.step() + ")");
    blocks(section.blocks());
    section.branches().forEach(this::section);
  }

  private void heading(Prose title, String note) {
    String small = note.isEmpty() ? "" : " {\\small " + note + "}";
    out.append('\n');
    write("\\medbreak{\\bfseries\\boldmath " + LATEX.prose(title) + "}" + small + "\\par\\nobreak");
  }

  private void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        paragraph(paragraph.text());
      } else if (block instanceof Block.Aside aside) {
        out.append('\n');
        paragraph(aside.statement());
        blocks(aside.details());
      } else if (block instanceof Block.Display display) {
        // Unlike displayed mathematics, a centred paragraph breaks a long polynomial by itself.
        centre(display.formulas().stream().map(LATEX::inline).toList());
      } else if (block instanceof Block.Table table) {
        table(table);
      }
    }
  }

  private void table(Block.Table table) {
    String head = table.head().stream().map(LATEX::prose).collect(Collectors.joining(" & "));
    for (int start = 0; start < table.rows().size(); start += TABLE_ROWS) {
      out.append("\\begin{center}\\begin{tabular}{l").append("r".repeat(table.head().size() - 1));
      out.append("}\n").append(head).append(" \\\\ \\hline\n");
      for (var row :
          table.rows().subList(start, Math.min(start + TABLE_ROWS, table.rows().size()))) {
        out.append(row.stream().map(LATEX::inline).collect(Collectors.joining(" & ")));
        out.append(" \\\\\n");
      }
      out.append("\\end{tabular}\\end{center}\n\n");
    }
  }

  private void centre(List<String> formulas) {
    write("\\begin{center}\\lineskip=1ex " + String.join(", \\quad ", formulas) + "\\end{center}");
  }

  /** Sentences run on; only a heading or an aside starts a new paragraph. */
  private void paragraph(Prose text) {
    write(LATEX.prose(text));
  }

  /** TeX reads a line end as a space, and cannot read very long lines. */
  private void write(String source) {
    Lines.wrap(out, source, "", "", 100);
  }
}
