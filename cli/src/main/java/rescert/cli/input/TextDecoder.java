package rescert.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a file as UTF-8, UTF-16 or UTF-32. A legacy code page cannot be recognised, so it is not
 * guessed: its bytes become {@link #UNREADABLE}, which is refused wherever it matters.
 */
public final class TextDecoder {
  /** Stands for bytes that are not text in the file's encoding. */
  public static final char UNREADABLE = 0xFFFD;

  private TextDecoder() {}

  /** Returns a reader of the stream, without its byte-order mark. */
  public static Reader reader(InputStream stream) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, 4);
    byte[] head = in.readNBytes(4);
    int first = 0;
    for (int i = 0; i < 4; i++) {
      first = first << 8 | (i < head.length ? head[i] & 0xFF : ' ');
    }
    // Without a mark, the zeros around a first letter that is ASCII give the encoding away.
    Charset charset = UTF_8;
    int mark = first >>> 8 == 0xEFBBBF ? 3 : 0;
    if (first == 0xFFFE0000 || (first & 0xFFFFFF) == 0) {
      charset = Charset.forName("UTF-32LE");
      mark = first == 0xFFFE0000 ? 4 : 0;
    } else if (first >>> 16 == 0) {
      charset = Charset.forName("UTF-32BE");
      mark = first == 0xFEFF ? 4 : 0;
    } else if (first >>> 16 == 0xFFFE || (first & 0xFF0000) == 0) {
      charset = StandardCharsets.UTF_16LE;
      mark = first >>> 16 == 0xFFFE ? 2 : 0;
    } else if (first >>> 16 == 0xFEFF || first >>> 24 == 0) {
      charset = StandardCharsets.UTF_16BE;
      mark = first >>> 16 == 0xFEFF ? 2 : 0;
    }
    in.unread(head, mark, head.length - mark);
    return new InputStreamReader(in, charset);
  }

  /** Reads a whole text, but stops soon after the length limit, which the parser then names. */
  public static String read(InputStream stream) throws IOException {
    Reader reader = reader(stream);
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    for (int count; text.length() <= InputLimits.LENGTH && (count = reader.read(buffer)) >= 0; ) {
      text.append(buffer, 0, count);
    }
    return text.toString();
  }
}
