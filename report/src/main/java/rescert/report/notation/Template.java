package rescert.report.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fixed part of an output file, kept as a resource with slots such as {@code @title@}. */
public final class Template {
  private static final Pattern SLOT = Pattern.compile("@([a-z]+)@");

  private Template() {}

  /** Fills all slots in one pass, so that no value is ever searched for further slots. */
  public static String fill(Class<?> owner, String resource, Map<String, String> values) {
    return SLOT.matcher(read(owner, resource))
        .replaceAll(slot -> Matcher.quoteReplacement(value(values, String.valueOf(slot.group(1)))));
  }

  private static String value(Map<String, String> values, String slot) {
    String value = values.get(slot);
    if (value == null) {
      throw new IllegalStateException("no value for the slot " + slot);
    }
    return value;
  }

  /** The text of a resource beside a class. */
  public static String read(Class<?> owner, String resource) {
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("the resource " + resource + " is missing");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
