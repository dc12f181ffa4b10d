package rescert.report.notation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Running text with formulas in it. */
public sealed interface Prose {
  /** Any text, a user's included. */
  record Words(String text) implements Prose {}

  /** Text that a reader may type, such as an option. */
  record Code(String text) implements Prose {}

  /** A formula in the line. */
  record Inline(Formula formula) implements Prose {}

  /** One piece after another. */
  record Sequence(List<Prose> parts) implements Prose {}

  /**
   * Reads a template of this program's own, never a user's text. Mathematics stands between dollar
   * signs, as {@link Formula#of} reads it.
   */
  static Prose of(String template, Formula... arguments) {
    Iterator<Formula> next = List.of(arguments).iterator();
    List<Prose> parts = new ArrayList<>();
    String[] pieces = template.split("\\$", -1);
    for (int i = 0; i < pieces.length; i++) {
      parts.add(i % 2 == 0 ? new Words(pieces[i]) : new Inline(Formula.read(pieces[i], next)));
    }
    return new Sequence(parts);
  }

  /** Such as "1 ray" or "12,000 rays". */
  static String count(long count, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  default Prose then(Prose more) {
    return new Sequence(List.of(this, more));
  }

  default Prose then(String template, Formula... arguments) {
    return then(of(template, arguments));
  }
}
