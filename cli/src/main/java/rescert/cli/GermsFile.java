package rescert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.input.InputLimits;
import rescert.cli.input.TextDecoder;

/** Reads a germs file one line at a time, so that its length costs no memory. */
final class GermsFile {
  private static final int MAX_LINE = 4 * InputLimits.LENGTH;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int size;
  private long number;
  private int previous;

  GermsFile(InputStream in) throws IOException {
    reader = TextDecoder.reader(in);
  }

  /** Returns the next line that is neither blank nor a comment, or null at the end. */
  @Nullable GermLine next() throws IOException {
    for (String line = line(); line != null; line = line()) {
      number++;
      if (line.length() > MAX_LINE) {
        return GermLine.parse(number, "")
            .withFault("past the length limit of " + MAX_LINE + " characters");
      }
      // Files that were joined keep their byte-order marks, and DOS ends a file with 0x1A.
      String text = line.replace('\uFEFF', ' ').replace('\032', ' ');
      String start = text.stripLeading();
      if (!start.isEmpty() && !start.startsWith("#") && !start.startsWith("//")) {
        return GermLine.parse(number, text);
      }
    }
    return null;
  }

  /** As BufferedReader.readLine, but keeps only the start of a line that is too long. */
  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    while (position < size || fill()) {
      char c = buffer[position++];
      boolean secondHalf = c == '\n' && previous == '\r';
      previous = c;
      if (c != '\n' && c != '\r') {
        if (line.length() <= MAX_LINE) {
          line.append(c);
        }
      } else if (!secondHalf) {
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    size = reader.read(buffer);
    return size > 0;
  }
}
