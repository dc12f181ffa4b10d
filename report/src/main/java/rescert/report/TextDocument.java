package rescert.report;

import java.util.ArrayList;
import java.util.List;
import rescert.report.narrative.Block;
import rescert.report.narrative.Outline;
import rescert.report.narrative.Section;
import rescert.report.notation.Formula;
import rescert.report.notation.PlainText;

/** Lays an outline out for a terminal. Sections are numbered, not indented, to keep lines long. */
final class TextDocument {
  private static final int WIDTH = 96;
  private static final String GAP = "     ";
  private static final PlainText PLAIN = new PlainText();

  private final StringBuilder out = new StringBuilder();

  private TextDocument() {}

  static String of(Outline outline) {
    TextDocument document = new TextDocument();
    document.wrap(PLAIN.prose(outline.statement().legend()), "", "");
    document.section(outline.proof());
    document.out.append("\nThe threshold\n\n");
    document.wrap(PLAIN.prose(outline.statement().conclusion()), "  ", "  ");
    return document.out.toString().replace(PlainText.TIE, ' ');
  }

  private void section(Section section) {
    out.append('\n');
    String title = PLAIN.prose(section.title());
    wrap(section.number() + "  " + title + "  [" + section.place() + "]", "", "    ");
    out.append('\n');
    blocks(section.blocks(), "  ");
    section.branches().forEach(this::section);
  }

  private void blocks(List<Block> blocks, String indent) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        wrap(PLAIN.prose(paragraph.text()), indent, indent);
      } else if (block instanceof Block.Aside aside) {
        wrap(PLAIN.prose(aside.statement()), indent, indent);
        blocks(aside.details(), indent + "    ");
      } else if (block instanceof Block.Display display) {
        display(display.formulas(), indent + "    ");
      } else if (block instanceof Block.Table table) {
        table(table, indent);
      }
    }
  }

  private void display(List<Formula> formulas, String indent) {
    List<String> lines = new ArrayList<>();
    for (Formula formula : formulas) {
      List<String> box = box(PLAIN.inline(formula));
      if (!lines.isEmpty() && width(lines) + width(box) + GAP.length() + indent.length() > WIDTH) {
        flush(lines, indent);
      }
      int column = lines.isEmpty() ? 0 : width(lines) + GAP.length();
      for (int i = 0; i < box.size(); i++) {
        if (i == lines.size()) {
          lines.add("");
        }
        lines.set(i, lines.get(i) + " ".repeat(column - lines.get(i).length()) + box.get(i));
      }
    }
    flush(lines, indent);
  }

  /** The lines of a formula. The lower rows of a matrix move under its first. */
  private static List<String> box(String formula) {
    List<String> lines = new ArrayList<>(formula.lines().toList());
    for (int i = 1; i < lines.size(); i++) {
      lines.set(i, " ".repeat(lines.get(0).length() - lines.get(i).length()) + lines.get(i));
    }
    return lines;
  }

  private static int width(List<String> lines) {
    return lines.stream().mapToInt(String::length).max().orElse(0);
  }

  private void flush(List<String> lines, String indent) {
    if (lines.size() == 1) {
      wrap(lines.get(0), indent, indent + "    ");
    } else {
      lines.forEach(line -> out.append(indent).append(line).append('\n'));
    }
    lines.clear();
  }

  private void table(Block.Table table, String indent) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.head().stream().map(PLAIN::prose).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(PLAIN::inline).toList()));
    int[] widths = new int[table.head().size()];
    for (List<String> row : rows) {
      for (int j = 0; j < widths.length; j++) {
        widths[j] = Math.max(widths[j], row.get(j).length());
      }
    }
    for (List<String> row : rows) {
      out.append(indent).append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int j = 1; j < widths.length; j++) {
        out.append(" ".repeat(3 + widths[j] - row.get(j).length())).append(row.get(j));
      }
      out.append('\n');
    }
  }

  private void wrap(String text, String first, String later) {
    Lines.wrap(out, text, first, later, WIDTH);
  }
}
