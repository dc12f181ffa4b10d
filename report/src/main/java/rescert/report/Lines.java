package rescert.report;

/** Breaks text into lines at its spaces. */
final class Lines {
  private Lines() {}

  /** Appends the lines. The first has its own indent, and a long word is never broken. */
  static void wrap(StringBuilder out, String text, String first, String later, int width) {
    String indent = first;
    for (int start = 0; start < text.length(); indent = later) {
      int end = start + width - indent.length();
      if (end < text.length()) {
        int space = text.lastIndexOf(' ', end);
        end = space > start ? space : text.indexOf(' ', end);
      }
      end = end < 0 ? text.length() : Math.min(end, text.length());
      out.append(indent).append(text.substring(start, end).stripTrailing()).append('\n');
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    }
  }
}
