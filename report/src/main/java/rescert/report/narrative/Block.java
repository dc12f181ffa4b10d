package rescert.report.narrative;

import java.util.List;
import rescert.replay.Node;
import rescert.report.notation.Formula;
import rescert.report.notation.Names;
import rescert.report.notation.Prose;

/** One piece of a section, in no particular markup. */
public sealed interface Block {
  /** Running text. */
  record Paragraph(Prose text) implements Block {}

  /** Formulas set apart, side by side as far as there is room. */
  record Display(List<Formula> formulas) implements Block {}

  /** Formulas in columns. */
  record Table(List<Prose> head, List<List<Formula>> rows) implements Block {}

  /** A statement and its details, which a page folds away. */
  record Aside(Prose statement, List<Block> details) implements Block {}

  /** The place for the pictures of a fan step, where the medium has pictures. */
  record Pictures(Node fan, Names names) implements Block {}

  static Block paragraph(String template, Formula... arguments) {
    return new Paragraph(Prose.of(template, arguments));
  }

  static Block display(Formula... formulas) {
    return new Display(List.of(formulas));
  }
}
