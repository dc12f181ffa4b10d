package rescert.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rescert.cli.input.Token.Gap;
import rescert.cli.input.Token.Kind;

/**
 * Cuts a text into tokens, and hides the differences between plain text, Unicode and LaTeX. What it
 * does not know becomes a symbol, which the parser refuses in its context.
 */
final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final List<String> LONG_SYMBOLS =
      List.of("...", "..", "**", ":=", "==", "->", "=>", ".^", ".*");

  private final Source source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int start;
  private Gap gap = Gap.LINE;

  private Lexer(Source source) {
    this.source = source;
    text = source.text();
  }

  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    while (lexer.position < lexer.text.length()) {
      lexer.start = lexer.position;
      lexer.step();
    }
    return lexer.tokens;
  }

  private void step() {
    int c = text.codePointAt(position);
    int commentEnd = Comments.end(source, position, gap == Gap.LINE || fromEnd(1).equals(";"));
    if (commentEnd > position) {
      skipTo(commentEnd);
    } else if (c == '\n' || c == 0x2028 || c == 0x85) {
      position++;
      gap = Gap.LINE;
    } else if (isBlank(c)) {
      skipTo(position + Character.charCount(c));
    } else if (gap == Gap.LINE && (text.startsWith(">>>", start) || text.startsWith("> ", start))) {
      skipTo(position + (at(position + 1) == '>' ? 3 : 2));
    } else if (Letters.isDigit(c) || (c == '.' && Letters.isDigit(at(position + 1)))) {
      number();
    } else if ("ℚℤℝℂ".indexOf(c) >= 0) {
      position++;
      emit(Kind.WORD, folded(c).repeat(2));
    } else if (letter(c) != 0) {
      word();
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else if (c == '\\') {
      command();
    } else if (!subscript()) {
      symbol(c);
    }
  }

  private static boolean isBlank(int c) {
    boolean invisible =
        c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    // 0x1A ends a DOS file; the others are LaTeX's markup.
    return Character.isWhitespace(c) || invisible || c == 0x1A || c == '$' || c == '~' || c == '&';
  }

  private void number() {
    position = Letters.digitsEnd(text, position);
    if (at(position) == '.' && at(position + 1) != '.') {
      position = Letters.digitsEnd(text, position + 1);
    }
    if (at(position) == 'e' || at(position) == 'E') {
      int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
      if (Letters.isDigit(at(digits))) {
        position = Letters.digitsEnd(text, digits);
      }
    }
    emit(Kind.NUMBER, text.substring(start, position));
  }

  private void word() {
    StringBuilder word = new StringBuilder();
    while (position < text.length()) {
      int c = text.codePointAt(position);
      int after = at(position + 1);
      if (Letters.isDigit(c) || (c == '_' && (Letters.isDigit(after) || letter(after) != 0))) {
        word.append((char) c);
      } else if (letter(c) != 0) {
        word.append(letter(c));
      } else {
        break;
      }
      position += Character.charCount(c);
    }
    if (word.length() > InputLimits.NAME_LENGTH) {
      throw source.refuse(
          start, "this name is past the limit of " + InputLimits.NAME_LENGTH + " characters");
    }
    emit(Kind.WORD, word.toString());
  }

  /** Returns the plain form of a letter, such as x for a PDF's italic x, or 0 for anything else. */
  private static char letter(int c) {
    if (Letters.isLetter(c)) {
      return (char) c;
    }
    // A raised or lowered letter folds to a plain one too, which would turn xⁿ into x·n.
    int type = c < 128 ? Character.UNASSIGNED : Character.getType(c);
    if (type != Character.LOWERCASE_LETTER && type != Character.UPPERCASE_LETTER) {
      return 0;
    }
    String plain = folded(c);
    return plain.length() == 1 && Letters.isLetter(plain.charAt(0)) ? plain.charAt(0) : 0;
  }

  private static String folded(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }

  private void superscript() {
    emit(Kind.SYMBOL, "^");
    if (at(position) == '⁻') {
      position++;
      emit(Kind.SYMBOL, "-");
    }
    String digits = digitsOf(SUPERSCRIPTS.substring(0, 10));
    if (!digits.isEmpty()) {
      emit(Kind.NUMBER, digits);
    }
  }

  private String digitsOf(String alphabet) {
    StringBuilder digits = new StringBuilder();
    while (alphabet.indexOf(at(position)) >= 0) {
      digits.append(alphabet.indexOf(at(position++)));
    }
    return digits.toString();
  }

  /** Joins a subscript to its word, also across braces or an exponent, as in {x}_1 and x^2_1. */
  private boolean subscript() {
    if (at(position) != '_' && SUBSCRIPTS.indexOf(at(position)) < 0) {
      return false;
    }
    int back = 1;
    if (fromEnd(1).equals("}") && fromEnd(3).equals("{")) {
      back = fromEnd(4).equals("^") ? 5 : 2;
    } else if (fromEnd(2).equals("^")) {
      back = 3;
    }
    if (gap == Gap.LINE || back > tokens.size() || !tokens.get(tokens.size() - back).isWord()) {
      return false;
    }
    String index = at(position) == '_' ? typedIndex() : digitsOf(SUBSCRIPTS);
    if (index.isEmpty()) {
      return false;
    }
    Token word = tokens.get(tokens.size() - back);
    String name = word.text() + "_" + index;
    if (name.length() > InputLimits.NAME_LENGTH) {
      throw word.refuse(
          "this name is past the limit of " + InputLimits.NAME_LENGTH + " characters");
    }
    tokens.set(
        tokens.size() - back, new Token(Kind.WORD, name, word.gap(), source, word.position()));
    return true;
  }

  /** Reads _12, _{12}, _{{1,2}} or _(1,2), or reads nothing and returns the empty text. */
  private String typedIndex() {
    Matcher index =
        Pattern.compile("_(?:([0-9]+|[a-zA-Z])|\\{\\{([\\w, ]+)}}|\\{([\\w, ]+)}|\\(([\\w, ]+)\\))")
            .matcher(text)
            .region(position, text.length());
    if (!index.lookingAt()) {
      return "";
    }
    position = index.end();
    return index.group().substring(1).replaceAll("[{}() ]", "").replace(',', '_');
  }

  private void command() {
    int end = position + 1;
    while (at(end) < 128 && Letters.isLetter(at(end))) {
      end++;
    }
    position = Math.min(Math.max(end, position + 2), text.length());
    String command = text.substring(start + 1, position);
    int brace = at(position) == '{' ? text.indexOf('}', position) : -1;
    if (command.equals("\\")) {
      lineBreak();
    } else if (command.equals("[") && mathematicaLetter()) {
      return;
    } else if (Latex.isLayout(command)) {
      boolean invisibleBracket =
          at(position) == '.' && (command.equals("left") || command.equals("right"));
      skipTo(position + (invisibleBracket ? 1 : 0));
    } else if (Latex.isLayoutWithArgument(command) && brace >= 0) {
      skipTo(brace + 1);
    } else if (command.equals("mathbb") && brace == position + 2) {
      position = brace + 1;
      emit(Kind.WORD, text.substring(brace - 1, brace).repeat(2));
    } else {
      String spelling = Latex.spelling(command);
      emit(Letters.isLetter(spelling.charAt(0)) ? Kind.WORD : Kind.SYMBOL, spelling);
    }
  }

  /** LaTeX's line break. The formula goes on if the next line is aligned with the one above. */
  private void lineBreak() {
    while (Character.isWhitespace(at(position))) {
      position++;
    }
    boolean aligned = at(position) == '&' || text.startsWith("\\quad", position);
    int next = text.startsWith("\\quad", position) ? position + 5 : position + 1;
    while (Character.isWhitespace(at(next))) {
      next++;
    }
    gap = aligned && (at(next) == '-' || text.startsWith("\\q", next)) ? Gap.SPACE : Gap.LINE;
  }

  private boolean mathematicaLetter() {
    int end = position;
    while (Letters.isLetter(at(end))) {
      end++;
    }
    String letter = Letters.greekLetter(text.substring(position, end).toLowerCase(Locale.ROOT));
    if (letter == null || at(end) != ']') {
      return false;
    }
    position = end + 1;
    emit(Kind.WORD, letter);
    return true;
  }

  private void symbol(int c) {
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, position)) {
        position += symbol.length();
        emit(Kind.SYMBOL, standard(symbol));
        return;
      }
    }
    position += Character.charCount(c);
    if ((c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞')) {
      // Left as bare numbers, so that the mixed number 1½ is refused, not multiplied.
      String fraction = folded(c);
      int slash = fraction.indexOf('⁄');
      emit(Kind.NUMBER, fraction.substring(0, slash));
      emit(Kind.SYMBOL, "/");
      emit(Kind.NUMBER, fraction.substring(slash + 1));
    } else {
      emit(Kind.SYMBOL, standard(Character.toString(c)));
    }
  }

  private static String standard(String symbol) {
    return switch (symbol) {
      case "**", ".^", "ˆ", "∧" -> "^";
      case "−", "–", "—", "‐", "‑", "‒" -> "-";
      case ".*", "·", "⋅", "∙", "•", "×", "∗" -> "*";
      case "÷", "⁄", "∕" -> "/";
      case "⟨", "〈" -> "<";
      case "⟩", "〉" -> ">";
      case "'", "“", "”", "‘", "’", "`" -> "\"";
      case "≔" -> ":=";
      case "→", "↦" -> "->";
      case "…", "⋯" -> "...";
      case "√" -> "\\sqrt";
      default -> symbol;
    };
  }

  private int at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private String fromEnd(int back) {
    return back <= tokens.size() ? tokens.get(tokens.size() - back).text() : "";
  }

  private void skipTo(int end) {
    position = end;
    gap = gap == Gap.NONE ? Gap.SPACE : gap;
  }

  private void emit(Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, gap, source, start));
    gap = Gap.NONE;
  }
}
