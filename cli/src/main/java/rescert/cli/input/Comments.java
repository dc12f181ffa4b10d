package rescert.cli.input;

/**
 * Finds the comments of the usual systems. {@code //}, {@code %} and {@code --} are operators in
 * some of them, so after a polynomial they count as a comment only if prose follows.
 */
final class Comments {
  private Comments() {}

  /**
   * Returns the end of the comment that starts here, or this position if none does.
   *
   * @param betweenStatements whether no expression is under way on this line
   */
  static int end(Source source, int position, boolean betweenStatements) {
    String text = source.text();
    if (text.startsWith("/*", position) || text.startsWith("(*", position)) {
      int end = text.indexOf(text.charAt(position) == '/' ? "*/" : "*)", position + 2);
      if (end < 0) {
        throw source.refuse(position, "this comment is never closed");
      }
      return end + 2;
    }
    if (text.charAt(position) == '#') {
      return source.lineEnd(position);
    }
    boolean dashes = text.startsWith("--", position);
    if (!dashes && !text.startsWith("//", position) && text.charAt(position) != '%') {
      return position;
    }
    boolean spaced = position == 0 || Character.isWhitespace(text.charAt(position - 1));
    if (!spaced && !betweenStatements && dashes && !text.startsWith("-- ", position)) {
      return position;
    }
    int end = source.lineEnd(position);
    String rest = text.substring(position, end);
    boolean arithmetic = rest.matches("--[\\w(].*|%(i|e|pi)\\b.*");
    if ((betweenStatements && !arithmetic) || ((spaced || betweenStatements) && isProse(rest))) {
      return end;
    }
    throw source.refuse(
        position, "this may start a comment or be an operator; write comments after #");
  }

  private static boolean isProse(String rest) {
    return !rest.matches(".*[*+^].*") && rest.matches("(?i).*([a-z][aeiou][a-z]|the).*");
  }
}
