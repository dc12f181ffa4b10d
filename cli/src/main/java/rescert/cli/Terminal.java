package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * The standard streams of one run. Both outputs are UTF-8.
 *
 * @param in standard input
 * @param out where results go; it is buffered, so flush it after each of many results
 * @param err where errors and progress go
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  static Terminal system() {
    // Java cannot tell whether standard error alone is a terminal; the start script can.
    return new Terminal(
        System.in,
        new PrintStream(new BufferedOutputStream(new StandardOutput()), false, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("rescert.terminal"));
  }

  /** Tells whether reading standard input would wait for a person to type. */
  boolean keyboard() {
    return Boolean.getBoolean("rescert.keyboard");
  }

  /** Replaces control characters, so that text from a file cannot steer the terminal. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] != '\n' && Character.isISOControl(characters[i])) {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }

  /** Ends quietly when its reader has gone, as other tools do before {@code | head}. */
  private static final class StandardOutput extends FileOutputStream {
    private static final int KILLED_BY_SIGPIPE = 141;

    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        super.write(bytes, from, length);
      } catch (IOException e) {
        if ("Broken pipe".equals(e.getMessage())) {
          Runtime.getRuntime().halt(KILLED_BY_SIGPIPE);
        }
        throw e;
      }
    }
  }
}
