package rescert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import rescert.cli.input.InputException;
import rescert.cli.input.TextDecoder;

/** The folder of a batch's traces. It gives each id one file, directly inside it. */
final class TraceFolder {
  private static final int MAX_NAME_BYTES = 240;

  private final Path folder;
  private final boolean ignoresCase;
  private final Map<String, Long> owners = new HashMap<>();

  private TraceFolder(Path folder, boolean ignoresCase) {
    this.folder = folder;
    this.ignoresCase = ignoresCase;
  }

  /** Makes the folder if need be, and tries out writing in it. */
  static TraceFolder open(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String name = ".rescert-" + System.nanoTime() + ".probe";
      Path probe = Files.createFile(folder.resolve(name));
      boolean ignoresCase = Files.exists(folder.resolve(name.toUpperCase(Locale.ROOT)));
      Files.delete(probe);
      return new TraceFolder(folder, ignoresCase);
    } catch (IOException e) {
      throw CommandFailure.cannot("write", folder, e);
    }
  }

  /** Gives a line its file, or a fault if it cannot have one. Lines come in the input's order. */
  GermLine claim(GermLine line) {
    String id = line.id();
    if (!line.fault().isEmpty()) {
      return line;
    }
    if (!isFileName(id)) {
      return line.withFault(
          "this id cannot name a file in the --out folder; use up to "
              + MAX_NAME_BYTES
              + " bytes of UTF-8, without /, \\, control characters or a dot in front");
    }
    // The file systems that ignore case also take composed and decomposed accents for the same.
    String key =
        ignoresCase ? Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT) : id;
    Long owner = owners.putIfAbsent(key, line.number());
    return owner == null
        ? line
        : line.withFault("this id repeats that of line " + owner + ", whose trace is kept");
  }

  private static boolean isFileName(String id) {
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (c == '/' || c == '\\' || c == TextDecoder.UNREADABLE || Character.isISOControl(c)) {
        return false;
      }
    }
    return !id.isEmpty() && !id.startsWith(".") && id.getBytes(UTF_8).length <= MAX_NAME_BYTES;
  }

  /** Returns the file of an id that was claimed. */
  Path file(String id) {
    Path name = Arguments.toPath(id + ".json");
    if (name.getRoot() != null) {
      throw new InputException("this id cannot name a file in the --out folder");
    }
    return folder.resolve(name);
  }
}
