package rescert.cli.input;

/**
 * A text that is being read.
 *
 * @param label what a refusal calls it, or empty if it is the only one
 * @param text the text, with {@code \n} as its only line end
 */
record Source(String label, String text) {
  private static final int CONTEXT = 35;

  static Source of(String label, String text) {
    if (text.length() > InputLimits.LENGTH) {
      throw new InputException(
          "the input is past the length limit of " + InputLimits.LENGTH + " characters");
    }
    char[] plain = text.replace("\r\n", "\n").replace('\r', '\n').toCharArray();
    for (int i = 0; i < plain.length; i++) {
      // East Asian keyboards type ASCII in a full-width copy.
      if (plain[i] >= '！' && plain[i] <= '～') {
        plain[i] = (char) (plain[i] - '！' + '!');
      }
    }
    return new Source(label, new String(plain));
  }

  int lineStart(int position) {
    return text.lastIndexOf('\n', position - 1) + 1;
  }

  int lineEnd(int position) {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  /** Returns a refusal that gives the position, and shows the text around it. */
  InputException refuse(int position, String cause) {
    int start = lineStart(position);
    String where = "column " + (text.codePointCount(start, position) + 1);
    if (text.stripTrailing().indexOf('\n') >= 0) {
      long line = text.substring(0, start).chars().filter(c -> c == '\n').count() + 1;
      where = "line " + line + ", " + where;
    }
    int from = Math.max(start, position - CONTEXT);
    int to = Math.min(lineEnd(position), position + CONTEXT);
    String before = (from > start ? "..." : "") + text.substring(from, position);
    String after = text.substring(position, to) + (to < lineEnd(position) ? "..." : "");
    return new InputException(
        (label.isEmpty() ? "" : label + ", ")
            + (where + ": " + cause)
            + ("\n  " + (before + after).replace('\t', ' '))
            + ("\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^"));
  }
}
