package rescert.certifier;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Traces for the tests. In their text an apostrophe stands for a quotation mark. */
final class Traces {
  static final String OPEN = "{'rule':'open','reason':''}";
  static final Path ROOT = Path.of(System.getProperty("rescert.root", ".."));

  /** The example of the specification. */
  static String cusp() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/trace-format.md"));
    String example = page.substring(page.indexOf("## The cusp"));
    return example.substring(example.indexOf('{'), example.indexOf("}}]}]}") + 6);
  }

  /** An open trace for one polynomial in x, y and z. */
  static String open(String polynomial, String steps) {
    return ("{'format':'rescert-trace','version':1,'claim':{'verdict':'open'},'input':"
            + "{'variables':['x','y','z'],'polynomials':[%s],'point':['0','0','0'],'ideal':false},"
            + "'proof':[%s]}")
        .formatted(polynomial, steps);
  }

  static byte[] bytes(String text) {
    return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
  }

  static Verdict verify(String text) {
    return Certifier.verify(bytes(text), Limits.DEFAULT, 1);
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }
}
