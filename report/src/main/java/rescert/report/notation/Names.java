package rescert.report.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the variables of a goal are called. A variable keeps its letter, and a change of coordinates
 * gives it a new index, so no name means two things along one path.
 */
public final class Names {
  private static final Pattern INDEXED =
      Pattern.compile("(\\p{L}+)(?:_?([0-9]+(?:_[0-9]+){0,3}))?");
  private static final String AUXILIARY_LETTERS = "uvwtsrqp";
  private static final int LONGEST = 40;

  private record Name(String stem, String index, int generation) {
    String subscript() {
      return generation == 0 ? index : (index.isEmpty() ? "" : index + ",") + generation;
    }

    String key() {
      return stem + "\0" + subscript();
    }
  }

  private final List<Name> given;
  private final List<Name> current;
  private final boolean dots;

  private Names(List<Name> given, List<Name> current) {
    this.given = given;
    this.current = List.copyOf(current);
    dots = given.stream().anyMatch(name -> name.stem.replace("'", "").length() > 1);
  }

  /** Takes a trace's names, which are distinct and may be any text. */
  public static Names of(List<String> texts) {
    List<Name> read = new ArrayList<>();
    List<Name> verbatim = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (String text : texts) {
      Name whole = new Name(text, "", 0);
      if (text.codePointCount(0, text.length()) > LONGEST) {
        String start = text.substring(0, text.offsetByCodePoints(0, LONGEST));
        whole = new Name(start + "…", Integer.toString(read.size() + 1), 0);
      }
      Name name = whole;
      Matcher matcher = INDEXED.matcher(whole.stem);
      if (matcher.matches()) {
        String index = matcher.group(2);
        String stem = Greek.letter(String.valueOf(matcher.group(1)));
        name = new Name(stem, index == null ? "" : index.replace('_', ','), 0);
      }
      read.add(name);
      verbatim.add(whole);
      keys.add(name.key());
    }
    // x1 and x_1 are different variables, and must not look alike.
    List<Name> names = keys.size() == texts.size() ? read : verbatim;
    return new Names(names, names);
  }

  int size() {
    return current.size();
  }

  public Formula get(int variable) {
    Name name = current.get(variable);
    Formula stem = new Formula.Letters(name.stem);
    return name.subscript().isEmpty() ? stem : new Formula.Scripts(stem, name.subscript(), null);
  }

  public List<Formula> get(List<Integer> variables) {
    return variables.stream().map(this::get).toList();
  }

  /** Whether a product needs dots, because some name is more than one letter. */
  boolean needDots() {
    return dots;
  }

  /** The names after these variables are replaced together. */
  public Names changed(List<Integer> variables) {
    int generation = 0;
    for (int v : variables) {
      generation = Math.max(generation, current.get(v).generation);
    }
    Set<String> taken = new HashSet<>();
    given.forEach(name -> taken.add(name.key()));
    List<Name> next = new ArrayList<>(current);
    for (boolean clash = true; clash; ) {
      clash = false;
      generation++;
      for (int v : variables) {
        next.set(v, new Name(current.get(v).stem, current.get(v).index, generation));
        clash |= taken.contains(next.get(v).key());
      }
    }
    return new Names(given, next);
  }

  /** The names with one more variable. */
  public Names adjoined() {
    List<Name> next = new ArrayList<>(current);
    next.add(new Name(unusedStem(AUXILIARY_LETTERS), "", 0));
    return new Names(given, next);
  }

  /** The names in a reduced chart: these variables become the paper's z₁, z₂, … in order. */
  public Names reduced(List<Integer> variables) {
    String stem = unusedStem("zζξη");
    List<Name> next = new ArrayList<>(current);
    for (int i = 0; i < variables.size(); i++) {
      next.set(variables.get(i), new Name(stem, Integer.toString(i + 1), 0));
    }
    return new Names(given, next);
  }

  private String unusedStem(String letters) {
    Set<String> stems = new HashSet<>();
    current.forEach(name -> stems.add(name.stem));
    for (int i = 0; ; i++) {
      String stem = letters.charAt(i % letters.length()) + "'".repeat(i / letters.length());
      if (!stems.contains(stem)) {
        return stem;
      }
    }
  }
}
