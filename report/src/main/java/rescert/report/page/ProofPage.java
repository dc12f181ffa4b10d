package rescert.report.page;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rescert.kernel.Face;
import rescert.kernel.Fan;
import rescert.kernel.Subdivision;
import rescert.report.narrative.Block;
import rescert.report.narrative.Section;
import rescert.report.notation.Formula;
import rescert.report.notation.Html;

/**
 * The sections of a proof as a tree that folds. A browser lays out only what is unfolded, which
 * keeps a large page quick, so only the first few sections start that way.
 */
final class ProofPage {
  private static final Html HTML = new Html();
  private static final int UNFOLDED = 6;

  private final StringBuilder out = new StringBuilder();
  private int unfolded;

  private ProofPage() {}

  static String of(Section proof) {
    ProofPage page = new ProofPage();
    page.section(proof, true);
    return page.out.toString();
  }

  static String of(List<Block> blocks) {
    ProofPage page = new ProofPage();
    page.blocks(blocks);
    return page.out.toString();
  }

  private void section(Section section, boolean inView) {
    boolean open = inView && unfolded++ < UNFOLDED;
    out.append("<details class=section id=step-")
        .append(section.step())
        .append(open ? " open>" : ">");
    out.append("<summary><b>").append(section.number()).append("</b> ");
    out.append(HTML.prose(section.title()));
    out.append(section.census().open() > 0 ? " <small class=open" : " <small");
    out.append(" title=\"").append(section.place()).append("\">step ").append(section.step());
    out.append(" · ").append(section.census().inWords()).append("</small></summary>\n");
    blocks(section.blocks());
    for (Section branch : section.branches()) {
      section(branch, open && section.branches().size() <= 3);
    }
    out.append("</details>\n");
  }

  private void blocks(List<Block> blocks) {
    boolean few = blocks.stream().filter(Block.Aside.class::isInstance).count() <= UNFOLDED;
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        out.append("<p>").append(HTML.prose(paragraph.text())).append("</p>");
      } else if (block instanceof Block.Aside aside) {
        boolean open = few && !(aside.details().get(0) instanceof Block.Table);
        out.append(open ? "<details open>" : "<details>");
        out.append("<summary>").append(HTML.prose(aside.statement())).append("</summary>");
        blocks(aside.details());
        out.append("</details>");
      } else if (block instanceof Block.Display display) {
        out.append("<div class=display>");
        display
            .formulas()
            .forEach(f -> out.append("<div>").append(HTML.inline(f)).append("</div>"));
        out.append("</div>");
      } else if (block instanceof Block.Table table) {
        table(table);
      } else if (block instanceof Block.Pictures pictures) {
        pictures(pictures);
      }
      out.append('\n');
    }
  }

  private void table(Block.Table table) {
    out.append("<div class=scroll><table class=data><tr>");
    table.head().forEach(cell -> out.append("<th>").append(HTML.prose(cell)));
    for (List<Formula> row : table.rows()) {
      out.append("<tr>");
      row.forEach(cell -> out.append("<td>").append(HTML.inline(cell)));
    }
    out.append("</table></div>");
  }

  private void pictures(Block.Pictures pictures) {
    Fan step = (Fan) pictures.fan().rule();
    Subdivision fan = step.subdivision();
    if (fan.variables().size() < 2) {
      return;
    }
    Set<Face> degenerate = new HashSet<>();
    for (Fan.Orbit orbit : step.orbits()) {
      if (orbit.by() == Fan.By.SUBGOAL) {
        degenerate.add(fan.face(orbit.rays()));
      }
    }
    out.append("<div class=pictures>");
    out.append(new NewtonPicture(pictures.fan().goal(), fan).figure(pictures.names(), degenerate));
    out.append(new FanPicture(fan).figure(degenerate)).append("</div>");
  }
}
